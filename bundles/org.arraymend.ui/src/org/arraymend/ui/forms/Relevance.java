package org.arraymend.ui.forms;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.model.Analysis;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Excitation;
import org.arraymend.model.Expectation;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.FigureKind;
import org.arraymend.model.MaskAxis;
import org.arraymend.model.MaskPreset;
import org.arraymend.model.MaskRow;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.Run;
import org.arraymend.model.Scenario;
import org.arraymend.model.SettingValue;
import org.arraymend.model.Study;
import org.arraymend.model.SweepTask;
import org.arraymend.model.Task;
import org.arraymend.ui.session.Engine;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Which features make sense together, so that a form shows no others and leaves none behind. */
public final class Relevance {
  private static final Map<EStructuralFeature, Object> FIRST_VALUES =
      Map.of(
          Literals.ARRAY_SPEC__ELEMENTS,
          32,
          Literals.ARRAY_SPEC__COLUMNS,
          8,
          Literals.ARRAY_SPEC__ROWS,
          8,
          Literals.FAULT_SPEC__AMPLITUDE,
          0.5,
          Literals.FAULT_SPEC__PHASE,
          0.0,
          Literals.FAULT_SPEC__GAIN,
          -6.0);

  private Relevance() {}

  public static boolean applies(EObject object, EStructuralFeature feature) {
    return !unused(object).contains(feature.getName());
  }

  /**
   * Whether it names a file that takes the place of other values, which are lost when it is set.
   */
  static boolean displacesOthers(EStructuralFeature feature) {
    return feature == Literals.EXCITATION__WEIGHTS
        || feature == Literals.MASK_SPEC__FILE
        || feature == Literals.RUN__BEAMS_FILE;
  }

  /** Brings the other features in line with one that has just changed. */
  public static void follow(EObject object, EStructuralFeature changed) {
    if (changed == Literals.ARRAY_SPEC__SHAPE
        || changed == Literals.FAULT_SPEC__KIND
        || changed == Literals.EXPECTATION__FIGURE) {
      for (EStructuralFeature feature : object.eClass().getEAllAttributes()) {
        if (!applies(object, feature)) {
          object.eUnset(feature);
        } else if (!object.eIsSet(feature) && FIRST_VALUES.containsKey(feature)) {
          object.eSet(feature, FIRST_VALUES.get(feature));
        }
      }
    } else if (object instanceof Excitation excitation) {
      followExcitation(excitation, changed);
    } else if (object instanceof OptimizerTask task) {
      followTask(task, changed);
    } else if (object instanceof MaskSpec mask) {
      followMask(mask, changed);
    }
  }

  /** A mask has one source: the one that was given last. */
  private static void followMask(MaskSpec mask, EStructuralFeature changed) {
    List<EStructuralFeature> sources =
        List.of(Literals.MASK_SPEC__FILE, Literals.MASK_SPEC__PRESET, Literals.MASK_SPEC__ROWS);
    if (sources.contains(changed)) {
      if (mask.eIsSet(changed)) {
        sources.stream().filter(other -> other != changed).forEach(mask::eUnset);
      }
      mask.eClass().getEAttributes().stream().filter(a -> !applies(mask, a)).forEach(mask::eUnset);
    } else if (changed == Literals.MASK_SPEC__AXIS) {
      for (MaskRow row : mask.getRows()) {
        if (mask.getAxis() != MaskAxis.THETA_PHI) {
          row.setPhi(null);
        } else if (row.getPhi() == null) {
          row.setPhi(0.0);
        }
      }
    }
  }

  private static void followExcitation(Excitation excitation, EStructuralFeature changed) {
    if (changed == Literals.EXCITATION__TAPER && excitation.getTaper() != null) {
      excitation.setWeights(null);
      keepDeclared(
          excitation.getSettings(), Engine.find(Engine.catalog().tapers(), excitation.getTaper()));
    } else if (changed == Literals.EXCITATION__WEIGHTS && excitation.getWeights() != null) {
      excitation.setTaper(null);
      excitation.getSettings().clear();
    }
  }

  private static void followTask(OptimizerTask task, EStructuralFeature changed) {
    if (changed == Literals.OPTIMIZER_TASK__OBJECTIVE) {
      keepDeclared(
          task.getObjectiveSettings(),
          Engine.find(Engine.catalog().objectives(), task.getObjective()));
    } else if (changed == Literals.OPTIMIZER_TASK__OPTIMIZER && !(task instanceof ComparisonTask)) {
      keepDeclared(
          task.getSettings(), Engine.find(Engine.catalog().optimizers(), task.getOptimizer()));
    } else if (changed == Literals.RUN__BEAMS_FILE && task.eIsSet(changed)) {
      task.eUnset(Literals.RUN__BEAMS);
    } else if (changed == Literals.RUN__BEAMS && task.eIsSet(changed)) {
      task.eUnset(Literals.RUN__BEAMS_FILE);
    } else if (task instanceof SweepTask sweep && sweep.eIsSet(changed)) {
      if (changed == Literals.SWEEP_TASK__FAILURES) {
        sweep.setRandom(null);
        sweep.setRates(null);
      } else if (changed == Literals.SWEEP_TASK__RANDOM) {
        sweep.setFailures(null);
      }
    }
  }

  private static void keepDeclared(List<SettingValue> values, Optional<Entry<?>> entry) {
    List<Setting> declared = entry.map(e -> e.settings()).orElse(List.of());
    values.removeIf(v -> declared.stream().noneMatch(s -> s.name().equals(v.getName())));
  }

  private static Set<String> unused(EObject object) {
    return switch (object) {
      case ArraySpec array -> unusedIn(array);
      case FaultSpec fault ->
          switch (fault.getKind()) {
            case STUCK -> Set.of("gain");
            case STUCK_PHASE -> Set.of("amplitude", "gain");
            case STUCK_AMPLITUDE -> Set.of("phase", "gain");
            case REDUCED_GAIN -> Set.of("amplitude", "phase");
          };
      case MaskSpec mask -> unusedIn(mask);
      case MaskRow row ->
          row.eContainer() instanceof MaskSpec mask && mask.getAxis() == MaskAxis.THETA_PHI
              ? Set.of()
              : Set.of("phi");
      case Task task ->
          task instanceof Run || task instanceof Analysis ? Set.of() : Set.of("export");
      case Expectation expectation -> unusedIn(expectation);
      case Scenario scenario -> unusedIn(scenario);
      default -> Set.of();
    };
  }

  private static Set<String> unusedIn(ArraySpec array) {
    Set<String> unused =
        new HashSet<>(
            switch (array.getShape()) {
              case LINEAR, CIRCULAR -> Set.of("columns", "rows", "file", "spacingY");
              case PLANAR, TRIANGULAR, LSHAPED -> Set.of("elements", "file");
              case LAYOUT -> Set.of("elements", "columns", "rows", "spacing", "spacingY");
            });
    if (!mayHaveSubarrays(array)) {
      unused.add("feed");
    }
    return unused;
  }

  /** A layout file can list its own. */
  private static boolean mayHaveSubarrays(ArraySpec array) {
    return array.getSubarray() != null || array.getShape() == ArrayShape.LAYOUT;
  }

  private static Set<String> unusedIn(MaskSpec mask) {
    Set<String> unused =
        new HashSet<>(mask.getRows().isEmpty() ? Set.of("axis", "scale") : Set.of());
    if (mask.getPreset() != MaskPreset.HEALTHY) {
      unused.add("tolerance");
    }
    return unused;
  }

  private static Set<String> unusedIn(Expectation expectation) {
    return Set.of(
        expectation.getFigure() == FigureKind.NULL_DEPTH_DB ? "" : "nullNumber",
        expectation.eContainer() instanceof ComparisonTask ? " " : "optimizer");
  }

  private static Set<String> unusedIn(Scenario scenario) {
    if (!(scenario.eContainer() instanceof Study study) || study.getArray() == null) {
      return Set.of();
    }
    boolean hasRows =
        switch (study.getArray().getShape()) {
          case PLANAR, TRIANGULAR, LAYOUT -> true;
          case LINEAR, CIRCULAR, LSHAPED -> false;
        };
    if (!mayHaveSubarrays(study.getArray())) {
      return hasRows
          ? Set.of("failedSubarrays")
          : Set.of("failedRows", "failedColumns", "failedSubarrays");
    }
    return hasRows ? Set.of() : Set.of("failedRows", "failedColumns");
  }
}

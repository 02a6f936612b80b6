package org.arraymend.ui.forms;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.arraymend.core.spi.Setting;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Excitation;
import org.arraymend.model.Expectation;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.FigureKind;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.model.OptimizerTask;
import org.arraymend.model.Scenario;
import org.arraymend.model.SettingValue;
import org.arraymend.model.Study;
import org.arraymend.model.SweepTask;
import org.arraymend.study.file.Values;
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
    }
  }

  private static void followExcitation(Excitation excitation, EStructuralFeature changed) {
    if (changed == Literals.EXCITATION__TAPER) {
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
    } else if (changed == Literals.OPTIMIZER_TASK__OPTIMIZER && task instanceof ComparisonTask) {
      List<String> ids = Values.items(Objects.toString(task.getOptimizer(), ""));
      task.getSettings()
          .removeIf(
              v ->
                  v.getName() != null
                      && v.getName().contains(".")
                      && ids.stream().noneMatch(id -> v.getName().startsWith(id + ".")));
    } else if (changed == Literals.OPTIMIZER_TASK__OPTIMIZER) {
      keepDeclared(
          task.getSettings(), Engine.find(Engine.catalog().optimizers(), task.getOptimizer()));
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
      case ArraySpec array ->
          switch (array.getShape()) {
            case LINEAR, CIRCULAR -> Set.of("columns", "rows", "file", "spacingY");
            case PLANAR, TRIANGULAR, LSHAPED -> Set.of("elements", "file");
            case LAYOUT -> Set.of("elements", "columns", "rows", "spacing", "spacingY");
          };
      case FaultSpec fault ->
          switch (fault.getKind()) {
            case STUCK -> Set.of("gain");
            case STUCK_PHASE -> Set.of("amplitude", "gain");
            case STUCK_AMPLITUDE -> Set.of("phase", "gain");
            case REDUCED_GAIN -> Set.of("amplitude", "phase");
          };
      case Expectation expectation -> unusedIn(expectation);
      case Scenario scenario -> unusedIn(scenario);
      default -> Set.of();
    };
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
    if (study.getArray().getSubarray() == null) {
      return hasRows
          ? Set.of("failedSubarrays")
          : Set.of("failedRows", "failedColumns", "failedSubarrays");
    }
    return hasRows ? Set.of() : Set.of("failedRows", "failedColumns");
  }
}

package org.arraymend.design;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.MaskAxis;
import org.arraymend.model.MaskPreset;
import org.arraymend.model.MaskRow;
import org.arraymend.model.MaskScale;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.ModelFactory;
import org.arraymend.model.support.Studies;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** A mask comes from a file, a preset or its own rows, and one of them displaces the others. */
final class MaskSources {
  static final String ROWS = "rows";

  private static final double STEP_DEG = 10;

  private MaskSources() {}

  /** "rows", a file, or a preset as {@code --mask} takes it. */
  static String entry(MaskSpec mask) {
    if (Values.given(mask.getFile())) {
      return mask.getFile();
    }
    if (mask.getPreset() == MaskPreset.NONE && !mask.getRows().isEmpty()) {
      return ROWS;
    }
    String tolerance = Values.format(mask.getTolerance());
    return mask.getPreset().getLiteral() + (tolerance.isEmpty() ? "" : ":" + tolerance);
  }

  /** The entry, or for rows what their angles are. */
  static String words(MaskSpec mask) {
    if (!entry(mask).equals(ROWS)) {
      return entry(mask);
    }
    return switch (mask.getAxis()) {
      case OFF_AXIS -> "off axis";
      case THETA -> "in θ";
      case THETA_PHI -> "in θ:φ";
    };
  }

  /** Such as "20°: at most -28 dB". */
  static String words(MaskRow row) {
    String unit =
        row.eContainer() instanceof MaskSpec mask && mask.getScale() == MaskScale.DBI
            ? " dBi"
            : " dB";
    List<String> limits = new ArrayList<>();
    if (row.getLower() != null) {
      limits.add("at least " + Values.format(row.getLower()) + unit);
    }
    if (row.getUpper() != null) {
      limits.add("at most " + Values.format(row.getUpper()) + unit);
    }
    String phi = row.getPhi() == null ? "" : ":" + Values.format(row.getPhi());
    return "%s%s°: %s"
        .formatted(
            Values.format(row.getAngle()),
            phi,
            limits.isEmpty() ? "no limit" : String.join(", ", limits));
  }

  static void enter(MaskSpec mask, String typed) {
    String[] words = typed.split(":", 2);
    if (typed.equals(entry(mask))) {
      return;
    }
    if (typed.equals(ROWS)) {
      keepOnly(mask, "rows", "axis", "scale");
      if (mask.getRows().isEmpty()) {
        mask.getRows().addAll(List.of(row(30, -20), row(90, -20)));
        follow(mask, "axis");
      }
    } else if (MaskPreset.get(words[0]) instanceof MaskPreset preset) {
      require(
          words.length == 1 || preset == MaskPreset.HEALTHY,
          "Only the mask healthy takes a tolerance, as in healthy:2.");
      keepOnly(mask);
      mask.setPreset(preset);
      Fields.enter(mask, "tolerance", words.length == 1 ? "" : words[1]);
    } else {
      // A misspelt preset would otherwise cost the mask its rows.
      require(
          typed.matches(".*\\.[A-Za-z]+"),
          "'%s' is not a mask: write rows, a file such as mask.csv, or one of %s.",
          typed,
          String.join(", ", Fields.choices(mask, "preset")));
      Fields.enter(mask, "file", typed);
    }
  }

  /** Brings the rest of the mask in line with an attribute that has just changed. */
  static void follow(MaskSpec mask, String changed) {
    if (changed.equals("file") && Values.given(mask.getFile())) {
      keepOnly(mask, "file");
    } else if (changed.equals("preset") && mask.getPreset() != MaskPreset.NONE) {
      keepOnly(mask, "preset");
    } else if (changed.equals("axis")) {
      for (MaskRow row : mask.getRows()) {
        row.setPhi(
            mask.getAxis() == MaskAxis.THETA_PHI
                ? Objects.requireNonNullElse(row.getPhi(), 0.0)
                : null);
      }
    }
  }

  /** With the same levels, half way to the next row, or a step further at the end. */
  static MaskRow insertAfter(MaskRow row) {
    var mask = (MaskSpec) row.eContainer();
    int next = mask.getRows().indexOf(row) + 1;
    double angle = Objects.requireNonNullElse(row.getAngle(), 0.0);
    boolean fromBroadside =
        mask.getAxis() == MaskAxis.THETA
            && Studies.of(mask).orElseThrow().getAngles() == AngleConvention.BROADSIDE;
    MaskRow added = EcoreUtil.copy(row);
    added.setAngle(
        mask.getRows().stream()
            .skip(next)
            .filter(later -> later.getAngle() != null)
            .filter(later -> Objects.equals(later.getPhi(), row.getPhi()))
            .findFirst()
            .map(later -> (angle + later.getAngle()) / 2)
            .orElse(Math.min(angle + STEP_DEG, fromBroadside ? 90 : 180)));
    mask.getRows().add(next, added);
    return added;
  }

  private static void keepOnly(MaskSpec mask, String... features) {
    mask.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> !List.of(features).contains(feature.getName()))
        .forEach(mask::eUnset);
  }

  private static MaskRow row(double angle, double upper) {
    MaskRow row = ModelFactory.eINSTANCE.createMaskRow();
    row.setAngle(angle);
    row.setUpper(upper);
    return row;
  }
}

package org.arraymend.study.edit;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__STEER;
import static org.arraymend.model.ModelPackage.Literals.NULL_SPEC__AT;
import static org.arraymend.model.ModelPackage.Literals.NULL_SPEC__FROM;
import static org.arraymend.model.ModelPackage.Literals.NULL_SPEC__TO;
import static org.arraymend.model.ModelPackage.Literals.RUN__BEAMS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.arraymend.core.InvalidInputException;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.MaskAxis;
import org.arraymend.model.MaskRow;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.NullSpec;
import org.arraymend.model.Study;
import org.arraymend.study.file.Values;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Changes how a study writes its angles, and keeps every direction where it is. */
public final class AngleEdits {
  private static final BigDecimal RIGHT_ANGLE = BigDecimal.valueOf(90);

  private AngleEdits() {}

  /**
   * Rewrites the steering, the nulls, the beam lists and the rows of masks in θ.
   *
   * @throws InvalidInputException where a direction cannot be read, or has a φ that the other
   *     convention cannot hold; then nothing has changed
   */
  public static void setConvention(Study study, AngleConvention convention) {
    if (convention == study.getAngles()) {
      return;
    }
    List<Runnable> changes = new ArrayList<>();
    study.eAllContents().forEachRemaining(part -> plan(part, changes));
    changes.forEach(Runnable::run);
    study.setAngles(convention);
  }

  private static void plan(EObject part, List<Runnable> changes) {
    for (EAttribute attribute :
        List.of(EXCITATION__STEER, NULL_SPEC__AT, NULL_SPEC__FROM, NULL_SPEC__TO, RUN__BEAMS)) {
      if (attribute.getEContainingClass().isInstance(part)
          && part.eGet(attribute) instanceof String text
          && !text.isBlank()) {
        String turned =
            attribute == RUN__BEAMS
                ? Values.items(text).stream()
                    .map(AngleEdits::beams)
                    .collect(Collectors.joining(","))
                : direction(text);
        changes.add(() -> part.eSet(attribute, turned));
      }
    }
    if (part instanceof NullSpec sector
        && Values.given(sector.getFrom())
        && Values.given(sector.getTo())) {
      changes.add(() -> swapCorners(sector));
    }
    if (part instanceof MaskSpec mask && mask.getAxis() == MaskAxis.THETA) {
      changes.add(() -> turn(mask));
    }
  }

  /** The two conventions count in opposite directions. */
  private static void swapCorners(NullSpec sector) {
    String from = sector.getFrom();
    sector.setFrom(sector.getTo());
    sector.setTo(from);
  }

  private static void turn(MaskSpec mask) {
    ECollections.reverse(mask.getRows());
    for (MaskRow row : mask.getRows()) {
      if (row.getAngle() instanceof Double angle && Double.isFinite(angle)) {
        row.setAngle(RIGHT_ANGLE.subtract(BigDecimal.valueOf(angle)).doubleValue());
      }
    }
  }

  /** A range keeps its step, and the order of its beams. */
  private static String beams(String item) {
    String[] range = item.split("\\.\\.", 2);
    if (range.length == 1) {
      return direction(item);
    }
    String[] end = range[1].split(":", 2);
    return direction(range[0]) + ".." + direction(end[0]) + (end.length == 2 ? ":" + end[1] : "");
  }

  /** Either convention's angle is 90° less the other's. */
  private static String direction(String text) {
    String[] parts = text.replace("°", "").split(":", 2);
    require(
        parts.length == 1 || Values.number(parts[1], "An angle") == 0,
        "The direction %s has a φ, which an angle from broadside cannot hold.",
        text);
    return RIGHT_ANGLE
        .subtract(Values.decimal(parts[0], "An angle"))
        .stripTrailingZeros()
        .toPlainString();
  }
}

package org.arraymend.study;

import static org.arraymend.core.InvalidInputException.require;

import org.arraymend.core.Direction;
import org.arraymend.model.AngleConvention;
import org.arraymend.report.Numbers;
import org.arraymend.study.file.Values;

/** Directions as a study writes them: {@code θ} or {@code θ:φ}, in degrees. */
public final class Directions {
  private Directions() {}

  /** Under the broadside convention, one angle from −90° (toward −z) to 90°. */
  public static Direction parse(String text, AngleConvention convention) {
    String[] parts = text.replace("°", "").split(":", -1);
    require(parts.length <= 2, "Write a direction as θ or θ:φ, not '%s'.", text);
    double first = Values.number(parts[0], "An angle");
    if (convention == AngleConvention.BROADSIDE) {
      require(
          parts.length == 1 && Math.abs(first) <= 90,
          "An angle from broadside is one number from -90 to 90, not '%s'.",
          text);
      return new Direction(90 - first, 0);
    }
    return new Direction(first, parts.length == 1 ? 0 : Values.number(parts[1], "An angle"));
  }

  /** To four decimals. */
  public static String format(Direction direction, AngleConvention convention) {
    if (convention == AngleConvention.BROADSIDE) {
      return Numbers.plain(90 - direction.thetaDeg());
    }
    return Numbers.plain(direction.thetaDeg())
        + (direction.phiDeg() == 0 ? "" : ":" + Numbers.plain(direction.phiDeg()));
  }
}

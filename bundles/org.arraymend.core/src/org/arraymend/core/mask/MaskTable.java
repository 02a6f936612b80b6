package org.arraymend.core.mask;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.sky.Sky;

/**
 * A mask as rows. They are joined by straight lines in dB, and a repeated angle is a step.
 * Directions outside the rows, or next to an empty cell, have no such limit.
 *
 * @since 1.1
 */
public final class MaskTable implements Mask {
  /** The most rows that a table may have. */
  public static final int MAX_ROWS = 20_000;

  /** A bend of fewer dB across one sidelobe is left to the search for peaks. */
  private static final double SHARP_BEND_DB = 0.5;

  private final String name;
  private final Angle angle;
  private final boolean inDbi;
  private final List<Row> rows;

  /** What a row's angle is. */
  public enum Angle {
    /** From a line's axis, which is θ for a line along z. */
    THETA,
    /** From the steering direction. For a line, within the plane through its axis. */
    OFF_AXIS,
    /** θ, at the row's φ. */
    THETA_PHI
  }

  /**
   * One row.
   *
   * @param angleDeg from 0 to 180
   * @param phiDeg 0 unless the table is in θ and φ
   * @param upperDb in dB or dBi, as the table says
   * @param lowerDb on the scale of the upper limit
   */
  public record Row(
      double angleDeg, double phiDeg, OptionalDouble upperDb, OptionalDouble lowerDb) {}

  /**
   * Refuses angles out of order, a lower limit over an upper one, and a table that limits nothing.
   *
   * @param place names the row with an index for such a message, such as "mask.csv, line 4"
   */
  public MaskTable(
      String name, Angle angle, boolean inDbi, List<Row> rows, IntFunction<String> place) {
    this.name = name;
    this.angle = angle;
    this.inDbi = inDbi;
    this.rows = List.copyOf(rows);
    require(
        rows.size() <= MAX_ROWS,
        "The mask %s has %,d rows, and the limit is %,d.",
        name,
        rows.size(),
        MAX_ROWS);
    Map<Double, Double> lastAngles = new HashMap<>();
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      check(row, lastAngles.getOrDefault(row.phiDeg(), 0.0), place.apply(k));
      lastAngles.put(row.phiDeg(), row.angleDeg());
    }
    require(
        rows.stream().filter(row -> row.upperDb().isPresent()).count() >= 2,
        "The mask %s covers no direction: it needs two rows with an upper limit.",
        name);
  }

  public Angle angle() {
    return angle;
  }

  public List<Row> rows() {
    return rows;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String key() {
    return rows.stream()
        .map(
            row ->
                row.angleDeg()
                    + ","
                    + row.phiDeg()
                    + ","
                    + (float) row.upperDb().orElse(Double.NaN)
                    + ","
                    + (float) row.lowerDb().orElse(Double.NaN))
        .collect(Collectors.joining(";", angle + (inDbi ? " dBi " : " dB "), ""));
  }

  @Override
  public boolean inDbi() {
    return inDbi;
  }

  @Override
  public boolean hasLowerLimit() {
    return rows.stream().anyMatch(row -> row.lowerDb().isPresent());
  }

  @Override
  public List<Part> parts(Sky sky) {
    Frame frame = sky.layout().frame();
    boolean isLine = frame.form() == Frame.Form.LINE;
    require(
        angle != Angle.THETA || isLine,
        "The mask %s is given against θ alone, which suits a line: use off_axis_deg, or add phi_deg.",
        name);
    double leastBend = SHARP_BEND_DB * Math.toRadians(sky.layout().width());
    if (angle == Angle.THETA_PHI) {
      return Stream.of(new Meridians(rows, false), new Meridians(rows, true))
          .filter(limit -> !limit.isEmpty())
          .map(limit -> limit.part(leastBend))
          .toList();
    }
    Vector3 pole = isLine ? frame.first() : sky.steering();
    double origin = isLine && angle == Angle.OFF_AXIS ? pole.angleDegTo(sky.steering()) : 0;
    List<Part> parts = new ArrayList<>();
    for (boolean lower : new boolean[] {false, true}) {
      for (Profile profile : Profile.of(rows, lower)) {
        parts.add(about(pole, origin, profile, lower, leastBend));
      }
    }
    return parts;
  }

  @Override
  public boolean isKeptBy(Sky sky, UnaryOperator<Vector3> reflection) {
    if (angle != Angle.THETA) {
      return angle == Angle.OFF_AXIS;
    }
    Vector3 axis = sky.layout().frame().first();
    if (reflection.apply(axis).dot(axis) > 0) {
      return true;
    }
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      Row twin = rows.get(rows.size() - 1 - k);
      if (Math.abs(row.angleDeg() + twin.angleDeg() - 180) > 1e-9
          || !row.upperDb().equals(twin.upperDb())
          || !row.lowerDb().equals(twin.lowerDb())) {
        return false;
      }
    }
    return true;
  }

  /** A profile against the angle from a pole, counted both ways from {@code originDeg}. */
  private static Part about(
      Vector3 pole, double originDeg, Profile profile, boolean lower, double leastBend) {
    ToDoubleFunction<Vector3> offset = d -> Math.abs(pole.angleDegTo(d) - originDeg);
    List<Cut> edges =
        profile.cornersDeg(leastBend).stream()
            .flatMap(corner -> Stream.of(originDeg - corner, originDeg + corner))
            .filter(cone -> cone >= 0 && cone <= 180)
            .distinct()
            .map(cone -> cone(pole, cone))
            .toList();
    return new Part(
        lower,
        direction -> profile.covers(offset.applyAsDouble(direction)),
        edges,
        directions -> directions.stream().mapToDouble(offset).map(profile::levelDb).toArray());
  }

  private static Cut cone(Vector3 pole, double halfAngleDeg) {
    double half = Math.toRadians(halfAngleDeg);
    Vector3 first = (Math.abs(pole.x()) < 0.9 ? Vector3.X : Vector3.Y).across(pole).unit();
    Vector3 radius = first.times(Math.sin(half));
    return new Cut("", pole.times(Math.cos(half)), radius, pole.cross(radius), 0, 360);
  }

  private void check(Row row, double previousDeg, String place) {
    require(
        row.angleDeg() >= 0 && row.angleDeg() <= 180,
        "%s: the angle must be from 0° to 180°, not %s°.",
        place,
        row.angleDeg());
    require(
        Math.abs(row.phiDeg()) <= 360,
        "%s: φ must be from -360° to 360°, not %s°.",
        place,
        row.phiDeg());
    require(
        row.angleDeg() >= previousDeg,
        "%s: the angles must not fall, and %s° comes after %s°.",
        place,
        row.angleDeg(),
        previousDeg);
    for (OptionalDouble limit : List.of(row.upperDb(), row.lowerDb())) {
      require(
          Math.abs(limit.orElse(0)) <= -Decibels.FLOOR,
          "%s: a limit must be from -300 to 300 dB, not %s.",
          place,
          limit.orElse(0));
    }
    require(
        !inDbi || row.lowerDb().isEmpty(),
        "%s: a lower limit holds at a free scale, so the upper one cannot be in dBi.",
        place);
    require(
        row.lowerDb().orElse(Decibels.FLOOR) <= row.upperDb().orElse(-Decibels.FLOOR),
        "%s: the lower limit of %s dB lies over the upper one of %s dB.",
        place,
        row.lowerDb().orElse(0),
        row.upperDb().orElse(0));
  }
}

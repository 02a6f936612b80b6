package org.arraymend.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Frame;
import org.arraymend.formats.grid.Axis;
import org.arraymend.formats.table.Numbers;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;

/**
 * An MSI/Planet pattern: a horizontal and a vertical cut of loss in dB, without phase. Azimuth runs
 * clockwise seen from above, and the vertical angle runs down from the front horizon. |field|² is
 * the gain over an isotropic element.
 */
final class MsiPattern implements ElementPattern {
  private static final double DIPOLE_DBI = 2.15;
  private static final double STEEPEST_TILT_DEG = 30;

  /** Keeps a disagreement of the two cuts within 45° of the back. */
  private static final double CONFLICT_NARROWNESS = 48;

  private static final Pattern SECTION =
      Pattern.compile("(?i)\\s*(HORIZONTAL|VERTICAL)\\s+\\d+\\s*");
  private static final Pattern GAIN =
      Pattern.compile("(?i)([-+]?[\\d.,]+)\\s*\\(?(dBi|dBd|dB)?\\)?");
  private static final Pattern MEGAHERTZ = Pattern.compile("(?i)(\\d+(?:\\.\\d+)?)\\s*(?:MHz)?");

  private final Losses horizontal;
  private final Losses vertical;
  private final double gainDbi;
  private final Vector3 front;
  private final Vector3 up;
  private final double tiltDeg;
  private final double frontLoss;
  private final double backLoss;
  private final double horizontalOffset;
  private final double conflict;

  /** One cut. */
  private record Losses(Axis axis, double[] db) {
    double at(double angleDeg) {
      return axis.interpolate(db, angleDeg);
    }
  }

  /**
   * Its front is the frame's broadside, and its top is the axis of the frame that is most upright.
   */
  MsiPattern(TextFile file, Frame frame, Tuning tuning) {
    horizontal = cut(file, "HORIZONTAL");
    vertical = cut(file, "VERTICAL");
    gainDbi = keyword(file, "GAIN").map(line -> gainDbi(file, line)).orElse(0.0);
    front = frame.broadside();
    up =
        frame.first().z() > Math.abs(frame.second().z()) + 1e-9
            ? frame.first()
            : upward(frame.second());
    tiltDeg = tiltOf(vertical);
    frontLoss = vertical.at(tiltDeg);
    backLoss = vertical.at(180 - tiltDeg);
    horizontalOffset = frontLoss - horizontal.at(0);
    conflict = horizontal.at(180) + horizontalOffset - backLoss;
    keyword(file, "FREQUENCY")
        .map(line -> MEGAHERTZ.matcher(value(line)))
        .filter(matcher -> matcher.matches())
        .map(matcher -> Double.parseDouble(matcher.group(1)) * 1e6)
        .filter(hz -> hz > 0)
        .ifPresent(hz -> tuning.nearest(file, List.of(hz)));
    tuning
        .notes()
        .accept(
            file.sentence(
                "it holds two cuts, so the pattern off them and the directivity are estimates"));
  }

  static boolean matches(TextFile file) {
    return file.lines().stream().anyMatch(line -> SECTION.matcher(line.text()).matches());
  }

  /**
   * The vertical cut, blended from its front half to its back half with azimuth, plus what the
   * horizontal cut differs from the same blend at the beam's tilt. That part fades toward the
   * poles, where azimuth has no meaning. So both cuts come out as the file has them; where they
   * disagree at the back, the vertical one counts.
   */
  @Override
  public Complex field(Vector3 direction) {
    double height = Math.clamp(direction.dot(up), -1, 1);
    double azimuth = Math.atan2(direction.dot(front.cross(up)), direction.dot(front));
    double down = -Math.toDegrees(Math.asin(height));
    double back = (1 - Math.cos(azimuth)) / 2;
    double level =
        horizontal.at(Math.toDegrees(azimuth))
            + horizontalOffset
            - conflict * Math.pow(back, CONFLICT_NARROWNESS);
    double around = level - (1 - back) * frontLoss - back * backLoss;
    double fade = (1 - Math.pow(height, 4)) / (1 - Math.pow(Math.sin(Math.toRadians(tiltDeg)), 4));
    double loss = (1 - back) * vertical.at(down) + back * vertical.at(180 - down) + around * fade;
    return new Complex(Decibels.toField(gainDbi - loss), 0);
  }

  @Override
  public boolean isSymmetricAbout(Vector3 axis) {
    boolean alike = Arrays.stream(horizontal.db).allMatch(loss -> loss == horizontal.db[0]);
    for (int down = -90; down <= 90; down++) {
      alike &= Math.abs(vertical.at(down) - vertical.at(180 - down)) < 1e-9;
    }
    return alike && ElementModels.isParallel(axis, up);
  }

  /**
   * The whole degree under the horizon with the least loss; of equal ones, the nearest to the
   * horizon.
   */
  private static double tiltOf(Losses vertical) {
    double best = 0;
    for (int angle = 1; angle <= STEEPEST_TILT_DEG; angle++) {
      for (double down : new double[] {angle, -angle}) {
        best = vertical.at(down) < vertical.at(best) - 1e-3 ? down : best;
      }
    }
    return best;
  }

  private static Vector3 upward(Vector3 axis) {
    return axis.z() < 0 ? axis.times(-1) : axis;
  }

  private static Losses cut(TextFile file, String name) {
    List<Line> lines = Words.uncommented(file);
    Line heading =
        lines.stream()
            .filter(line -> SECTION.matcher(line.text()).matches() && starts(line, name))
            .findFirst()
            .orElseThrow(() -> file.error("there is no %s cut", name));
    List<double[]> points = new ArrayList<>();
    for (Line line : lines.subList(lines.indexOf(heading) + 1, lines.size())) {
      if (Character.isLetter(line.text().strip().charAt(0))) {
        break;
      }
      double[] point = Words.numbers(file, line, 2, "an angle and a loss");
      file.check(
          point[1] > -1 && point[1] < 1000,
          line,
          "a loss is in positive dB under the peak, not %s",
          point[1]);
      points.add(point);
    }
    file.check(
        points.size() == Numbers.parse(value(heading)) && !points.isEmpty(),
        heading,
        "the cut has %d points, not %s",
        points.size(),
        value(heading));
    Axis axis = Axis.around(points.stream().mapToDouble(point -> point[0]));
    file.check(
        axis.isClosed() && axis.size() >= points.size() - 1,
        heading,
        "the cut must go once around the circle");
    double[] db = new double[axis.size()];
    points.reversed().forEach(point -> db[axis.indexOf(point[0])] = point[1]);
    return new Losses(axis, db);
  }

  /** The format's unit is dBd, unless dBi is written. */
  private static double gainDbi(TextFile file, Line line) {
    Matcher gain = GAIN.matcher(value(line));
    file.check(gain.matches(), line, "the gain must be a number, with dBd or dBi");
    double db = file.number(line, gain.group(1));
    file.check(Math.abs(db) < 200, line, "a gain of %s dB is not possible", db);
    return db + ("dBi".equalsIgnoreCase(gain.group(2)) ? 0 : DIPOLE_DBI);
  }

  private static Optional<Line> keyword(TextFile file, String name) {
    return file.lines().stream().filter(line -> starts(line, name)).findFirst();
  }

  private static boolean starts(Line line, String keyword) {
    return Words.of(line.text()).getFirst().toUpperCase(Locale.ROOT).equals(keyword);
  }

  private static String value(Line line) {
    return line.text().strip().replaceFirst("\\S+\\s*", "");
  }
}

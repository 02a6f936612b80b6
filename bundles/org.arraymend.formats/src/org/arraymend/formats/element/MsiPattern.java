package org.arraymend.formats.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.ElementPattern;
import org.arraymend.core.array.Frame;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.grid.Axis;
import org.arraymend.formats.table.Numbers;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Unit;
import org.arraymend.formats.table.Words;

/**
 * An MSI/Planet pattern: a horizontal and a vertical cut of loss in dB, without phase. Azimuth runs
 * clockwise seen from above, and the vertical angle runs down from the front horizon. |field|² is
 * the gain over an isotropic element.
 */
public final class MsiPattern implements ElementPattern {
  private static final double DIPOLE_DBI = 2.15;
  private static final double STEEPEST_TILT_DEG = 30;

  /** Keeps a disagreement of the two cuts within 45° of the back. */
  private static final double CONFLICT_NARROWNESS = 48;

  private static final Pattern SECTION =
      Pattern.compile("(?i)\\s*+(HORIZONTAL|VERTICAL)[\\s,;]++\\d++[\\s,;]*+");
  private static final Pattern GAIN =
      Pattern.compile(
          "(?i)(?:[(\\[]?dB[id]?[)\\]]?[\\s,;]*+)?([-+]?[\\d.,]++)\\s*+(?:[(\\[]?dB[id]?[)\\]]?)?");

  /** One frequency or a range, in MHz unless a unit stands before or after it. */
  private static final Pattern FREQUENCIES =
      Pattern.compile(
          "(?i)[(\\[]?([kmg]hz)?[)\\]]?[\\s,;]*+(\\d{1,12}(?:[.,]\\d{1,12})?) *+([kmg]hz)?(?: *+(?:-|to|\\.\\.) *+(\\d{1,12}(?:[.,]\\d{1,12})?) *+([kmg]hz)?)?");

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
  public MsiPattern(TextFile whole, Frame frame, Tuning tuning) {
    TextFile file = atFrequency(whole, tuning);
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
    tuning
        .notes()
        .accept(
            file.sentence(
                "it holds two cuts, so the pattern off them and the directivity are estimates"));
  }

  public static boolean matches(TextFile file) {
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

  /** The nearest of the patterns that follow each other in a file. */
  private static TextFile atFrequency(TextFile file, Tuning tuning) {
    List<List<Line>> blocks = new ArrayList<>();
    int cuts = 2;
    for (Line line : Words.uncommented(file)) {
      if (cuts >= 2
          && (blocks.isEmpty()
              || Stream.of("NAME", "FREQUENCY", "HORIZONTAL").anyMatch(key -> starts(line, key)))) {
        blocks.add(new ArrayList<>());
        cuts = 0;
      }
      cuts += SECTION.matcher(line.text()).matches() ? 1 : 0;
      blocks.getLast().add(line);
    }
    // Keywords may also follow the cuts of a file's last pattern.
    if (cuts == 0 && blocks.size() > 1) {
      List<Line> trailing = blocks.removeLast();
      blocks.getLast().addAll(trailing);
    }
    List<TextFile> patterns = blocks.stream().map(file::withLines).toList();
    List<Double> offered =
        patterns.stream()
            .flatMap(
                pattern ->
                    keyword(pattern, "FREQUENCY").flatMap(line -> hertz(line, tuning)).stream())
            .toList();
    if (offered.size() == patterns.size() && Set.copyOf(offered).size() == offered.size()) {
      return patterns.get(offered.indexOf(tuning.nearest(file, offered)));
    }
    if (patterns.size() > 1) {
      throw file.error(
          "it holds %d patterns that no FREQUENCY tells apart: keep one", patterns.size());
    }
    keyword(file, "FREQUENCY")
        .filter(line -> tuning.hz().isPresent())
        .ifPresent(
            line ->
                tuning
                    .notes()
                    .accept(
                        file.sentence(
                            "its frequency, %s, is not understood, and so not checked",
                            TextFile.quote(value(line)))));
    return patterns.getFirst();
  }

  /** Of a range, the frequency that is nearest to the array's. */
  private static Optional<Double> hertz(Line line, Tuning tuning) {
    Matcher parts = FREQUENCIES.matcher(value(line));
    if (!parts.matches()) {
      return Optional.empty();
    }
    double unit =
        IntStream.of(3, 5, 1)
            .filter(group -> parts.start(group) >= 0)
            .mapToObj(parts::group)
            .flatMap(name -> Unit.parse(name).stream())
            .findFirst()
            .orElse(Unit.MEGAHERTZ)
            .factor();
    double from = unit * Numbers.parse(parts.group(2).replace(',', '.'));
    double to =
        parts.start(4) < 0
            ? from
            : Math.max(from, unit * Numbers.parse(parts.group(4).replace(',', '.')));
    return Optional.of(Math.clamp(tuning.hz().orElse(from), from, to)).filter(hz -> hz > 0);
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
    return db + (value(line).toLowerCase(Locale.ROOT).contains("dbi") ? 0 : DIPOLE_DBI);
  }

  private static Optional<Line> keyword(TextFile file, String name) {
    return file.lines().stream().filter(line -> starts(line, name)).findFirst();
  }

  private static boolean starts(Line line, String keyword) {
    String text = line.text().strip();
    return text.regionMatches(true, 0, keyword, 0, keyword.length())
        && (text.length() == keyword.length()
            || " \t,;:=([".indexOf(text.charAt(keyword.length())) >= 0);
  }

  private static String value(Line line) {
    return line.text()
        .strip()
        .replaceFirst("^\\p{L}*+[\\s,;:=]*+", "")
        .replaceFirst("(?<![\\s,;])[\\s,;]++$", "");
  }
}

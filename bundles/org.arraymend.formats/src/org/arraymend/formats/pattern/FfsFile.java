package org.arraymend.formats.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/**
 * A CST far-field source: its position and axes, three powers and the frequency for each frequency,
 * and then for each the counts of φ and θ and the rows of the field.
 */
final class FfsFile {
  private static final int LINES_FOR_A_FREQUENCY = 4;

  private FfsFile() {}

  static boolean matches(TextFile file) {
    return file.lines().getFirst().text().toLowerCase(Locale.ROOT).contains("farfield source");
  }

  static FarField read(TextFile file, Tuning tuning) {
    List<Line> lines =
        Words.uncommented(file).stream()
            .map(line -> new Line(line.number(), line.text().split("//", 2)[0]))
            .toList();
    int position = firstWith(3, file, lines, 0, "position");
    int counts = firstWith(2, file, lines, position + 3, "counts of φ and θ");
    requireAxis(file, lines.get(position + 1), "z", Vector3.Z);
    requireAxis(file, lines.get(position + 2), "x", Vector3.X);
    List<Double> frequencies = frequencies(file, lines.subList(position + 2, counts));
    for (int skip = frequencies.indexOf(tuning.nearest(file, frequencies)); skip > 0; skip--) {
      counts = firstWith(2, file, lines, counts + 1, "field for each frequency");
    }
    double[] sizes = Words.numbers(file, lines.get(counts), 2, "the counts of φ and θ");
    List<Sample> samples = new ArrayList<>();
    for (Line line : lines.subList(counts + 1, lines.size())) {
      if (Words.cells(line.text()).size() == 2) {
        break;
      }
      double[] n = Words.numbers(file, line, 6, "φ, θ, and re and im of Eθ and of Eφ");
      samples.add(
          new Sample(
              line, new Angles(n[1], n[0]), new Complex(n[2], n[3]), new Complex(n[4], n[5])));
    }
    file.check(
        samples.size() == sizes[0] * sizes[1],
        lines.get(counts),
        "these counts do not make the %,d lines of field that follow",
        samples.size());
    return new FarField(file, samples, true, frequencies);
  }

  private static int firstWith(int words, TextFile file, List<Line> lines, int from, String what) {
    for (int k = from; k < lines.size(); k++) {
      if (Words.cells(lines.get(k).text()).size() == words) {
        return k;
      }
    }
    throw file.error("the file ends before the %s", what);
  }

  private static void requireAxis(TextFile file, Line line, String name, Vector3 axis) {
    double[] n = Words.numbers(file, line, 3, "the " + name + " axis");
    file.check(
        new Vector3(n[0], n[1], n[2]).minus(axis).length() < 1e-6,
        line,
        "the source's %s axis is turned: export it in the global axes",
        name);
  }

  /** From the line of the x axis and those after it. */
  private static List<Double> frequencies(TextFile file, List<Line> lines) {
    file.check(
        lines.size() > 1 && lines.size() % LINES_FOR_A_FREQUENCY == 1,
        lines.getLast(),
        "each frequency needs four lines: three powers, and its value in hertz");
    List<Double> frequencies = new ArrayList<>();
    for (int k = LINES_FOR_A_FREQUENCY; k < lines.size(); k += LINES_FOR_A_FREQUENCY) {
      frequencies.add(Words.numbers(file, lines.get(k), 1, "a frequency")[0]);
      file.check(frequencies.getLast() > 0, lines.get(k), "a frequency must be positive");
    }
    return frequencies;
  }
}

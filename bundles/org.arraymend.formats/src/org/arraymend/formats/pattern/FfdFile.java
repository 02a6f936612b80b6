package org.arraymend.formats.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.arraymend.core.Complex;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/** HFSS far-field data: the ranges of θ and φ, then Eθ and Eφ with φ varying fastest. */
final class FfdFile {
  private FfdFile() {}

  /** The first angle, the last, and how many there are. */
  private record Range(double from, double to, int count) {
    static Range read(TextFile file, Line line, String name) {
      double[] n = Words.numbers(file, line, 3, "the first " + name + ", the last and their count");
      file.check(
          n[2] >= 1 && n[2] <= TextFile.MAX_LINES && n[2] == Math.rint(n[2]),
          line,
          "the count of %s must be a whole number from 1 to %,d",
          name,
          TextFile.MAX_LINES);
      file.check(
          Math.abs(n[0]) <= 360 && Math.abs(n[1]) <= 360,
          line,
          "%s must be from -360° to 360°",
          name);
      return new Range(n[0], n[1], (int) n[2]);
    }

    double at(int index) {
      return count == 1 ? from : from + (to - from) * index / (count - 1);
    }
  }

  /** By its name, or by two lines of three numbers that lead to a frequency or to four. */
  static boolean matches(TextFile file) {
    List<Line> lines = Words.uncommented(file);
    return file.path().toString().toLowerCase(Locale.ROOT).endsWith(".ffd")
        || (lines.size() > 2
            && Words.areNumbers(lines.get(0), 3)
            && Words.areNumbers(lines.get(1), 3)
            && (startsWith(lines.get(2), "frequenc") || Words.areNumbers(lines.get(2), 4)));
  }

  static FarField read(TextFile file, Tuning tuning) {
    List<Line> lines = Words.uncommented(file);
    if (lines.size() < 3) {
      throw file.error("the ranges of θ and φ must be followed by the field");
    }
    Range theta = Range.read(file, lines.get(0), "θ");
    Range phi = Range.read(file, lines.get(1), "φ");
    long count = (long) theta.count * phi.count;
    List<Line> block = lines.subList(2, lines.size());
    List<Double> frequencies = new ArrayList<>();
    if (startsWith(block.getFirst(), "frequenc")) {
      block = blockAtFrequency(file, block, tuning, frequencies);
    }
    if (block.size() != count) {
      throw file.error(
          "%d values of θ and %d of φ make %,d lines of field, but there are %,d",
          theta.count, phi.count, count, block.size());
    }
    List<Sample> samples = new ArrayList<>(block.size());
    for (Line line : block) {
      double[] n = Words.numbers(file, line, 4, "re and im of Eθ and of Eφ");
      var angles =
          new Angles(theta.at(samples.size() / phi.count), phi.at(samples.size() % phi.count));
      samples.add(new Sample(line, angles, new Complex(n[0], n[1]), new Complex(n[2], n[3])));
    }
    return new FarField(file, samples, true, frequencies);
  }

  /** Adds all the file's frequencies to the list. */
  private static List<Line> blockAtFrequency(
      TextFile file, List<Line> lines, Tuning tuning, List<Double> frequencies) {
    List<Integer> starts = new ArrayList<>();
    boolean counted = startsWith(lines.getFirst(), "frequencies");
    for (int k = counted ? 1 : 0; k < lines.size(); k++) {
      if (startsWith(lines.get(k), "frequency")) {
        double hz = value(file, lines.get(k));
        file.check(hz > 0, lines.get(k), "a frequency must be positive");
        frequencies.add(hz);
        starts.add(k);
      }
    }
    file.check(
        !frequencies.isEmpty() && (!counted || value(file, lines.getFirst()) == frequencies.size()),
        lines.getFirst(),
        "the file holds %d frequencies, which is not what this line says",
        frequencies.size());
    starts.add(lines.size());
    int chosen = frequencies.indexOf(tuning.nearest(file, frequencies));
    return lines.subList(starts.get(chosen) + 1, starts.get(chosen + 1));
  }

  private static double value(TextFile file, Line line) {
    String rest = line.text().replaceFirst("^[\\s\"]*+\\p{L}*+[\\s,;\"]*+", "");
    return Words.numbers(
        file, new Line(line.number(), rest), 1, "a count, or a frequency in hertz")[0];
  }

  private static boolean startsWith(Line line, String word) {
    return line.text()
        .replace("\"", "")
        .stripLeading()
        .regionMatches(true, 0, word, 0, word.length());
  }
}

package org.arraymend.formats.pattern;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.formats.Csv;
import org.arraymend.formats.Frequency;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/**
 * TICRA GRASP's spherical cuts (.cut). Each has a line of text, then V_INI, V_INC, V_NUM, C, ICOMP,
 * ICUT and NCOMP, then re and im of each component in each direction.
 */
final class GraspFile {
  private static final int PARAMETERS = 7;
  private static final int SPHERICAL = 1;
  private static final int CIRCULAR = 2;
  private static final int LUDWIG = 3;
  private static final Pattern FREQUENCY_IN_TEXT =
      Pattern.compile("(?i)(?<![\\d.])\\d{1,9}(\\.\\d{1,20})? *[kmgt]hz");

  /** Fortran leaves the E out of an exponent of three digits. */
  private static final Pattern BARE_EXPONENT = Pattern.compile("(?<=\\d)(?=[-+]\\d{3}\\b)");

  private final TextFile file;
  private final List<List<Sample>> patterns = new ArrayList<>();
  private final List<Double> frequencies = new ArrayList<>();

  /**
   * A pattern ends where one of its cuts comes again, or where the text names another frequency.
   */
  private GraspFile(TextFile file) {
    this.file = file;
    List<Line> lines = file.lines();
    Set<List<Double>> cuts = new HashSet<>();
    double hz = 0;
    int next = 0;
    while (next < lines.size()) {
      Line line = lines.get(next++);
      if (!isParameters(line)) {
        file.check(
            !Words.areNumbers(line, 4) && !Words.areNumbers(line, 6),
            line,
            "this row is past the end of its cut");
        Matcher frequency = FREQUENCY_IN_TEXT.matcher(line.text());
        hz = frequency.find() ? Frequency.parseHz(frequency.group()) : hz;
        continue;
      }
      double[] n = Words.numbers(file, line, PARAMETERS, "the parameters of a cut");
      List<Double> cut = List.of(n[0], n[3], n[5]);
      if (patterns.isEmpty() || cuts.contains(cut) || hz != frequencies.getLast()) {
        patterns.add(new ArrayList<>());
        frequencies.add(hz);
        cuts.clear();
      }
      cuts.add(cut);
      file.check(n[2] <= lines.size() - next, line, "the file ends before this cut does");
      readCut(line, n, lines.subList(next, next + (int) n[2]));
      next += (int) n[2];
    }
  }

  /** By a cut's parameters near the top, with a row of that many components under them. */
  static boolean matches(TextFile file) {
    List<Line> lines = file.lines();
    return IntStream.range(0, Math.min(lines.size() - 1, 10))
        .anyMatch(
            k ->
                isParameters(lines.get(k))
                    && List.of(4, 6).contains(Words.cells(lines.get(k + 1).text()).size()));
  }

  /** Each set of cuts; those at the nearest frequency, where every set's text names one. */
  static List<FarField> read(TextFile file, Tuning tuning) {
    var grasp = new GraspFile(file);
    List<Double> offered = grasp.frequencies.contains(0.0) ? List.of() : grasp.frequencies;
    double hz = offered.isEmpty() ? 0 : tuning.nearest(file, offered);
    return IntStream.range(0, grasp.patterns.size())
        .filter(k -> offered.isEmpty() || offered.get(k) == hz)
        .mapToObj(k -> new FarField(file, grasp.patterns.get(k), true, offered))
        .toList();
  }

  private static boolean isParameters(Line line) {
    if (!Words.areNumbers(line, PARAMETERS)) {
      return false;
    }
    List<String> cells = Words.cells(line.text());
    return cells.get(2).matches("0*+\\d{1,9}")
        && cells.get(5).matches("[12]")
        && cells.get(6).matches("[23]");
  }

  private void readCut(Line heading, double[] parameters, List<Line> rows) {
    double basis = Math.abs(parameters[4]);
    file.check(
        basis == SPHERICAL || basis == CIRCULAR || basis == LUDWIG,
        heading,
        "these components (ICOMP %s) do not give the field: export θ and φ, circular or co- and cross-polar ones",
        Csv.number(parameters[4]));
    boolean polar = parameters[5] == 1;
    for (int k = 0; k < rows.size(); k++) {
      var line =
          new Line(rows.get(k).number(), BARE_EXPONENT.matcher(rows.get(k).text()).replaceAll("E"));
      double[] n =
          Words.numbers(file, line, 2 * (int) parameters[6], "re and im of each component");
      double swept = parameters[0] + k * parameters[1];
      var angles = polar ? new Angles(swept, parameters[3]) : new Angles(parameters[3], swept);
      var first = new Complex(n[0], n[1]);
      var second = new Complex(n[2], n[3]);
      patterns
          .getLast()
          .add(
              switch ((int) basis) {
                case SPHERICAL -> new Sample(line, angles, first, second);
                case CIRCULAR ->
                    Sample.ofLudwig(
                        line,
                        angles,
                        first.plus(second).times(Math.sqrt(0.5)),
                        first.minus(second).times(new Complex(0, -Math.sqrt(0.5))));
                default -> Sample.ofLudwig(line, angles, first, second);
              });
    }
  }
}

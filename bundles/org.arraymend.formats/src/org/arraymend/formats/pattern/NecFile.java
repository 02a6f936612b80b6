package org.arraymend.formats.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.Complex;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.Numbers;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/** The radiation patterns in the printed output of NEC-2. */
final class NecFile {
  private static final Pattern FREQUENCY =
      Pattern.compile("(?i)^\\s*+FREQUENCY\\s*[:=]\\s*(\\S+)\\s*MHZ");
  private static final Pattern HEADING = Pattern.compile("(?i)- RADIATION PATTERNS -");
  private static final Pattern EXCITATION = Pattern.compile("(?i)- ANTENNA INPUT PARAMETERS -");
  private static final Pattern JOINED_COLUMNS = Pattern.compile("(?<=\\d)-");

  private final TextFile file;
  private final List<Double> frequencies = new ArrayList<>();
  private final List<List<Sample>> patterns = new ArrayList<>();

  private NecFile(TextFile file) {
    this.file = file;
    List<Line> lines = file.lines();
    double hz = Double.NaN;
    boolean newSolution = true;
    int next = 0;
    while (next < lines.size()) {
      Line line = lines.get(next++);
      Matcher frequency = FREQUENCY.matcher(line.text());
      if (frequency.find()) {
        hz = file.number(line, frequency.group(1)) * 1e6;
        newSolution = true;
      } else if (EXCITATION.matcher(line.text()).find()) {
        newSolution = true;
      } else if (HEADING.matcher(line.text()).find()) {
        file.check(hz > 0, line, "no frequency comes before this pattern");
        List<Sample> samples = new ArrayList<>();
        next = readTable(next, samples);
        if (!samples.isEmpty()) {
          if (newSolution) {
            frequencies.add(hz);
            patterns.add(new ArrayList<>());
          }
          newSolution = false;
          patterns.getLast().addAll(samples);
        }
      }
    }
    if (patterns.isEmpty()) {
      throw file.error(
          "there is no radiation pattern: run NEC-2 with an RP card, and give its output");
    }
  }

  /** Output with a pattern or without, or an input deck given by mistake. */
  static boolean matches(TextFile file) {
    return file.lines().stream()
        .map(Line::text)
        .anyMatch(
            text ->
                text.contains("RADIATION PATTERNS -")
                    || text.contains("NUMERICAL ELECTROMAGNETICS CODE")
                    || (text.startsWith("GW") && Words.of(text.replace(',', ' ')).size() >= 9));
  }

  /** One pattern for each excitation at the chosen frequency, in the order of the file. */
  static List<FarField> read(TextFile file, Tuning tuning) {
    var nec = new NecFile(file);
    double hz = tuning.nearest(file, nec.frequencies);
    List<FarField> fields = new ArrayList<>();
    for (int k = 0; k < nec.patterns.size(); k++) {
      if (nec.frequencies.get(k) == hz) {
        fields.add(new FarField(file, nec.patterns.get(k), true, nec.frequencies));
      }
    }
    return fields;
  }

  /** Gives the index of the line after the table. */
  private int readTable(int start, List<Sample> samples) {
    List<Line> lines = file.lines();
    int next = start;
    while (next < lines.size() && !isRow(lines.get(next))) {
      // A card that asks only for the average gain prints the heading and no rows.
      if (lines.get(next).text().contains("AVERAGE POWER GAIN")) {
        return next;
      }
      next++;
    }
    for (; next < lines.size() && isRow(lines.get(next)); next++) {
      samples.add(sample(lines.get(next)));
    }
    // NEC-2 always prints something more, and a cut that stops early would pass for a short one.
    file.check(next < lines.size(), lines.getLast(), "the file ends in the middle of a pattern");
    return next;
  }

  private static boolean isRow(Line line) {
    return !Double.isNaN(Numbers.parse(Words.of(line.text()).getFirst()));
  }

  /** θ, φ, three gains, axial ratio, tilt, a sense that may be blank, then Eθ and Eφ. */
  private Sample sample(Line line) {
    List<String> words = Words.of(JOINED_COLUMNS.matcher(line.text()).replaceAll(" -"));
    int count = words.size();
    file.check(
        count == 11 || count == 12, line, "a row of a pattern has 11 or 12 columns, not %d", count);
    return new Sample(
        line,
        new Angles(file.number(line, words.get(0)), file.number(line, words.get(1))),
        polar(line, words, count - 4),
        polar(line, words, count - 2));
  }

  private Complex polar(Line line, List<String> words, int at) {
    return Complex.polar(file.number(line, words.get(at)), file.number(line, words.get(at + 1)));
  }
}

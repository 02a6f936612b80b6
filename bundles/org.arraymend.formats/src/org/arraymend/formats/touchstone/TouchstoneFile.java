package org.arraymend.formats.touchstone;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.arraymend.formats.Frequency;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/** Network parameters in the IBIS Open Forum's Touchstone format, versions 1 and 2. */
public final class TouchstoneFile {
  private static final int NOISE_COLUMNS = 5;

  private final TextFile file;
  private final TouchstoneOptions options;
  private final int elements;
  private final List<Point> points = new ArrayList<>();
  private int missing;

  /** The numbers for one frequency, which start on this line. */
  private record Point(Line line, double hz, double[] numbers) {}

  private TouchstoneFile(TextFile file, int elements) {
    this.file = file;
    this.elements = elements;
    options = new TouchstoneOptions(file, elements);
    String section = "";
    for (Line line : file.lines()) {
      String text = line.text().split("!", 2)[0].strip().toLowerCase(Locale.ROOT);
      if (text.startsWith("[")) {
        section = readKeyword(line, text, section);
      } else if (text.startsWith("#")) {
        options.readOptionLine(line, text);
      } else if (section.equals("reference")) {
        options.readReferences(line, text);
      } else if (!text.isEmpty() && !isSkipped(section)) {
        section = readData(line, Words.of(text)) ? section : "noise data";
      }
    }
    if (points.isEmpty()) {
      throw file.error("there are no network data");
    }
    file.check(
        missing == 0,
        points.getLast().line,
        "the file ends %d numbers before this matrix does",
        missing);
    options.checkCount(points.size());
  }

  /** At the array's frequency: between two of the file's, on the straight line in re and im. */
  public static Scattering read(TextFile file, int elements, Tuning tuning) {
    Scattering scattering = new TouchstoneFile(file, elements).at(tuning);
    if (!(scattering.largest() <= 1.05)) {
      throw file.error(
          "an S-parameter of magnitude %.3g is not that of a passive array: check the option line",
          scattering.largest());
    }
    return scattering;
  }

  private Scattering at(Tuning tuning) {
    List<Double> offered = points.stream().map(Point::hz).toList();
    double hz = tuning.wanted(file, offered);
    int above = 0;
    while (above < points.size() - 1 && offered.get(above) < hz * (1 - 1e-9)) {
      above++;
    }
    Point high = points.get(above);
    boolean between = above > 0 && high.hz > hz * (1 + 1e-9);
    if (!between) {
      boolean elsewhere = Math.abs(high.hz - hz) > Tuning.SAME * hz;
      if (elsewhere && tuning.isOffDesign() && points.size() == 1) {
        tuning
            .notes()
            .accept(
                file.sentence(
                    "it has data %s, which are used across the band", Tuning.range(offered)));
      } else if (elsewhere) {
        throw file.error(
            "it has data %s, and none at %s", Tuning.range(offered), Frequency.format(hz));
      }
      return scattering(above, tuning);
    }
    Point low = points.get(above - 1);
    Scattering first = scattering(above - 1, tuning);
    Scattering second = scattering(above, tuning);
    tuning
        .notes()
        .accept(
            tuning.isOffDesign()
                ? file.sentence("S-parameters are interpolated across the band")
                : file.sentence(
                    "S-parameters at %s are interpolated between %s and %s, where they differ by up to %.2g",
                    Frequency.format(hz),
                    Frequency.format(low.hz),
                    Frequency.format(high.hz),
                    first.distance(second)));
    return first.toward(second, (hz - low.hz) / (high.hz - low.hz));
  }

  /**
   * Impedances in comments are the references, unless the data were renormalised to stated ones.
   */
  private Scattering scattering(int index, Tuning tuning) {
    Point point = points.get(index);
    int end = index + 1 < points.size() ? points.get(index + 1).line.number() : Integer.MAX_VALUE;
    boolean renormalised =
        options.statesReferences()
            && file.lines().stream()
                .takeWhile(line -> line != points.getFirst().line)
                .noneMatch(line -> line.text().toLowerCase(Locale.ROOT).contains("not renormali"));
    List<Line> lines =
        file.lines().stream()
            .filter(
                line -> !renormalised && line.number() > point.line.number() && line.number() < end)
            .toList();
    return options.scattering(
        point.line, point.numbers, PortComments.resistances(file, lines, elements, tuning.notes()));
  }

  private static boolean isSkipped(String section) {
    return List.of("begin information", "noise data", "end").contains(section);
  }

  /** Gives the section that the following lines are in. */
  private String readKeyword(Line line, String text, String section) {
    int end = text.indexOf(']');
    file.check(end > 0, line, "a keyword must end in ]");
    String keyword = String.join(" ", Words.of(text.substring(1, end)));
    if (keyword.equals("end information")) {
      return "";
    }
    if (isSkipped(section)) {
      return section;
    }
    if (!isSkipped(keyword)) {
      file.check(points.isEmpty(), line, "this keyword must come before the data");
      options.readKeyword(line, keyword, text.substring(end + 1).strip());
    }
    return keyword;
  }

  /** False if this line starts the noise data. */
  private boolean readData(Line line, List<String> words) {
    List<String> values = words;
    if (missing == 0) {
      if (points.isEmpty()) {
        options.check(line, elements);
      }
      double hz = file.number(line, words.getFirst()) * options.hertz();
      boolean rising = points.isEmpty() ? hz >= 0 : hz > points.getLast().hz;
      if (!rising && options.mayHaveBareNoiseData() && words.size() == NOISE_COLUMNS) {
        return false;
      }
      file.check(
          rising && words.size() % 2 == 1,
          line,
          "a higher frequency and pairs of numbers are expected here, in a file of %d ports",
          elements);
      missing = options.numbersInMatrix();
      points.add(new Point(line, hz, new double[missing]));
      values = words.subList(1, words.size());
    }
    file.check(
        values.size() <= missing && values.size() % 2 == 0,
        line,
        "these numbers do not fit the matrix of %d ports that starts on line %d",
        elements,
        points.getLast().line.number());
    double[] numbers = points.getLast().numbers;
    for (String word : values) {
      numbers[numbers.length - missing] = options.value(line, word, missing % 2 == 0);
      missing--;
    }
    return true;
  }
}

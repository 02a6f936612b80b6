package org.arraymend.formats.touchstone;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.formats.table.Numbers;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/** What a Touchstone file's name, option line and keywords say about its data. */
final class TouchstoneOptions {
  /** The most ports. */
  static final int MAX_PORTS = 1024;

  private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.[syz](\\d{1,6})p");
  private static final List<String> UNITS = List.of("hz", "khz", "mhz", "ghz");

  private final TextFile file;
  private final List<Double> references = new ArrayList<>();
  private boolean hasOptionLine;
  private boolean hasResistance;
  private boolean version2;
  private boolean orderGiven;
  private boolean byColumns = true;
  private int ports;
  private int frequencies = -1;
  private double hertz = 1e9;
  private double ohms = 50;
  private String parameter = "s";
  private String format = "ma";
  private String matrix = "full";

  /** A file of version 1 says its number of ports only in its name; without that, this is taken. */
  TouchstoneOptions(TextFile file, int expectedPorts) {
    this.file = file;
    Matcher extension = EXTENSION.matcher(file.path().toString());
    ports = extension.matches() ? Integer.parseInt(extension.group(1)) : expectedPorts;
  }

  /**
   * "# GHz S MA R 50", in any order and with any part left out. Only the first such line counts.
   */
  void readOptionLine(Line line, String text) {
    Deque<String> words = new ArrayDeque<>(Words.of(text.substring(1).toLowerCase(Locale.ROOT)));
    while (!hasOptionLine && !words.isEmpty()) {
      String word = words.remove();
      switch (word) {
        case "hz", "khz", "mhz", "ghz" -> hertz = Math.pow(1000, UNITS.indexOf(word));
        case "s", "y", "z" -> parameter = word;
        case "g", "h" -> throw file.error(line, "hybrid parameters are not read: export S, Y or Z");
        case "ma", "db", "ri" -> format = word;
        case "r" -> readResistances(line, words);
        default ->
            throw file.error(
                line,
                "%s has no meaning in an option line such as '# GHz S MA R 50'",
                TextFile.quote(word));
      }
    }
    hasOptionLine = true;
  }

  /** A keyword of version 2, in lower case, with the rest of its line. */
  void readKeyword(Line line, String keyword, String value) {
    switch (keyword) {
      case "version" -> {
        file.check(
            value.matches("2\\.\\d"), line, "version %s is not known", TextFile.quote(value));
        version2 = true;
      }
      case "number of ports" -> ports = count(line, value);
      case "number of frequencies" -> frequencies = count(line, value);
      case "two-port data order" -> {
        file.check(value.matches("12_21|21_12"), line, "the order must be 12_21 or 21_12");
        byColumns = value.equals("21_12");
        orderGiven = true;
      }
      case "matrix format" -> {
        file.check(
            value.matches("full|lower|upper"), line, "the format must be Full, Lower or Upper");
        matrix = value;
      }
      case "reference" -> readReferences(line, value);
      case "mixed-mode order" ->
          throw file.error(line, "mixed-mode data are not read: export one port for each element");
      case "network data", "number of noise frequencies" -> {}
      default -> throw file.error(line, "the keyword %s is not known", TextFile.quote(keyword));
    }
  }

  /** The list after [Reference] may run over several lines. */
  void readReferences(Line line, String text) {
    Words.of(text).forEach(word -> references.add(resistance(line, word)));
  }

  /** Refuses, at the first line of data, options that are incomplete or do not fit the array. */
  void check(Line line, int elements) {
    file.check(
        hasOptionLine, line, "a Touchstone option line such as '# GHz S MA R 50' must come first");
    if (ports != elements) {
      throw file.error("there are %d ports for an array of %d elements", ports, elements);
    }
    if (ports > MAX_PORTS) {
      throw file.error("%,d ports are past the limit of %,d", ports, MAX_PORTS);
    }
    file.check(
        !version2 || ports != 2 || orderGiven || !matrix.equals("full"),
        line,
        "[Two-Port Data Order] must come before the data");
    file.check(
        references.isEmpty() || references.size() == ports,
        line,
        "there are %d reference resistances for %d ports",
        references.size(),
        ports);
  }

  /** Refuses a file that has lost whole frequencies. */
  void checkCount(int found) {
    if (frequencies >= 0 && frequencies != found) {
      throw file.error(
          "there are %d frequencies, and [Number of Frequencies] is %d", found, frequencies);
    }
  }

  /** In version 1, a two-port's noise data follow without a keyword. */
  boolean mayHaveBareNoiseData() {
    return !version2 && ports == 2;
  }

  double hertz() {
    return hertz;
  }

  /** How many numbers follow each frequency. */
  int numbersInMatrix() {
    return matrix.equals("full") ? 2 * ports * ports : ports * (ports + 1);
  }

  /** Whether the option line or a keyword gives the ports' references. */
  boolean statesReferences() {
    return hasResistance || !references.isEmpty();
  }

  /** A value of the matrix, of which the first of a pair may be minus infinity in dB. */
  double value(Line line, String word, boolean firstOfPair) {
    return firstOfPair && format.equals("db") && Numbers.isMinusInfinity(word)
        ? Double.NEGATIVE_INFINITY
        : file.number(line, word);
  }

  /**
   * From the numbers that follow one frequency.
   *
   * @param own the ports' references at this frequency, or none
   */
  Scattering scattering(Line line, double[] numbers, List<Double> own) {
    List<Double> stated = references.isEmpty() ? Collections.nCopies(ports, ohms) : references;
    List<Double> resistances = own.isEmpty() ? stated : own;
    Complex[][] entries = entries(numbers);
    if (parameter.equals("s")) {
      return Scattering.of(resistances, (m, n) -> entries[m][n]);
    }
    // Version 1 has impedances and admittances normalised already.
    int sign = parameter.equals("z") ? 1 : -1;
    for (int m = 0; m < ports && version2; m++) {
      for (int n = 0; n < ports; n++) {
        double product = resistances.get(m) * resistances.get(n);
        entries[m][n] = entries[m][n].times(Math.pow(product, -sign / 2.0));
      }
    }
    return Scattering.ofNormalised(entries, sign, resistances)
        .orElseThrow(() -> file.error(line, "this matrix has no S-parameters"));
  }

  private Complex[][] entries(double[] numbers) {
    Complex[][] entries = new Complex[ports][ports];
    boolean full = matrix.equals("full");
    int next = 0;
    for (int m = 0; m < ports; m++) {
      int end = matrix.equals("lower") ? m + 1 : ports;
      for (int n = matrix.equals("upper") ? m : 0; n < end; n++) {
        Complex value = value(numbers[next++], numbers[next++]);
        // Only a two-port may run down its columns: 11, 21, 12, 22.
        boolean transposed = full && ports == 2 && byColumns;
        if (!transposed) {
          entries[m][n] = value;
        }
        if (transposed || !full) {
          entries[n][m] = value;
        }
      }
    }
    return entries;
  }

  private Complex value(double first, double second) {
    return switch (format) {
      case "ri" -> new Complex(first, second);
      case "db" -> Complex.polar(Decibels.toField(first), second);
      default -> Complex.polar(first, second);
    };
  }

  /** One for all ports, or since version 1.1 one for each. */
  private void readResistances(Line line, Deque<String> words) {
    List<Double> values = new ArrayList<>();
    while (!words.isEmpty() && !Character.isLetter(words.element().charAt(0))) {
      values.add(resistance(line, words.remove()));
    }
    // HFSS and scikit-rf leave the value out where each port has its own, in a comment.
    if (values.isEmpty()) {
      return;
    }
    hasResistance = true;
    ohms = values.getFirst();
    references.addAll(values.size() > 1 ? values : List.of());
  }

  private double resistance(Line line, String word) {
    double value = file.number(line, word);
    file.check(value > 0, line, "a reference resistance must be positive");
    return value;
  }

  private int count(Line line, String value) {
    file.check(value.matches("\\d{1,9}"), line, "%s is not a count", TextFile.quote(value));
    return Integer.parseInt(value);
  }
}

package org.arraymend.formats.touchstone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraymend.formats.columns.RowOrder;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/** What HFSS and scikit-rf say about a Touchstone file's ports, in its comments. */
public final class PortComments {
  private static final Pattern PORT_NAME =
      Pattern.compile("(?i)\\s*+!\\s*+Port\\s*+\\[(\\d{1,6})\\]\\s*+=(.*)");
  private static final Pattern IMPEDANCES =
      Pattern.compile("(?i)\\s*+!\\s*+Port Impedances?([-+\\d\\s].*)");
  private static final Pattern MORE_NUMBERS = Pattern.compile("\\s*+!([-+.eE\\d\\s]++)");

  /** A reactance of more than this part of the resistance changes the waves noticeably. */
  private static final double MOST_REACTANCE = 0.1;

  private PortComments() {}

  /** Reorders the ports by their names, "! Port[2] = P10:1", where those tell their elements. */
  public static Scattering inOrderOf(
      List<String> names, TextFile file, Scattering scattering, Consumer<String> notes) {
    SortedMap<Integer, String> labels = new TreeMap<>();
    for (Line line : file.lines()) {
      Matcher name = PORT_NAME.matcher(line.text());
      if (name.matches()) {
        labels.put(Integer.valueOf(name.group(1)), name.group(2).strip());
      }
    }
    int size = scattering.ohms().size();
    if (labels.isEmpty()) {
      return scattering;
    }
    List<Integer> numbers =
        labels.size() == size
            ? RowOrder.numbersOf(List.copyOf(labels.values()), size, names)
            : List.of();
    if (Set.copyOf(numbers).size() != size) {
      notes.accept(
          file.sentence(
              "the layout does not have the names of its ports, so port n is taken as element n"));
      return scattering;
    }
    List<Integer> ports =
        IntStream.range(0, size).boxed().sorted(Comparator.comparing(numbers::get)).toList();
    if (IntStream.range(0, size).anyMatch(n -> ports.get(n) != n)) {
      notes.accept(
          file.sentence(
              "its ports are matched to the elements by their names, not by their order"));
    }
    return Scattering.of(
        ports.stream().map(scattering.ohms()::get).toList(),
        (m, n) -> scattering.at(ports.get(m), ports.get(n)));
  }

  /**
   * The resistances after "! Port Impedance" among the lines of one frequency; none if there is no
   * such comment. It holds re and im for each port, or for each entry of a matrix.
   */
  static List<Double> resistances(
      TextFile file, List<Line> lines, int ports, Consumer<String> notes) {
    List<Line> from =
        lines.stream().dropWhile(line -> !IMPEDANCES.matcher(line.text()).matches()).toList();
    List<Double> numbers = new ArrayList<>();
    for (Line line : from) {
      Matcher more = (line == from.getFirst() ? IMPEDANCES : MORE_NUMBERS).matcher(line.text());
      if (!more.matches()) {
        break;
      }
      Words.of(more.group(1)).forEach(word -> numbers.add(file.number(line, word)));
    }
    if (from.isEmpty()) {
      return List.of();
    }
    file.check(
        numbers.size() == 2 * ports || numbers.size() == 2 * ports * ports,
        from.getFirst(),
        "there are %d numbers for the impedances of %d ports",
        numbers.size(),
        ports);
    int stride = numbers.size() == 2 * ports ? 2 : 2 * ports + 2;
    List<Double> ohms = new ArrayList<>();
    for (int n = 0; n < ports; n++) {
      double resistance = numbers.get(n * stride);
      file.check(resistance > 0, from.getFirst(), "a reference resistance must be positive");
      if (Math.abs(numbers.get(n * stride + 1)) > MOST_REACTANCE * resistance) {
        notes.accept(
            file.sentence(
                "the reactance of its ports' impedances is left out: export it renormalised to a resistance"));
      }
      ohms.add(resistance);
    }
    return ohms;
  }
}

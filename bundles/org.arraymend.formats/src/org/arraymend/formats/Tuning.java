package org.arraymend.formats;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.arraymend.formats.table.TextFile;

/**
 * Chooses among the frequencies in a file, and says so where it is not the one that was asked for.
 *
 * @param hz the array's frequency, if it has one
 * @param notes takes sentences for the user
 */
record Tuning(OptionalDouble hz, Consumer<String> notes) {
  /** NEC-2 prints five digits. */
  static final double SAME = 1e-4;

  /** The nearest of the file's frequencies, in hertz. */
  double nearest(TextFile file, List<Double> offered) {
    double wanted = wanted(file, offered);
    double best =
        offered.stream().min(Comparator.comparingDouble(f -> Math.abs(f - wanted))).orElseThrow();
    if (Math.abs(best - wanted) > SAME * wanted) {
      notes.accept(
          file.sentence(
              "the pattern at %s is used, as there is none at %s",
              Frequency.format(best), Frequency.format(wanted)));
    }
    return best;
  }

  /** The array's frequency, or else the only one in the file. */
  double wanted(TextFile file, List<Double> offered) {
    if (hz.isEmpty() && offered.stream().distinct().count() > 1) {
      throw file.error("it has data %s: give the frequency (--frequency)", range(offered));
    }
    return hz.orElse(offered.getFirst());
  }

  static String range(List<Double> offered) {
    List<String> sorted = offered.stream().sorted().distinct().map(Frequency::format).toList();
    return sorted.size() == 1
        ? "at " + sorted.getFirst()
        : "from " + sorted.getFirst() + " to " + sorted.getLast();
  }
}

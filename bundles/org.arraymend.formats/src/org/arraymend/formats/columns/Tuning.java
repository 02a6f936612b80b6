package org.arraymend.formats.columns;

import static org.arraymend.formats.columns.Columns.FREQUENCY;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.arraymend.formats.Frequency;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;
import org.arraymend.formats.table.Unit.Kind;

/**
 * Chooses among the frequencies in a file, and says so where it is not the one that was asked for.
 *
 * @param hz the frequency that is wanted, if the array has one
 * @param designHz the array's own; another than {@code hz} within a band
 * @param notes takes sentences for the user
 */
public record Tuning(OptionalDouble hz, OptionalDouble designHz, Consumer<String> notes) {
  /** NEC-2 prints five digits. */
  public static final double SAME = 1e-4;

  /** A frequency without a unit is in hertz from here up, and else may be in MHz or GHz. */
  private static final double SURELY_HERTZ = 1e6;

  public Tuning(OptionalDouble hz, Consumer<String> notes) {
    this(hz, hz, notes);
  }

  public Tuning withNotes(Consumer<String> other) {
    return new Tuning(hz, designHz, other);
  }

  public boolean isOffDesign() {
    return !hz.equals(designHz);
  }

  /** The nearest of the file's frequencies, in hertz. */
  public double nearest(TextFile file, List<Double> offered) {
    return nearest(file, offered, "pattern");
  }

  private double nearest(TextFile file, List<Double> offered, String content) {
    for (double frequency : offered) {
      if (!(frequency > 0 && frequency <= Frequency.HIGHEST_HZ)) {
        throw file.error("%s Hz is not a possible frequency", frequency);
      }
    }
    double wanted = wanted(file, offered);
    double best = nearestTo(wanted, offered);
    if (Math.abs(best - wanted) > SAME * wanted) {
      notes.accept(
          isOffDesign()
              ? file.sentence(
                  "it has data %s, of which the nearest are used across the band", range(offered))
              : file.sentence(
                  "the %s at %s is used, as there is none at %s",
                  content, Frequency.format(best), Frequency.format(wanted)));
    }
    return best;
  }

  /** The file's frequency that is used here, over the one that is used at the design frequency. */
  public double ratioToDesign(List<Double> offered) {
    return offered.isEmpty() || !isOffDesign()
        ? 1
        : nearestTo(hz.orElseThrow(), offered) / nearestTo(designHz.orElseThrow(), offered);
  }

  /** The rows at the nearest frequency, where the table has a column of frequencies. */
  public Table nearestRows(Table table) {
    List<Double> offered = offeredBy(table);
    if (offered.isEmpty()) {
      return table;
    }
    double chosen = nearest(table.file(), offered, "table");
    return table.where(row -> hertz(row) == chosen);
  }

  /** Empty for a table without frequencies, or with only one whose unit is not known. */
  public static List<Double> offeredBy(Table table) {
    if (!table.has(FREQUENCY)) {
      return List.of();
    }
    Set<Double> offered = new LinkedHashSet<>();
    boolean hasUnit = true;
    for (Row row : table) {
      offered.add(hertz(row));
      hasUnit &=
          row.quantity(FREQUENCY, Kind.FREQUENCY).unit() != Unit.NONE || hertz(row) >= SURELY_HERTZ;
    }
    table.check(
        hasUnit || offered.size() == 1,
        "the frequencies need their unit, as in freq_ghz or freq_hz");
    return hasUnit ? List.copyOf(offered) : List.of();
  }

  private static double hertz(Row row) {
    Row.Quantity frequency = row.quantity(FREQUENCY, Kind.FREQUENCY);
    return frequency.value() * frequency.unit().factor();
  }

  private static double nearestTo(double wanted, List<Double> offered) {
    return offered.stream()
        .min(Comparator.comparingDouble(f -> Math.abs(f - wanted)))
        .orElseThrow();
  }

  /** The array's frequency, or else the only one in the file. */
  public double wanted(TextFile file, List<Double> offered) {
    if (hz.isEmpty() && offered.stream().distinct().count() > 1) {
      throw file.error("it has data %s: give the frequency (--frequency)", range(offered));
    }
    return hz.orElse(offered.getFirst());
  }

  public static String range(List<Double> offered) {
    List<String> sorted = offered.stream().sorted().distinct().map(Frequency::format).toList();
    return sorted.size() == 1
        ? "at " + sorted.getFirst()
        : "from " + sorted.getFirst() + " to " + sorted.getLast();
  }
}

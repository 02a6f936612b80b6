package org.arraymend.formats.columns;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.formats.Frequency;
import org.arraymend.formats.LayoutFile;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Row.Quantity;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;
import org.arraymend.formats.table.Unit.Kind;

/** Turns the positions in a table into wavelengths, by the units that it states anywhere. */
public final class LengthScale {
  private static final Pattern DECLARED_UNIT = Pattern.compile("(?iU)\\bunits?\\s*[:=]\\s*(\\w+)");
  private static final Pattern MENTIONED_UNIT =
      Pattern.compile("(?iU)(?:\\bin\\s+(?:units of\\s+)?|[(\\[](?=\\w+[)\\]]))(\\w+)");
  private static final Pattern DESIGN_FREQUENCY =
      Pattern.compile("(?i)design frequency\\s*:\\s*(\\d[\\d.e+]*\\s*[kmgt]?hz)");

  private static final double HIGHEST_SOUND_HZ = 2e7;

  private final Table table;
  private final List<Column> axes;
  private final LayoutFile.Scale scale;
  private final Optional<Unit> stated;
  private final Unit fallback;

  /** For light, and with no unit given. */
  public LengthScale(
      Table table, List<Column> axes, OptionalDouble frequencyHz, Consumer<String> notes) {
    this(table, axes, LayoutFile.Scale.of(frequencyHz), notes);
  }

  /** Takes the columns for x, y and z. One that the table lacks is zero. */
  public LengthScale(
      Table table, List<Column> axes, LayoutFile.Scale wanted, Consumer<String> notes) {
    OptionalDouble given = wanted.frequencyHz();
    this.table = table;
    this.axes = axes;
    List<String> design = table.stated(DESIGN_FREQUENCY);
    OptionalDouble frequencyHz =
        given.isPresent() || design.isEmpty() ? given : parse(design.getFirst());
    scale = new LayoutFile.Scale(frequencyHz, wanted.waveSpeed(), wanted.unit());
    if (!frequencyHz.equals(given)) {
      notes.accept(
          table
              .file()
              .sentence(
                  "its design frequency, %s, is used",
                  Frequency.format(frequencyHz.orElseThrow())));
    }
    // HFSS writes its index in metres, and does not say so.
    boolean metres =
        frequencyHz.isPresent() || (table.has(Columns.SOURCE) && table.has(Columns.PATTERN_FILE));
    stated = statedUnit();
    fallback = stated.or(wanted::unit).orElse(metres ? Unit.METRE : Unit.WAVELENGTH);
  }

  public LayoutFile.Scale scale() {
    return scale;
  }

  /** Whether the table, or this row of it, names a unit. */
  public boolean isNamed(Row row) {
    return stated.isPresent()
        || axes.stream()
            .filter(table::has)
            .anyMatch(
                axis -> row.quantity(axis, Kind.LENGTH, Kind.WAVELENGTHS).unit() != Unit.NONE);
  }

  /** A sentence on the wavelength, with a space before it, for positions that make no array. */
  public String explanation(List<Vector3> positions) {
    if (scale.frequencyHz().isEmpty()
        || fallback == Unit.WAVELENGTH
        || positions.size() < 2
        || Set.copyOf(positions).size() < positions.size()) {
      return "";
    }
    double hz = scale.frequencyHz().getAsDouble();
    boolean mayBeSound = hz < HIGHEST_SOUND_HZ && scale.waveSpeed() == Frequency.SPEED_OF_LIGHT;
    return String.format(
        Locale.ROOT,
        " The positions are read in %s, and the wavelength at %s is %s m%s.",
        fallback,
        Frequency.format(hz),
        new BigDecimal(scale.wavelengthMetres(), new MathContext(5))
            .stripTrailingZeros()
            .toPlainString(),
        mayBeSound ? ": for sound, give its speed (--wave-speed 343)" : "");
  }

  public Vector3 position(Row row) {
    return new Vector3(coordinate(row, 0), coordinate(row, 1), coordinate(row, 2));
  }

  private double coordinate(Row row, int axis) {
    if (!table.has(axes.get(axis))) {
      return 0;
    }
    Quantity length = row.quantity(axes.get(axis), Kind.LENGTH, Kind.WAVELENGTHS);
    Unit unit = length.unit() == Unit.NONE ? fallback : length.unit();
    if (unit == Unit.WAVELENGTH) {
      return length.value();
    }
    if (scale.frequencyHz().isEmpty()) {
      throw table
          .file()
          .error("the positions are in %s, so give the frequency (--frequency)", unit);
    }
    return length.value() * unit.factor() / scale.wavelengthMetres();
  }

  /** The unit of columns that name none: that of the others, or one named above the table. */
  private Optional<Unit> statedUnit() {
    List<Unit> headed = axes.stream().filter(table::has).map(table::unit).distinct().toList();
    List<Unit> units = headed.stream().filter(unit -> unit != Unit.NONE).toList();
    if (units.isEmpty()) {
      for (String word : table.stated(DECLARED_UNIT)) {
        if (Unit.parse(word).isEmpty()) {
          throw table.file().error("the unit %s is not known", TextFile.quote(word));
        }
      }
      units =
          lengthsIn(DECLARED_UNIT).isEmpty() ? lengthsIn(MENTIONED_UNIT) : lengthsIn(DECLARED_UNIT);
    }
    table.check(
        units.size() <= 1 || !headed.contains(Unit.NONE),
        "the units %s are named: give each column of positions its own, as in x_mm",
        units);
    return units.stream().findFirst();
  }

  private List<Unit> lengthsIn(Pattern pattern) {
    return table.stated(pattern).stream()
        .flatMap(word -> Unit.parse(word).stream())
        .filter(unit -> unit.kind() == Kind.LENGTH || unit == Unit.WAVELENGTH)
        .distinct()
        .toList();
  }

  private OptionalDouble parse(String frequency) {
    try {
      return OptionalDouble.of(Frequency.parseHz(frequency));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(table.file().path() + ": " + e.getMessage());
    }
  }
}

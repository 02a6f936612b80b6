package org.arraymend.formats.pattern;

import static org.arraymend.formats.columns.Columns.AMPLITUDE;
import static org.arraymend.formats.columns.Columns.POWER;
import static org.arraymend.formats.columns.Columns.RE;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.arraymend.core.Complex;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.Unit;

/**
 * The columns of a table that hold two components of a far field, as CST, HFSS and chambers head
 * them.
 */
final class FieldColumns {
  /** One component: as magnitude and perhaps phase, or as re and im. */
  private record Component(Column magnitude, Column phase, Column re, Column im, Column gain) {
    /**
     * From its names, separated by spaces. The first of each list is the one that messages show.
     */
    static Component of(String names, boolean bare) {
      return new Component(
          column(
              names,
              "abs% mag% magnitude% amp% %mag %magnitude %amp %amplitude %abs"
                  + (bare ? " %" : "")),
          column(names, "phase% %phase arg% ang% angdeg%  cangdeg%"),
          column(names, "re% %re real% %real"),
          column(names, "im% %im imag% %imag"),
          column(names, "gain% realizedgain% dir% directivity%"));
    }

    private static Column column(String names, String forms) {
      return new Column(
          Stream.of(forms.split(" "))
              .flatMap(form -> Stream.of(names.split(" ")).map(name -> form.replace("%", name)))
              .toList());
    }

    Stream<Column> columns() {
      return Stream.of(magnitude, phase, re, im, gain);
    }

    boolean isIn(Table table) {
      return table.has(magnitude) || table.has(re) || table.has(gain);
    }

    boolean hasPhase(Table table) {
      return table.has(re) || (table.has(phase) && table.has(magnitude));
    }
  }

  /** Two components at right angles. */
  private enum Basis {
    SPHERICAL(Component.of("theta etheta retheta", false), Component.of("phi ephi rephi", false)),
    LUDWIG(Component.of("horiz l3x rel3x", true), Component.of("verti l3y rel3y", true)),
    CO_AND_CROSS(
        Component.of("copol co copolar eco", true),
        Component.of("cross crosspol crosspolar xpol cx ecx ecross", true)),
    CIRCULAR(Component.of("right rhcp rerhcp", true), Component.of("left lhcp relhcp", true));

    private final Component first;
    private final Component second;

    Basis(Component first, Component second) {
      this.first = first;
      this.second = second;
    }
  }

  private static final Column ABS_FIELD = Column.of("abse absv absepat");
  private static final Column ABS_MAGNETIC = Column.of("absh");
  private static final Column ABS_POWER = Column.of("absdir absgain absgrlz absp absrcs");

  static final List<Column> ALL =
      Stream.concat(
              Stream.of(ABS_FIELD, ABS_MAGNETIC, ABS_POWER, Column.of("axratio axialratio")),
              Stream.of(Basis.values())
                  .flatMap(basis -> Stream.concat(basis.first.columns(), basis.second.columns())))
          .toList();

  private final Table table;
  private final Basis basis;
  private final Function<Row, Complex> first;
  private final Function<Row, Complex> second;
  private final boolean polarised;
  private final boolean magnetic;
  private final boolean swapped;

  private FieldColumns(Table table, Basis basis) {
    this.table = table;
    this.basis = basis;
    polarised = hasPhases(table, basis);
    magnetic = table.has(ABS_MAGNETIC);
    first = reader(basis.first);
    second = reader(basis.second);
    double balance = 0;
    for (Row row : polarised || basis == Basis.CO_AND_CROSS ? List.<Row>of() : table) {
      balance += second.apply(row).power() - first.apply(row).power();
    }
    swapped = balance > 0;
  }

  /** Empty for a table of one value in each direction. Components with phase come first. */
  static Optional<FieldColumns> of(Table table) {
    List<Basis> present =
        Stream.of(Basis.values())
            .filter(basis -> basis.first.isIn(table) || basis.second.isIn(table))
            .toList();
    boolean hasOwnValue = Stream.of(AMPLITUDE, POWER, RE).anyMatch(table::has);
    Optional<Basis> chosen =
        present.stream()
            .filter(basis -> hasPhases(table, basis))
            .findFirst()
            .or(() -> present.stream().filter(basis -> !hasOwnValue).findFirst());
    table.check(
        chosen.isPresent()
            || hasOwnValue
            || Stream.of(ABS_FIELD, ABS_MAGNETIC, ABS_POWER).noneMatch(table::has),
        "there is no column Abs(Theta): export the far field in spherical or Ludwig 3 components");
    return chosen.map(basis -> new FieldColumns(table, basis));
  }

  /** Programs refer the phase of circular components to different axes, so it is not read. */
  private static boolean hasPhases(Table table, Basis basis) {
    return basis != Basis.CIRCULAR
        && Stream.of(basis.first, basis.second).anyMatch(part -> part.isIn(table))
        && Stream.of(basis.first, basis.second)
            .allMatch(
                part -> part.hasPhase(table) || (!part.isIn(table) && basis == Basis.CO_AND_CROSS));
  }

  /** Whether the samples hold the whole field, with phase. */
  boolean polarised() {
    return polarised;
  }

  /** Says what is assumed of the components. */
  void note(Consumer<String> notes) {
    if (polarised && basis == Basis.CO_AND_CROSS) {
      notes.accept(
          table
              .file()
              .sentence("its co-polar component counts as x, and the cross-polar one as y"));
    } else if (!polarised) {
      notes.accept(
          table
              .file()
              .sentence(
                  "%s is used, without phase",
                  basis == Basis.SPHERICAL
                      ? "the total field"
                      : basis == Basis.CO_AND_CROSS
                          ? "the co-polar component"
                          : "the stronger of its components"));
    }
  }

  Sample sample(Row row, Angles angles) {
    Complex a = (swapped ? second : first).apply(row);
    Complex b = (swapped ? first : second).apply(row);
    if (!polarised) {
      return basis == Basis.SPHERICAL
          ? new Sample(
              row.line(), angles, new Complex(Math.hypot(a.abs(), b.abs()), 0), Complex.ZERO)
          : new Sample(row.line(), angles, new Complex(a.abs(), 0), new Complex(b.abs(), 0));
    }
    Sample given =
        basis == Basis.SPHERICAL
            ? new Sample(row.line(), angles, a, b)
            : Sample.ofLudwig(row.line(), angles, a, b);
    // Far away, E is in proportion to H × r̂.
    return magnetic
        ? new Sample(row.line(), angles, given.alongPhi(), given.alongTheta().times(-1))
        : given;
  }

  private Function<Row, Complex> reader(Component part) {
    if (table.has(part.re)) {
      table.require(part.im);
      return row -> new Complex(row.linear(part.re), row.linear(part.im));
    }
    if (!part.isIn(table)) {
      table.check(
          basis != Basis.SPHERICAL && (basis != Basis.CO_AND_CROSS || part == basis.second),
          "there is no column '%s'",
          part.magnitude);
      return row -> Complex.ZERO;
    }
    Column level = table.has(part.magnitude) ? part.magnitude : part.gain;
    // In a linear export of gain or directivity, the magnitudes are powers.
    double exponent =
        (level == part.gain || table.has(ABS_POWER)) && table.unit(level) == Unit.NONE ? 0.5 : 1;
    return row ->
        Complex.polar(
            Math.pow(row.magnitude(level), exponent), polarised ? row.degrees(part.phase) : 0);
  }
}

package org.arraymend.formats;

import static org.arraymend.formats.Columns.AMPLITUDE;
import static org.arraymend.formats.Columns.ELEMENT;
import static org.arraymend.formats.Columns.IM;
import static org.arraymend.formats.Columns.PATTERN_FILE;
import static org.arraymend.formats.Columns.PHASE;
import static org.arraymend.formats.Columns.PHI;
import static org.arraymend.formats.Columns.POWER;
import static org.arraymend.formats.Columns.RE;
import static org.arraymend.formats.Columns.SOURCE;
import static org.arraymend.formats.Columns.THETA;
import static org.arraymend.formats.Columns.X;
import static org.arraymend.formats.Columns.Y;
import static org.arraymend.formats.Columns.Z;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.arraymend.core.Complex;
import org.arraymend.formats.FarField.Sample;
import org.arraymend.formats.grid.Angles;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.Unit;

/** A table with a direction and a field in each row: ArrayMend's own, or CST's far-field export. */
final class FieldTable {
  private static final Column ABS_THETA = Column.of("abstheta");
  private static final Column PHASE_THETA = Column.of("phasetheta");
  private static final Column ABS_PHI = Column.of("absphi");
  private static final Column PHASE_PHI = Column.of("phasephi");
  private static final Column RE_THETA = Column.of("retheta reetheta reretheta ethetare");
  private static final Column IM_THETA = Column.of("imtheta imetheta imretheta ethetaim");
  private static final Column RE_PHI = Column.of("rephi reephi rerephi ephire");
  private static final Column IM_PHI = Column.of("imphi imephi imrephi ephiim");
  private static final Column ABS_FIELD = Column.of("abse absh absv absepat");
  private static final Column ABS_POWER = Column.of("absdir absgain absgrlz absp absrcs");
  private static final Column AXIAL_RATIO = Column.of("axratio");
  private static final Column COUNTER = Column.of("n");

  private final Table table;

  FieldTable(TextFile file) {
    table =
        Table.of(
            file,
            THETA,
            PHI,
            RE,
            IM,
            AMPLITUDE,
            POWER,
            PHASE,
            ELEMENT,
            COUNTER,
            ABS_THETA,
            PHASE_THETA,
            ABS_PHI,
            PHASE_PHI,
            RE_THETA,
            IM_THETA,
            RE_PHI,
            IM_PHI,
            ABS_FIELD,
            ABS_POWER,
            AXIAL_RATIO,
            SOURCE,
            PATTERN_FILE,
            X,
            Y,
            Z);
    table.check(table.hasHeader(), "the columns need a header, such as theta_deg,phi_deg,re,im");
  }

  Table table() {
    return table;
  }

  /** The column that numbers the elements. */
  Column element() {
    return table.has(COUNTER) && !table.has(ELEMENT) ? COUNTER : ELEMENT;
  }

  boolean hasSeveralElements() {
    Set<String> names = new HashSet<>();
    for (Row row : table.has(element()) ? table : List.<Row>of()) {
      names.add(row.text(element()));
    }
    // A column that counts the rows names no elements.
    return names.size() > 1 && names.size() < table.size();
  }

  /** Every row. Without a column for φ, they lie at φ = 0°. */
  FarField read(boolean withPhase, Consumer<String> notes) {
    table.require(THETA);
    List<String> unknown = table.unknownHeadings();
    table.check(
        table.has(PHI) || unknown.isEmpty(),
        "there is no column 'phi_deg', and %s is not known: rename or remove it",
        String.join(" or ", unknown));
    Columns.noteUnknown(table, notes);
    boolean cst = table.has(ABS_FIELD) || table.has(ABS_POWER) || table.has(ABS_THETA);
    table.check(
        !cst || table.has(ABS_THETA),
        "there is no column Abs(Theta): export the far field in spherical components");
    boolean polarised = cst || table.has(RE_THETA) || table.has(RE_PHI);
    List<Complex> alongTheta =
        polarised
            ? component(cst, ABS_THETA, PHASE_THETA, RE_THETA, IM_THETA)
            : ComplexColumns.read(table, withPhase);
    List<Complex> alongPhi =
        polarised
            ? component(cst, ABS_PHI, PHASE_PHI, RE_PHI, IM_PHI)
            : Collections.nCopies(table.size(), Complex.ZERO);
    boolean hasPhi = table.has(PHI);
    List<Sample> samples = new ArrayList<>(table.size());
    for (Row row : table) {
      var angles = new Angles(row.degrees(THETA), hasPhi ? row.degrees(PHI) : 0);
      row.check(
          Math.abs(angles.theta()) <= 360.01 && Math.abs(angles.phi()) <= 360.01,
          "θ and φ must be from -360° to 360°");
      samples.add(
          new Sample(
              row.line(), angles, alongTheta.get(samples.size()), alongPhi.get(samples.size())));
    }
    requireAngleUnit(samples);
    return new FarField(table.file(), samples, polarised);
  }

  private List<Complex> component(
      boolean polar, Column magnitude, Column phase, Column re, Column im) {
    // In CST's linear export of gain or directivity, the magnitudes are powers.
    double exponent = polar && table.has(ABS_POWER) && table.unit(magnitude) == Unit.NONE ? 0.5 : 1;
    List<Complex> values = new ArrayList<>(table.size());
    for (Row row : table) {
      values.add(
          polar
              ? Complex.polar(Math.pow(row.magnitude(magnitude), exponent), row.degrees(phase))
              : new Complex(row.linear(re), row.linear(im)));
    }
    return values;
  }

  private void requireAngleUnit(List<Sample> samples) {
    boolean small =
        samples.stream()
            .map(Sample::angles)
            .allMatch(
                at -> Math.max(Math.abs(at.theta()), Math.abs(at.phi())) < 2 * Math.PI + 0.01);
    table.check(
        !small || table.unit(THETA) != Unit.NONE,
        "these angles may be degrees or radians: name the column theta_deg or theta_rad");
  }
}

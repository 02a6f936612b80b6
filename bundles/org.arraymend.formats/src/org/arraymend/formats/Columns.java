package org.arraymend.formats;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Table;

/** The headings that several kinds of table share. */
final class Columns {
  static final Column ELEMENT =
      Column.of(
          "element elementnumber elementno elementid elementindex elem el index idx id no nr number port channel antenna ant");
  static final Column NAME = Column.of("name label elementname antennaname");
  static final Column SOURCE = Column.of("source sourcename");
  static final Column PATTERN_FILE = Column.of("filename file");
  static final Column X = Column.of("x posx xpos positionx xposition xcoord xcoordinate");
  static final Column Y = Column.of("y posy ypos positiony yposition ycoord ycoordinate");
  static final Column Z =
      Column.of("z posz zpos positionz zposition zcoord zcoordinate up u height");
  static final Column THETA = Column.of("theta θ ϑ");
  static final Column PHI = Column.of("phi φ ϕ");
  static final Column GAMMA = Column.of("gamma");
  static final Column RE = Column.of("re real realpart weightreal weightre wre");
  static final Column IM = Column.of("im imag imaginary imaginarypart weightimag weightim wim");
  static final Column AMPLITUDE =
      Column.of(
          "amplitude magnitude amp ampl mag abs level weight weights value field retotal magretotal weightmag weightamplitude");
  static final Column POWER =
      Column.of("power gain directivity gaintotal realizedgaintotal dirtotal");
  static final Column PHASE = Column.of("phase weightphase pha ph arg");

  static final Column FREQUENCY = Column.of("frequency freq");
  static final Column ELEVATION = Column.of("elevation elev");

  /** Elevation beside an azimuth; elsewhere it heads the numbers of elements. */
  static final Column EL = Column.of("el");

  static final Column AZIMUTH = Column.of("azimuth az azim");
  static final Column ROTATION =
      Column.of("rotation rot rotz rotationangle orientation yaw heading");
  static final Column TILT = Column.of("tilt pitch rotx roty roll");
  static final Column EAST = Column.of("east e easting");
  static final Column NORTH = Column.of("north n northing");
  static final Column LATITUDE = Column.of("latitude lat");
  static final Column LONGITUDE = Column.of("longitude lon long lng");
  static final Column ALTITUDE = Column.of("altitude alt");
  static final Column SUBARRAY = Column.of("subarray subarrayid subarraynumber tile tileid");

  /** The convention that is assumed, as a clause for a note. */
  static final String AZIMUTH_AND_ELEVATION =
      "elevation is taken from the xy plane toward +z, and azimuth from +x toward +y";

  /** Remarks and identifiers, which no mistyped heading of a value looks like. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i).*(comment|remark|note|serial|descri|type|date|cable|part|model|vendor|board|\\bsn\\b).*");

  private Columns() {}

  /** Refuses a table that lacks this column and has a heading that may be meant for it. */
  static void requireNotMistyped(Table table, Column column, String heading) {
    List<String> suspects =
        table.unknownHeadings().stream().filter(REMARK.asMatchPredicate().negate()).toList();
    table.check(
        table.has(column) || suspects.isEmpty(),
        "there is no column '%s', and %s is not known: rename it if that is what it holds, or else add '%1$s' with zeros",
        heading,
        String.join(" or ", suspects));
  }

  /** Says what is not read, so that a mistyped heading or a lost row does not go unseen. */
  static void noteUnknown(Table table, Consumer<String> notes) {
    table
        .commentedRow()
        .ifPresent(
            line ->
                notes.accept(
                    table
                        .file()
                        .sentence(
                            "line %d looks like a row, but is skipped as a comment",
                            line.number())));
    if (!table.unknownHeadings().isEmpty()) {
      notes.accept(
          table
              .file()
              .sentence("columns left unread: %s", String.join(", ", table.unknownHeadings())));
    }
  }
}

package org.arraymend.formats.columns;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Table;

/** The headings that several kinds of table share. */
public final class Columns {
  public static final Column ELEMENT =
      Column.of(
          "element elementnumber elementno elementid elementindex elem el index idx id no nr number port channel antenna ant");
  public static final Column NAME = Column.of("name label elementname antennaname");
  public static final Column SOURCE = Column.of("source sourcename");
  public static final Column PATTERN_FILE = Column.of("filename file");
  public static final Column X = Column.of("x posx xpos positionx xposition xcoord xcoordinate");
  public static final Column Y = Column.of("y posy ypos positiony yposition ycoord ycoordinate");
  public static final Column Z =
      Column.of("z posz zpos positionz zposition zcoord zcoordinate up u height");
  public static final Column THETA = Column.of("theta θ ϑ");
  public static final Column PHI = Column.of("phi φ ϕ");
  public static final Column GAMMA = Column.of("gamma");
  public static final Column RE = Column.of("re real realpart weightreal weightre wre");
  public static final Column IM =
      Column.of("im imag imaginary imaginarypart weightimag weightim wim");
  public static final Column AMPLITUDE =
      Column.of(
          "amplitude magnitude amp ampl mag abs level weight weights value field retotal magretotal weightmag weightamplitude");
  public static final Column POWER =
      Column.of("power gain directivity gaintotal realizedgaintotal dirtotal");
  public static final Column PHASE = Column.of("phase weightphase pha ph arg");

  public static final Column FREQUENCY = Column.of("frequency freq");
  public static final Column ELEVATION = Column.of("elevation elev");

  /** Elevation beside an azimuth; elsewhere it heads the numbers of elements. */
  public static final Column EL = Column.of("el");

  public static final Column AZIMUTH = Column.of("azimuth az azim");
  public static final Column ROTATION =
      Column.of("rotation rot rotz rotationangle orientation yaw heading");
  public static final Column TILT = Column.of("tilt pitch rotx roty roll");
  public static final Column EAST = Column.of("east e easting");
  public static final Column NORTH = Column.of("north n northing");
  public static final Column LATITUDE = Column.of("latitude lat");
  public static final Column LONGITUDE = Column.of("longitude lon long lng");
  public static final Column ALTITUDE = Column.of("altitude alt");
  public static final Column SUBARRAY = Column.of("subarray subarrayid subarraynumber tile tileid");

  /** The convention that is assumed, as a clause for a note. */
  public static final String AZIMUTH_AND_ELEVATION =
      "elevation is taken from the xy plane toward +z, and azimuth from +x toward +y";

  /** Remarks and identifiers, which no mistyped heading of a value looks like. */
  private static final Pattern REMARK =
      Pattern.compile(
          "(?i).*(comment|remark|note|serial|descri|type|date|cable|part|model|vendor|board|\\bsn\\b).*");

  private Columns() {}

  /** Refuses a table that lacks this column and has a heading that may be meant for it. */
  public static void requireNotMistyped(Table table, Column column, String heading) {
    List<String> suspects =
        table.unknownHeadings().stream().filter(REMARK.asMatchPredicate().negate()).toList();
    table.check(
        table.has(column) || suspects.isEmpty(),
        "there is no column '%s', and %s is not known: rename it if that is what it holds, or else add '%1$s' with zeros",
        heading,
        String.join(" or ", suspects));
  }

  /** Says what is not read, so that a mistyped heading or a lost row does not go unseen. */
  public static void noteUnknown(Table table, Consumer<String> notes) {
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

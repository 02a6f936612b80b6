package org.arraymend.formats;

import java.util.function.Consumer;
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
      Column.of("amplitude magnitude amp ampl mag abs level weight weightmag weightamplitude");
  static final Column POWER =
      Column.of("power gain directivity gaintotal realizedgaintotal dirtotal");
  static final Column PHASE = Column.of("phase weightphase pha ph arg");

  private Columns() {}

  /** Says which columns are not read, so that a mistyped heading does not go unseen. */
  static void noteUnknown(Table table, Consumer<String> notes) {
    if (!table.unknownHeadings().isEmpty()) {
      notes.accept(
          table
              .file()
              .sentence("columns left unread: %s", String.join(", ", table.unknownHeadings())));
    }
  }
}

package org.arraymend.design;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.model.ArrayShape;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.Excitation;
import org.arraymend.model.FaultSpec;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.NullSpec;
import org.eclipse.emf.ecore.EObject;

/** What is typed into the title of a node. */
final class Titles {
  private static final Pattern ARRAY =
      Pattern.compile(
          "(?<line>linear|circular)\\s+(?<count>\\d{1,9})"
              + "|(?<lattice>planar|triangular|l-shaped)\\s+"
              + "(?<columns>\\d{1,9})\\s*[x×]\\s*(?<rows>\\d{1,9})"
              + "|layout\\s+(?<file>.+)");
  private static final String SECTOR = "..";

  private Titles() {}

  static String entry(EObject part) {
    return switch (part) {
      case ArraySpec array -> array.getShape().getLiteral() + " " + size(array);
      case MaskSpec mask -> MaskSources.entry(mask);
      case NullSpec spec when spec.getAt() == null ->
          Fields.text(spec, "from") + SECTOR + Fields.text(spec, "to");
      default -> Fields.text(part, field(part));
    };
  }

  static void enter(EObject part, String typed) {
    switch (part) {
      case ArraySpec array -> enterArray(array, typed);
      case MaskSpec mask -> MaskSources.enter(mask, typed.isEmpty() ? "none" : typed);
      case NullSpec spec -> enterNull(spec, typed);
      default -> Fields.enter(part, field(part), typed);
    }
  }

  private static String field(EObject part) {
    return switch (part) {
      case Excitation excitation -> excitation.getWeights() == null ? "taper" : "weights";
      case FaultSpec fault -> "elements";
      case NullSpec spec -> "at";
      default -> "name";
    };
  }

  private static String size(ArraySpec array) {
    return String.join(
        "x",
        List.of("elements", "columns", "rows", "file").stream()
            .filter(field -> Fields.applies(array, field))
            .map(field -> Fields.text(array, field))
            .toList());
  }

  private static void enterArray(ArraySpec array, String typed) {
    Matcher words = ARRAY.matcher(typed);
    require(
        words.matches(),
        "'%s' is not an array: write linear 32, circular 24, planar 16x16, triangular 8x8,"
            + " l-shaped 8x8 or layout FILE.",
        typed);
    if (words.group("line") != null) {
      Fields.enter(array, "shape", words.group("line"));
      Fields.enter(array, "elements", words.group("count"));
    } else if (words.group("lattice") != null) {
      Fields.enter(array, "shape", words.group("lattice"));
      Fields.enter(array, "columns", words.group("columns"));
      Fields.enter(array, "rows", words.group("rows"));
    } else {
      Fields.enter(array, "shape", ArrayShape.LAYOUT.getLiteral());
      Fields.enter(array, "file", words.group("file"));
    }
  }

  private static void enterNull(NullSpec spec, String typed) {
    require(!typed.isEmpty(), "A null needs a direction, such as 18, or a sector, such as 30..45.");
    int dots = typed.indexOf(SECTOR);
    Fields.enter(spec, "at", dots < 0 ? typed : "");
    Fields.enter(spec, "from", dots < 0 ? "" : typed.substring(0, dots));
    Fields.enter(spec, "to", dots < 0 ? "" : typed.substring(dots + SECTOR.length()));
  }
}

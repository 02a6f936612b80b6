package org.arraymend.formats.pattern;

import java.util.List;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.element.MsiPattern;
import org.arraymend.formats.layout.LayoutDocument;
import org.arraymend.formats.table.TextFile;

/** Tells the formats of sampled patterns apart, by their content. */
public final class PatternFiles {
  private PatternFiles() {}

  /** The patterns at the nearest frequency, in the file's order; none if the file is a table. */
  static List<FarField> ofSimulator(TextFile file, Tuning tuning) {
    if (FfsFile.matches(file)) {
      return List.of(FfsFile.read(file, tuning));
    }
    if (FekoFile.matches(file)) {
      return FekoFile.read(file, tuning);
    }
    if (GraspFile.matches(file)) {
      return GraspFile.read(file, tuning);
    }
    if (FfdFile.matches(file)) {
      return List.of(FfdFile.read(file, tuning));
    }
    return NecFile.matches(file) ? NecFile.read(file, tuning) : List.of();
  }

  static boolean isTable(TextFile file) {
    return !(FfsFile.matches(file)
        || FekoFile.matches(file)
        || GraspFile.matches(file)
        || FfdFile.matches(file)
        || NecFile.matches(file)
        || MsiPattern.matches(file));
  }

  /** Refuses a file with the patterns of several elements. */
  public static FarField single(TextFile file, Tuning tuning) {
    return single(file, tuning, false);
  }

  /** Also refuses a pattern without phase, if that is needed. */
  public static FarField single(TextFile file, Tuning tuning, boolean needsPhase) {
    String advice = "it holds the patterns of several elements: give it as --embedded-patterns";
    List<FarField> fields = ofSimulator(file, tuning);
    if (fields.size() > 1) {
      throw file.error(
          "it holds %d patterns: export one, or if they are those of the elements, give it as --embedded-patterns",
          fields.size());
    }
    if (!fields.isEmpty()) {
      return fields.getFirst();
    }
    var table = new FieldTable(LayoutDocument.asTable(file), tuning);
    table
        .table()
        .check(!table.table().has(Columns.PATTERN_FILE) && !table.hasSeveralElements(), advice);
    if (needsPhase) {
      table.requirePhase();
    }
    return table.read(true, tuning.notes());
  }
}

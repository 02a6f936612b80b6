package org.arraymend.formats.pattern;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.arraymend.formats.columns.Columns;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.element.MsiPattern;
import org.arraymend.formats.layout.LayoutDocument;
import org.arraymend.formats.table.TextFile;

/** Tells the formats of sampled patterns apart, by their content. */
public final class PatternFiles {
  /** A simulator's format: how its files are told, and read. */
  private record Format(
      Predicate<TextFile> matches, BiFunction<TextFile, Tuning, List<FarField>> reader) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format(FfsFile::matches, (file, tuning) -> List.of(FfsFile.read(file, tuning))),
          new Format(FekoFile::matches, FekoFile::read),
          new Format(GraspFile::matches, GraspFile::read),
          new Format(FfdFile::matches, (file, tuning) -> List.of(FfdFile.read(file, tuning))),
          new Format(NecFile::matches, NecFile::read));

  private PatternFiles() {}

  /** The patterns at the nearest frequency, in the file's order; none if the file is a table. */
  static List<FarField> ofSimulator(TextFile file, Tuning tuning) {
    return formatOf(file).map(format -> format.reader().apply(file, tuning)).orElse(List.of());
  }

  static boolean isTable(TextFile file) {
    return formatOf(file).isEmpty() && !MsiPattern.matches(file);
  }

  private static Optional<Format> formatOf(TextFile file) {
    return FORMATS.stream().filter(format -> format.matches().test(file)).findFirst();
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

package org.arraymend.formats.pattern;

import static org.arraymend.formats.columns.Columns.ELEMENT;
import static org.arraymend.formats.columns.Columns.NAME;
import static org.arraymend.formats.columns.Columns.PATTERN_FILE;
import static org.arraymend.formats.columns.Columns.SOURCE;
import static org.arraymend.formats.columns.Columns.X;
import static org.arraymend.formats.columns.Columns.Y;
import static org.arraymend.formats.columns.Columns.Z;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.LayoutFile;
import org.arraymend.formats.columns.RowOrder;
import org.arraymend.formats.columns.Tuning;
import org.arraymend.formats.element.MsiPattern;
import org.arraymend.formats.layout.LayoutDocument;
import org.arraymend.formats.layout.LayoutTable;
import org.arraymend.formats.pattern.FarField.Sample;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/**
 * A pattern for each element, in the array's own axes: a table, a simulator's output with a run for
 * each, or an index of files.
 *
 * @param field gives an element's pattern; the files of an index are read one at a time
 * @param hasPositionPhase whether phases are referred to the array's origin
 */
public record EmbeddedFile(IntFunction<FarField> field, boolean hasPositionPhase) {
  private static final double SAME_POSITION = 0.01;
  private static final String OF_ONE_ELEMENT =
      "this is the pattern of one element: give it as --element, or list a file for each element in a table with the columns element and file";

  public static EmbeddedFile read(TextFile given, LayoutFile array, Tuning tuning) {
    TextFile file = LayoutDocument.asTable(given);
    if (!PatternFiles.isTable(file)) {
      List<FarField> fields =
          MsiPattern.matches(file) ? List.of() : PatternFiles.ofSimulator(file, tuning);
      if (fields.size() <= 1 && !NecFile.matches(file)) {
        throw file.error(OF_ONE_ELEMENT);
      }
      return of(file, fields, array.layout());
    }
    var fields = new FieldTable(file, tuning);
    return fields.table().has(PATTERN_FILE)
        ? ofIndex(fields.table(), array, tuning)
        : of(file, byElement(fields, tuning), array.layout());
  }

  /** The files that an index names; none for any other file. */
  public static List<Path> namedIn(TextFile given) {
    TextFile file = LayoutDocument.asTable(given);
    if (!PatternFiles.isTable(file)) {
      return List.of();
    }
    Table table = FieldTable.find(HfssReport.asTable(file));
    return table.has(PATTERN_FILE) ? paths(table) : List.of();
  }

  private static EmbeddedFile of(TextFile file, List<FarField> fields, Layout layout) {
    requireCount(file, fields.size(), layout);
    return new EmbeddedFile(fields::get, true);
  }

  private static List<FarField> byElement(FieldTable fields, Tuning tuning) {
    Table table = fields.table();
    Column element = fields.element();
    table.check(table.has(element), "there is no column 'element', so " + OF_ONE_ELEMENT);
    fields.requirePhase();
    FarField all = fields.read(true, tuning.notes());

    SortedMap<Integer, List<Sample>> groups = new TreeMap<>();
    Iterator<Sample> samples = all.samples().iterator();
    for (Row row : table) {
      groups
          .computeIfAbsent(RowOrder.number(row, element), n -> new ArrayList<>())
          .add(samples.next());
    }
    int expected = groups.containsKey(0) ? 0 : 1;
    for (int number : groups.keySet()) {
      if (number != expected++) {
        throw table.file().error("there are no rows for element %d", expected - 1);
      }
    }
    return groups.values().stream()
        .map(s -> new FarField(table.file(), s, all.polarised(), all.offeredHz()))
        .toList();
  }

  /**
   * HFSS's index lists the elements as a layout does, and refers each pattern to its element. Any
   * other lists the ports of one simulation, which share its origin.
   */
  private static EmbeddedFile ofIndex(Table table, LayoutFile array, Tuning tuning) {
    int size = array.layout().size();
    requireCount(table.file(), table.size(), array.layout());
    List<Path> paths = paths(table);
    boolean placed = Stream.of(X, Y, Z).anyMatch(table::has);
    if (placed) {
      requireSamePositions(table, array, tuning);
    }
    int[] rows =
        RowOrder.of(
            table,
            size,
            placed ? List.of() : List.of(ELEMENT, SOURCE, NAME),
            array.names(),
            tuning.notes());
    // What there is to say of one file holds for the rest.
    Tuning quiet = tuning.withNotes(note -> {});
    return new EmbeddedFile(
        k -> PatternFiles.single(TextFile.read(paths.get(rows[k])), k == 0 ? tuning : quiet, true),
        !(placed && table.has(SOURCE)));
  }

  private static void requireSamePositions(Table table, LayoutFile array, Tuning tuning) {
    if (tuning.hz().isEmpty() && table.has(SOURCE)) {
      throw table.file().error("its positions are in metres, so give the frequency (--frequency)");
    }
    Layout layout = array.layout();
    Layout own = new LayoutTable(table.file(), array.scale(), tuning.notes()).layout();
    int n = 0;
    for (Row row : table) {
      Vector3 here = own.positions().get(n).minus(own.centre());
      Vector3 there = layout.positions().get(n++).minus(layout.centre());
      row.check(
          here.minus(there).length() <= SAME_POSITION,
          "element %d is somewhere else in the array: give this index as the layout too",
          n);
    }
  }

  /** HFSS leaves out the .ffd. Either slash separates folders. */
  private static List<Path> paths(Table table) {
    List<Path> paths = new ArrayList<>();
    for (Row row : table) {
      String name = row.text(PATTERN_FILE).replace('\\', '/');
      row.check(
          !name.startsWith("//"),
          "%s is a network address, and only local files are read",
          TextFile.quote(name));
      try {
        Path named = table.file().path().resolveSibling(name);
        Path withEnding = table.file().path().resolveSibling(name + ".ffd");
        Path path =
            Files.isRegularFile(withEnding) || !name.contains(".") && !Files.exists(named)
                ? withEnding
                : named;
        row.check(Files.isRegularFile(path), "there is no file %s", path);
        paths.add(path);
      } catch (InvalidPathException e) {
        throw row.error("%s is not a file's name", TextFile.quote(name));
      }
    }
    return paths;
  }

  private static void requireCount(TextFile file, int count, Layout layout) {
    if (count != layout.size()) {
      throw file.error(
          "there are patterns for %d element%s, and the array has %d",
          count, count == 1 ? "" : "s", layout.size());
    }
  }
}

package org.arraymend.formats;

import static org.arraymend.formats.Columns.PATTERN_FILE;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.formats.FarField.Sample;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/**
 * A pattern for each element, in the array's own axes: a table, NEC-2 output or HFSS's index.
 *
 * @param field gives an element's pattern; the files of an index are read one at a time
 * @param hasPositionPhase whether phases are referred to the array's origin
 */
record EmbeddedFile(IntFunction<FarField> field, boolean hasPositionPhase) {
  private static final double SAME_POSITION = 0.01;

  static EmbeddedFile read(TextFile file, Layout layout, Tuning tuning) {
    if (isOfOneElement(file)) {
      throw file.error("this is the pattern of one element: give it as --element");
    }
    if (NecFile.matches(file)) {
      return of(file, NecFile.read(file, tuning), layout);
    }
    var fields = new FieldTable(file);
    return fields.table().has(PATTERN_FILE)
        ? ofIndex(fields.table(), layout, tuning)
        : of(file, byElement(fields, tuning), layout);
  }

  /** The files that an index names; none for any other file. */
  static List<Path> namedIn(TextFile file) {
    if (isOfOneElement(file) || NecFile.matches(file)) {
      return List.of();
    }
    Table table = new FieldTable(file).table();
    return table.has(PATTERN_FILE) ? paths(table) : List.of();
  }

  private static boolean isOfOneElement(TextFile file) {
    return FfdFile.matches(file) || FfsFile.matches(file) || MsiPattern.matches(file);
  }

  private static EmbeddedFile of(TextFile file, List<FarField> fields, Layout layout) {
    requireCount(file, fields.size(), layout);
    return new EmbeddedFile(fields::get, true);
  }

  private static List<FarField> byElement(FieldTable fields, Tuning tuning) {
    Table table = fields.table();
    Column element = fields.element();
    table.require(element);
    FarField all = fields.read(true, tuning.notes());
    table.check(
        all.polarised() || ComplexColumns.hasPhase(table),
        "embedded patterns need their phase: give re and im, or phase_deg");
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
        .map(s -> new FarField(table.file(), s, all.polarised()))
        .toList();
  }

  private static EmbeddedFile ofIndex(Table table, Layout layout, Tuning tuning) {
    requireCount(table.file(), table.size(), layout);
    List<Path> paths = paths(table);
    if (tuning.hz().isEmpty()) {
      throw table.file().error("its positions are in metres, so give the frequency (--frequency)");
    }
    Layout own = LayoutFile.read(table.file().path(), tuning.hz(), tuning.notes()).layout();
    int n = 0;
    for (Row row : table) {
      Vector3 here = own.positions().get(n).minus(own.centre());
      Vector3 there = layout.positions().get(n++).minus(layout.centre());
      row.check(
          here.minus(there).length() <= SAME_POSITION,
          "element %d is somewhere else in the array: give this index as the layout too",
          n);
    }
    // What there is to say of one file's frequency holds for the rest.
    var quiet = new Tuning(tuning.hz(), note -> {});
    return new EmbeddedFile(
        k -> FfdFile.read(TextFile.read(paths.get(k)), k == 0 ? tuning : quiet), false);
  }

  private static List<Path> paths(Table table) {
    List<Path> paths = new ArrayList<>();
    for (Row row : table) {
      String name = row.text(PATTERN_FILE);
      try {
        Path path =
            table.file().path().resolveSibling(name.endsWith(".ffd") ? name : name + ".ffd");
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

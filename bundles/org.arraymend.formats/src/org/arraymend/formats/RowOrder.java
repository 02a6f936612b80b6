package org.arraymend.formats;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/** Finds the row of each element in a table that has one row for each. */
final class RowOrder {
  /** "Port7", "P7:1" or "7:1": HFSS puts the mode after the colon. */
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6})(?::1)?");

  private RowOrder() {}

  /**
   * Goes by the first of these columns that the table has: by the layout's names, by numbers from 0
   * or 1, or by the numbers in names. Otherwise the rows are in order.
   */
  static int[] of(Table table, List<Column> keys, List<String> names, Consumer<String> notes) {
    List<Row> rows = new ArrayList<>();
    table.forEach(rows::add);
    int[] inOrder = IntStream.range(0, rows.size()).toArray();
    Optional<Column> first = keys.stream().filter(table::has).findFirst();
    if (first.isEmpty()) {
      return inOrder;
    }
    Column key = first.get();
    if (rows.stream().anyMatch(row -> row.count(key).isPresent())) {
      return byNumber(rows, rows.stream().map(row -> number(row, key)).toList());
    }
    List<String> labels = rows.stream().map(row -> Csv.unguarded(row.text(key))).toList();
    Map<String, Integer> places = new HashMap<>();
    names.forEach(name -> places.putIfAbsent(name, places.size() + 1));
    if (places.size() == rows.size() && places.keySet().containsAll(labels)) {
      return byNumber(rows, labels.stream().map(label -> places.getOrDefault(label, 0)).toList());
    }
    List<Integer> numbers = numbersIn(labels);
    if (!numbers.isEmpty()) {
      return byNumber(rows, numbers);
    }
    if (!labels.equals(names)) {
      notes.accept(
          table
              .file()
              .sentence("the layout does not have these names, so the rows are taken in order"));
    }
    return inOrder;
  }

  /** An element's number in a row. */
  static int number(Row row, Column key) {
    return row.count(key)
        .orElseThrow(
            () -> row.error("%s is not an element's number", TextFile.quote(row.text(key))));
  }

  /** Empty unless the names differ in one number only, which counts the elements. */
  private static List<Integer> numbersIn(List<String> labels) {
    List<Matcher> matches =
        labels.stream().map(NUMBERED::matcher).filter(m -> m.matches()).toList();
    List<Integer> numbers = matches.stream().map(m -> Integer.valueOf(m.group(2))).toList();
    boolean counting =
        matches.size() == labels.size()
            && matches.stream().map(m -> m.group(1)).distinct().count() == 1
            && numbers.stream().allMatch(number -> number <= labels.size());
    return counting ? numbers : List.of();
  }

  private static int[] byNumber(List<Row> rows, List<Integer> numbers) {
    int first = numbers.contains(0) ? 0 : 1;
    int[] order = new int[rows.size()];
    Arrays.fill(order, -1);
    for (int k = 0; k < order.length; k++) {
      int number = numbers.get(k);
      Row row = rows.get(k);
      row.check(
          number - first < order.length,
          "there is no element %d among %d that are numbered from %d",
          number,
          order.length,
          first);
      int earlier = order[number - first];
      if (earlier >= 0) {
        throw row.error("element %d is on line %d too", number, rows.get(earlier).line().number());
      }
      order[number - first] = k;
    }
    return order;
  }
}

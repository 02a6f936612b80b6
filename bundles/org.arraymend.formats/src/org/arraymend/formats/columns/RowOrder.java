package org.arraymend.formats.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.arraymend.formats.Csv;
import org.arraymend.formats.table.Column;
import org.arraymend.formats.table.Row;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;

/** Finds the row of each element in a table that has one row for each. */
public final class RowOrder {
  /** "Port7", "P7:1" or "7:1": HFSS puts the mode after the colon. */
  private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,6})(?::1|_T1)?");

  private static final int MOST_NAMED = 8;

  private RowOrder() {}

  /**
   * Goes by the first of these columns that the table has: by the layout's names, by numbers from 0
   * or 1, or by the numbers in names. Otherwise the rows are in order. Refuses a table in which an
   * element is missing or comes twice.
   */
  public static int[] of(
      Table table, int size, List<Column> keys, List<String> names, Consumer<String> notes) {
    List<Row> rows = table.rows();
    Optional<Column> first = keys.stream().filter(table::has).findFirst();
    if (first.isPresent()) {
      Column key = first.get();
      if (rows.stream().anyMatch(row -> row.count(key).isPresent())) {
        return byNumber(table, size, rows, rows.stream().map(row -> number(row, key)).toList());
      }
      List<String> labels = rows.stream().map(row -> Csv.unguarded(row.text(key))).toList();
      List<Integer> numbers = numbersOf(labels, size, names);
      if (!numbers.isEmpty()) {
        return byNumber(table, size, rows, numbers);
      }
      if (!labels.equals(names)) {
        notes.accept(
            table
                .file()
                .sentence("the layout does not have these names, so the rows are taken in order"));
      }
    }
    if (rows.size() != size) {
      throw table
          .file()
          .error("there are %,d rows for an array of %,d elements", rows.size(), size);
    }
    return IntStream.range(0, size).toArray();
  }

  /**
   * The number of the element that each label names: its place among the layout's names, from 1, or
   * else the number in it. Empty where neither tells.
   */
  public static List<Integer> numbersOf(List<String> labels, int size, List<String> names) {
    for (UnaryOperator<String> key :
        List.<UnaryOperator<String>>of(name -> name, RowOrder::withoutMode)) {
      Map<String, Integer> places = new HashMap<>();
      names.forEach(name -> places.putIfAbsent(key.apply(name), places.size() + 1));
      List<Integer> numbers =
          labels.stream().map(label -> places.getOrDefault(key.apply(label), 0)).toList();
      if (places.size() == size && !numbers.contains(0)) {
        return numbers;
      }
    }
    return numbersIn(labels, size);
  }

  private static String withoutMode(String name) {
    return name.toLowerCase(Locale.ROOT).replaceFirst("(:1|_t1)$", "");
  }

  /** An element's number in a row. */
  public static int number(Row row, Column key) {
    return row.count(key)
        .orElseThrow(
            () -> row.error("%s is not an element's number", TextFile.quote(row.text(key))));
  }

  /** Empty unless the names differ in one number only, which counts the elements. */
  private static List<Integer> numbersIn(List<String> labels, int size) {
    List<Matcher> matches =
        labels.stream().map(NUMBERED::matcher).filter(m -> m.matches()).toList();
    List<Integer> numbers = matches.stream().map(m -> Integer.valueOf(m.group(2))).toList();
    boolean counting =
        matches.size() == labels.size()
            && matches.stream().map(m -> m.group(1)).distinct().count() == 1
            && numbers.stream().allMatch(number -> number <= size);
    return counting ? numbers : List.of();
  }

  private static int[] byNumber(Table table, int size, List<Row> rows, List<Integer> numbers) {
    int first = numbers.contains(0) ? 0 : 1;
    int[] order = new int[size];
    Arrays.fill(order, -1);
    for (int k = 0; k < rows.size(); k++) {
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
    List<String> missing =
        IntStream.range(0, size)
            .filter(n -> order[n] < 0)
            .mapToObj(n -> String.valueOf(n + first))
            .toList();
    if (!missing.isEmpty()) {
      throw table
          .file()
          .error(
              "there is no row for element%s %s%s",
              missing.size() == 1 ? "" : "s",
              String.join(", ", missing.subList(0, Math.min(missing.size(), MOST_NAMED))),
              missing.size() > MOST_NAMED ? " and " + (missing.size() - MOST_NAMED) + " more" : "");
    }
    return order;
  }
}

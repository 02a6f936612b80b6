package org.arraymend.acceptance.campaign;

import java.util.List;
import java.util.stream.Stream;

/** A row of a CSV file in which only the last column can hold a comma. */
record Row(List<String> columns, List<String> cells) {
  private static final String COMMA_OUTSIDE_QUOTES = ",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";

  static List<Row> all(String csv) {
    List<String> columns = List.of(csv.lines().findFirst().orElseThrow().split(","));
    return csv.lines()
        .skip(1)
        .map(line -> new Row(columns, List.of(line.split(COMMA_OUTSIDE_QUOTES, -1))))
        .toList();
  }

  String text(String column) {
    return cells.get(columns.indexOf(column));
  }

  double number(String column) {
    return Double.parseDouble(text(column));
  }

  List<Integer> failed() {
    return Stream.of(text("failed").split(" "))
        .filter(number -> !number.isEmpty())
        .map(Integer::valueOf)
        .toList();
  }
}

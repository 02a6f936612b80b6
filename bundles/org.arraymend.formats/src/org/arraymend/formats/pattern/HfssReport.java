package org.arraymend.formats.pattern;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraymend.formats.table.Table;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;
import org.arraymend.formats.table.Words;

/**
 * A report that HFSS exports with a column for each trace, headed as "dB(GainTotal) [] -
 * Freq='10GHz' Phi='0deg'". It becomes a table with a row for each direction and frequency.
 */
public final class HfssReport {
  private static final Pattern TRACE = Pattern.compile("(.*?) - (\\$?\\w++='.*)");
  private static final Pattern VARIABLE = Pattern.compile("(?<![\\w$])(\\$?\\w++)='([^']*+)'");
  private static final List<String> SWEPT = List.of("Freq", "Theta", "Phi");

  private HfssReport() {}

  /** Any other file comes back as it is. */
  public static TextFile asTable(TextFile file) {
    Optional<Line> header =
        file.lines().stream()
            .limit(20)
            .filter(line -> line.text().contains("='") && TRACE.matcher(line.text()).matches())
            .findFirst();
    if (header.isEmpty()) {
      return file;
    }
    Line top = header.get();
    List<String> headings = Table.cellsLike(top, top);
    List<Integer> shared = new ArrayList<>();
    Map<Map<String, String>, Map<String, Integer>> traces = new LinkedHashMap<>();
    for (int k = 0; k < headings.size(); k++) {
      Matcher trace = TRACE.matcher(headings.get(k));
      if (trace.matches()) {
        Map<String, String> variables = new TreeMap<>();
        VARIABLE
            .matcher(trace.group(2))
            .results()
            .forEach(v -> variables.put(v.group(1), v.group(2)));
        traces.computeIfAbsent(variables, v -> new TreeMap<>()).put(trace.group(1), k);
      } else {
        shared.add(k);
      }
    }
    if (traces.isEmpty() || shared.isEmpty()) {
      return file;
    }
    Map<String, String> first = traces.keySet().iterator().next();
    List<String> swept = SWEPT.stream().filter(first::containsKey).toList();
    Set<String> quantities = traces.values().iterator().next().keySet();
    traces.forEach(
        (variables, columns) -> {
          file.check(
              variables.keySet().equals(first.keySet()) && columns.keySet().equals(quantities),
              top,
              "every trace must have the same quantities and variables");
          variables.forEach(
              (name, value) ->
                  file.check(
                      SWEPT.contains(name) || value.equals(first.get(name)),
                      top,
                      "the design variable %s has several values: export one",
                      TextFile.quote(name)));
        });
    file.check(
        (long) traces.size() * file.lines().size() <= TextFile.MAX_LINES,
        top,
        "the traces are past the limit of %,d values",
        TextFile.MAX_LINES);
    List<Line> lines = new ArrayList<>();
    lines.add(
        TextFile.row(
            top.number(),
            joined(
                shared.stream().map(headings::get),
                swept.stream().map(name -> name.equals("Freq") ? name : name + " [deg]"),
                quantities.stream())));
    for (Line line :
        Words.uncommented(file).stream().filter(line -> line.number() > top.number()).toList()) {
      List<String> cells = Table.cellsLike(top, line);
      file.check(
          cells.size() == headings.size(),
          line,
          "the row has %d cells, and the header has %d",
          cells.size(),
          headings.size());
      traces.forEach(
          (variables, columns) ->
              lines.add(
                  TextFile.row(
                      line.number(),
                      joined(
                          shared.stream().map(cells::get),
                          swept.stream().map(name -> variables.getOrDefault(name, "")),
                          columns.values().stream().map(cells::get)))));
    }
    return file.withLines(lines);
  }

  private static List<String> joined(
      Stream<String> first, Stream<String> second, Stream<String> third) {
    return Stream.concat(Stream.concat(first, second), third).toList();
  }
}

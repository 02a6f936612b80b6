package org.arraymend.cli.papers;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Method;
import org.arraymend.formats.Csv;
import org.arraymend.report.Json;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;

/**
 * Cases that were run again, for people and for scripts.
 *
 * @param cases in the order of their papers
 * @param runs how many seeds each heuristic had
 * @param stoppedEarly whether a cancel or a time limit left cases out
 * @param seconds wall time
 */
public record Reruns(List<Rerun> cases, int runs, boolean stoppedEarly, double seconds) {
  private static final String LEGEND =
      """
      Levels are in dB. Claim: the paper's sidelobe level. Needs: the narrowest region at which any
      weights on the old positions reach it. Their: what the paper's printed weights give. SLL, FNBW,
      Null (the shallowest) and Mask: our run of the paper's method and objective, with the median
      mask level of %s. By mask: the same with the objective 'mask'. Bound: the level that no
      weights on the old positions get under, with the paper's nulls, in a region as wide as At.
      """;

  /** A table for each paper, without the columns that none of its cases has. */
  public String text() {
    var text = new StringBuilder();
    for (Paper paper : cases.stream().map(Rerun::paper).distinct().toList()) {
      List<Rerun> own = cases.stream().filter(rerun -> rerun.paper().equals(paper)).toList();
      text.append(paper.id()).append(": ").append(paper.citation()).append("\n\n");
      text.append(table(own)).append('\n');
    }
    return text + LEGEND.formatted(Numbers.count(runs, "seed"));
  }

  public JsonObject json() {
    JsonObject json = Json.document();
    json.addProperty("runs", runs);
    json.add("cases", Json.array(cases, Reruns::json));
    json.add("warnings", Json.strings(warnings()));
    json.addProperty("stoppedEarly", stoppedEarly);
    json.add("seconds", Json.number(seconds));
    return json;
  }

  /** The texts by file name. */
  public Map<String, String> files() {
    List<String> headings = new ArrayList<>(List.of("paper", "case", "optimizer", "objective"));
    Stream.of(Column.values()).map(Column::csvName).forEach(headings::add);
    headings.addAll(List.of("shortfalls", "command"));
    var csv = new StringBuilder(Csv.lineOf(headings));
    for (Rerun rerun : cases) {
      Method method = rerun.ours().job().method();
      List<Object> cells = new ArrayList<>(List.of(rerun.paper().id(), rerun.published().name()));
      cells.addAll(List.of(method.optimizer(), method.objective()));
      Stream.of(Column.values()).forEach(column -> cells.add(column.of(rerun)));
      cells.addAll(List.of(String.join(" ", rerun.ours().shortfalls()), rerun.command()));
      csv.append(Csv.lineOf(cells));
    }
    return Map.of("results.csv", csv.toString(), "result.json", Json.text(json()));
  }

  public List<String> warnings() {
    return stoppedEarly
        ? List.of("It was stopped early: these are the cases that had finished.")
        : List.of();
  }

  private static TextTable table(List<Rerun> reruns) {
    List<Column> columns =
        Stream.of(Column.values())
            .filter(column -> reruns.stream().anyMatch(rerun -> column.of(rerun).isPresent()))
            .toList();
    List<String> headings = new ArrayList<>(List.of("Case", "Method"));
    columns.forEach(column -> headings.add(column.heading()));
    var table = new TextTable(headings).leftColumns(2);
    for (Rerun rerun : reruns) {
      List<String> cells = new ArrayList<>(List.of(rerun.published().name(), method(rerun)));
      columns.forEach(column -> cells.add(Numbers.figure(column.of(rerun))));
      table.row(cells);
    }
    return table;
  }

  private static String method(Rerun rerun) {
    Method method = rerun.ours().job().method();
    return rerun
        .ours()
        .correction()
        .map(
            found ->
                found.redesigned()
                    ? method.optimizer() + ", " + found.state().layout().size() + " moved"
                    : method.optimizer() + ", " + method.objective())
        .orElse("no weights exist");
  }

  private static JsonObject json(Rerun rerun) {
    Method method = rerun.ours().job().method();
    var json = new JsonObject();
    json.addProperty("paper", rerun.paper().id());
    json.addProperty("case", rerun.published().name());
    json.addProperty("optimizer", method.optimizer());
    json.addProperty("objective", method.objective());
    json.addProperty(
        "redesigned", rerun.ours().correction().filter(Correction::redesigned).isPresent());
    for (Column column : Column.values()) {
      json.add(column.jsonName(), Json.number(column.of(rerun)));
    }
    json.add("shortfalls", Json.strings(rerun.ours().shortfalls()));
    json.addProperty("command", rerun.command());
    return json;
  }
}

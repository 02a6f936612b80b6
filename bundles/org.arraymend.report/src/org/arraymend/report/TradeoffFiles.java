package org.arraymend.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.formats.Csv;

/** The files of a trade-off, as texts by file name. */
public final class TradeoffFiles {
  private TradeoffFiles() {}

  /** tradeoff.csv, and result.json, which holds the weights too. */
  public static Map<String, String> of(Tradeoff tradeoff) {
    return Map.of(
        "tradeoff.csv", csv(tradeoff), "result.json", Json.text(TradeoffJson.of(tradeoff)));
  }

  private static String csv(Tradeoff tradeoff) {
    List<Object> header = new ArrayList<>(List.of("beamwidth_deg"));
    TradeoffText.COLUMNS.forEach(column -> header.add(column.csvName()));
    header.add("goal_met");
    List<TradeoffText.Column> later = new ArrayList<>(TradeoffText.LATER_COLUMNS);
    if (TradeoffText.isMasked(tradeoff)) {
      later.addAll(TradeoffText.MARGIN_COLUMNS);
    }
    later.forEach(column -> header.add(column.csvName()));
    var text = new StringBuilder(Csv.lineOf(header));
    for (Result result : tradeoff.results()) {
      List<Object> row = new ArrayList<>();
      row.add(result.job().problem().region().widthDeg());
      TradeoffText.COLUMNS.forEach(column -> row.add(column.value().apply(result)));
      row.add(result.goalMet());
      later.forEach(column -> row.add(column.value().apply(result)));
      text.append(Csv.lineOf(row));
    }
    return text.toString();
  }
}

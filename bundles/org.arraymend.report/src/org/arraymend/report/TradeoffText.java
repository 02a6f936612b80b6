package org.arraymend.report;

import static org.arraymend.report.Numbers.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;

/** A trade-off for people: one row for each beamwidth. */
public final class TradeoffText {
  /** The columns after the beamwidth, in the table and in the CSV file alike. */
  static final List<Column> COLUMNS =
      List.of(
          new Column("Damaged (dB)", "damaged_mask_db", r -> r.damaged().figures().maskDb()),
          corrected("Corrected (dB)", "corrected_mask_db", Figures::maskDb),
          new Column(
              "Bound (dB)",
              "bound_db",
              r -> ResultJson.levelOf(r.correction().flatMap(Correction::bound))),
          corrected("HPBW (°)", "hpbw_deg", Figures::hpbwDeg),
          corrected("Directivity (dBi)", "directivity_dbi", Figures::directivityDbi),
          corrected("EIRP (dB)", "eirp_db", Figures::eirpDb));

  record Column(String heading, String csvName, Function<Result, OptionalDouble> value) {}

  private TradeoffText() {}

  public static String of(Tradeoff tradeoff, Angles angles) {
    boolean relaxed =
        tradeoff.results().stream()
            .flatMap(result -> result.correction().flatMap(Correction::bound).stream())
            .anyMatch(Bound::fromRelaxation);
    return ResultText.headline(tradeoff.job().problem(), angles)
        + "\n"
        + table(tradeoff)
        + "\nThe levels are the highest outside a main-lobe region of that width.\n"
        + (relaxed ? "The bounds come from a relaxation, so they may be out of reach.\n" : "")
        + (tradeoff.stoppedEarly() ? "Stopped early: the last row is the best so far.\n" : "");
  }

  /** Under headings. A row that misses a constraint ends in a remark. */
  public static TextTable table(Tradeoff tradeoff) {
    List<String> headings = new ArrayList<>(List.of("Beamwidth (°)"));
    COLUMNS.forEach(column -> headings.add(column.heading()));
    boolean remarks = !tradeoff.results().stream().allMatch(Result::goalMet);
    if (remarks) {
      headings.add("Constraints");
    }
    TextTable table = new TextTable(headings).leftColumns(0);
    for (Result result : tradeoff.results()) {
      List<String> cells = new ArrayList<>();
      cells.add(figure(result.job().problem().region().widthDeg()));
      COLUMNS.forEach(column -> cells.add(figure(column.value().apply(result))));
      if (remarks) {
        cells.add(result.goalMet() ? "met" : "NOT MET");
      }
      table.row(cells);
    }
    return table;
  }

  private static Column corrected(
      String heading, String csvName, Function<Figures, OptionalDouble> figure) {
    return new Column(
        heading,
        csvName,
        result ->
            result
                .correction()
                .map(correction -> figure.apply(correction.state().figures()))
                .orElse(OptionalDouble.empty()));
  }
}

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
  /** The columns after the beamwidth. The CSV file has the later ones after {@code goal_met}. */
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

  static final List<Column> LATER_COLUMNS =
      List.of(
          corrected("Efficiency (dB)", "efficiency_db", Figures::efficiencyDb),
          corrected("Sidelobes (dB)", "sll_db", Figures::sllDb));

  /** Under a mask, these take the place of the three mask levels in the table. */
  static final List<Column> MARGIN_COLUMNS =
      List.of(
          new Column("Damaged (dB)", "damaged_margin_db", r -> r.damaged().spec().marginDb()),
          new Column("Corrected (dB)", "margin_db", r -> r.corrected(s -> s.spec().marginDb())),
          new Column(
              "Bound (dB)",
              "margin_bound_db",
              r -> r.correction().map(c -> c.proof().marginDb()).orElse(OptionalDouble.empty())));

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
        + (isMasked(tradeoff)
            ? "\nThe margins are under the mask, lifted inside a main-lobe region of that width.\n"
            : "\nThe levels are the highest outside a main-lobe region of that width.\n")
        + "EIRP and efficiency, which each level costs, are against the healthy array.\n"
        + (relaxed ? "The bounds come from a relaxation, so they may be out of reach.\n" : "")
        + (tradeoff.stoppedEarly() ? "Stopped early: the last row is the best so far.\n" : "");
  }

  /** Under headings. A row that misses a constraint ends in a remark. */
  public static TextTable table(Tradeoff tradeoff) {
    List<String> headings = new ArrayList<>(List.of("Beamwidth (°)"));
    List<Column> columns = new ArrayList<>(COLUMNS);
    columns.addAll(LATER_COLUMNS);
    for (int k = 0; isMasked(tradeoff) && k < MARGIN_COLUMNS.size(); k++) {
      columns.set(k, MARGIN_COLUMNS.get(k));
    }
    columns.forEach(column -> headings.add(column.heading()));
    boolean remarks = !tradeoff.results().stream().allMatch(Result::goalMet);
    if (remarks) {
      headings.add(isMasked(tradeoff) ? "Goal" : "Constraints");
    }
    TextTable table = new TextTable(headings).leftColumns(0);
    for (Result result : tradeoff.results()) {
      List<String> cells = new ArrayList<>();
      cells.add(figure(result.job().problem().region().widthDeg()));
      columns.forEach(column -> cells.add(figure(column.value().apply(result))));
      if (remarks) {
        cells.add(result.goalMet() ? "met" : "NOT MET");
      }
      table.row(cells);
    }
    return table;
  }

  private static Column corrected(
      String heading, String csvName, Function<Figures, OptionalDouble> figure) {
    return new Column(heading, csvName, r -> r.corrected(state -> figure.apply(state.figures())));
  }

  static boolean isMasked(Tradeoff tradeoff) {
    return tradeoff.job().problem().specifiedMask().isPresent();
  }
}

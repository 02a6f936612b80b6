package org.arraymend.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;

/** A beam table for people. */
public final class BeamTableText {
  /**
   * One figure of each beam.
   *
   * @param heading with its unit
   * @param csvName in beams.csv
   */
  record Column(String heading, String csvName, Function<Result, OptionalDouble> value) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("Damaged SLL dB", "damaged_sll_db", r -> r.damaged().figures().sllDb()),
          corrected("SLL dB", "sll_db", state -> state.figures().sllDb()),
          corrected("Margin dB", "margin_db", state -> state.spec().marginDb()),
          corrected("Grating dB", "grating_lobe_db", state -> state.spec().gratingLobeDb()),
          corrected("HPBW °", "hpbw_deg", state -> state.figures().hpbwDeg()),
          corrected(
              "Directivity dBi", "directivity_dbi", state -> state.figures().directivityDbi()),
          corrected("EIRP dB", "eirp_db", state -> state.figures().eirpDb()));

  private BeamTableText() {}

  /** The whole text but the warnings, which belong on standard error. */
  public static String of(BeamTable table, Angles angles) {
    return headline(table)
        + "\n"
        + worst(table, angles).map(line -> line + "\n").orElse("")
        + "\n"
        + rows(table, angles);
  }

  /** How many beams meet their goal. */
  public static String headline(BeamTable table) {
    int skipped = table.directions().size() - table.results().size();
    return "Goal met for %s of %s%s"
        .formatted(
            table.results().size() - table.missed().size(),
            Numbers.count(table.directions().size(), "beam"),
            skipped > 0 ? "; stopped with " + skipped + " not done" : "");
  }

  /** A sentence that names the worst beam, if any was done. */
  public static Optional<String> worst(BeamTable table, Angles angles) {
    return table
        .worst()
        .map(
            place -> {
              Result result = table.results().get(place);
              OptionalDouble eirp = result.corrected(state -> state.figures().eirpDb());
              return "The worst is %s. Goal %s%s."
                  .formatted(
                      name(table, place, angles),
                      VerdictText.headline(result).orElse("met"),
                      eirp.isPresent() ? "; EIRP " + Numbers.figure(eirp) + " dB" : "");
            });
  }

  /** Such as "beam 3 (θ = 75.00°)", for a beam that was done. */
  public static String name(BeamTable table, int place, Angles angles) {
    return "beam " + (place + 1) + " (" + direction(table, place, angles) + ")";
  }

  /** A row for each beam that was done, with the figures that any of them has. */
  public static TextTable rows(BeamTable table, Angles angles) {
    List<Column> shown =
        COLUMNS.stream()
            .filter(
                column -> table.results().stream().anyMatch(r -> column.value.apply(r).isPresent()))
            .toList();
    List<String> headings = new ArrayList<>(List.of("Beam", "Steering", "Goal"));
    shown.forEach(column -> headings.add(column.heading));
    TextTable rows = new TextTable(headings).leftColumns(3);
    for (int place = 0; place < table.results().size(); place++) {
      Result result = table.results().get(place);
      List<String> cells =
          new ArrayList<>(
              List.of(
                  String.valueOf(place + 1),
                  direction(table, place, angles),
                  result.goalMet() ? "met" : "MISSED"));
      shown.forEach(column -> cells.add(Numbers.figure(column.value.apply(result))));
      rows.row(cells);
    }
    return rows;
  }

  static List<Column> columns() {
    return COLUMNS;
  }

  private static String direction(BeamTable table, int place, Angles angles) {
    return angles.show(
        table.directions().get(place), table.results().get(place).damaged().layout());
  }

  private static Column corrected(
      String heading, String csvName, Function<State, OptionalDouble> figure) {
    return new Column(heading, csvName, result -> result.corrected(figure));
  }
}

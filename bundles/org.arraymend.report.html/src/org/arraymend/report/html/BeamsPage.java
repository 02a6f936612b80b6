package org.arraymend.report.html;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.engine.Result;
import org.arraymend.plots.results.BeamPlots;
import org.arraymend.plots.results.Verdict;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.report.Angles;
import org.arraymend.report.BeamTable;
import org.arraymend.report.BeamTableText;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultText;

/** The report of a beam table. */
final class BeamsPage {
  private final BeamTable table;
  private final Angles angles;

  BeamsPage(BeamTable table, Angles angles) {
    this.table = table;
    this.angles = angles;
  }

  /** {@code warnings} name the beams that they hold for. */
  Page page(Origin origin, List<String> warnings) {
    var page =
        new Page("Beam table", origin.title(), Numbers.count(table.directions().size(), "beam"));
    List<String> sentences = new ArrayList<>(BeamTableText.worst(table, angles).stream().toList());
    if (!table.missed().isEmpty()) {
      List<Integer> numbers = table.missed().stream().map(place -> place + 1).toList();
      sentences.add(
          (numbers.size() == 1 ? "Missed in beam " : "Missed in beams ")
              + Numbers.ranges(numbers)
              + ".");
    }
    Tone met = table.stoppedEarly() ? Tone.PLAIN : Tone.GOOD;
    page.verdict(
        table.missed().isEmpty() ? met : Tone.BAD, BeamTableText.headline(table), sentences);
    page.warnings(warnings);
    table.worst().ifPresent(place -> addBeams(page, place));
    page.howToRepeat(
        origin.command(),
        table.results().isEmpty()
            ? RunFacts.of(origin)
            : RunFacts.of(origin, table.results().getFirst()));
    return page;
  }

  private void addBeams(Page page, int worstPlace) {
    page.section("Level and gain against scan");
    BeamPlots.of(table, angles).forEach(page::figure);
    page.table(BeamTableText.rows(table, angles));
    page.paragraph("The weights and codes of each beam are in beams.csv.");
    Result worst = table.results().get(worstPlace);
    page.section("The worst: " + BeamTableText.name(table, worstPlace, angles));
    page.paragraph(ResultText.headline(worst.job().problem(), angles));
    page.verdict(Verdict.of(worst));
    PatternFigures.of(worst, angles).addTo(page);
    new WeightFigures(worst).addPlots(page);
  }
}

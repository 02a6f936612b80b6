package org.arraymend.report.html;

import static org.arraymend.report.html.ResultPage.withUnit;
import static org.arraymend.sweep.SweepText.percent;
import static org.arraymend.sweep.SweepText.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.engine.Result;
import org.arraymend.plots.results.SweepPlots;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.report.Angles;
import org.arraymend.report.FaultText;
import org.arraymend.report.Numbers;
import org.arraymend.report.html.Page.Tile;
import org.arraymend.sweep.Group;
import org.arraymend.sweep.Group.Figure;
import org.arraymend.sweep.SweepPlan;
import org.arraymend.sweep.SweepSummary;
import org.arraymend.sweep.SweepText;

/** The report of a sweep. */
final class SweepPage {
  private static final int CRITICAL_LISTED = 10;

  private final SweepSummary sweep;
  private final SweepPlan plan;
  private final Angles angles;
  private final SweepPlots plots;

  SweepPage(SweepSummary sweep, Angles angles) {
    this.sweep = sweep;
    this.angles = angles;
    plan = sweep.plan();
    plots = new SweepPlots(sweep);
  }

  Page page() {
    var page = new Page("Failure sweep", plan.origin().title(), SweepText.headline(sweep));
    if (sweep.cases() == 0) {
      page.verdict(Tone.PLAIN, "No case has been done", List.of());
    } else {
      addVerdict(page);
      page.warnings(plan.warnings());
      addShares(page);
      addDistributions(page);
      addCritical(page);
      page.section("The worst cases");
      page.table(SweepText.worst(sweep));
      sweep.worstCorrection().ifPresent(worst -> addWorst(page, worst));
    }
    page.howToRepeat(plan.origin().command(), RunFacts.of(plan));
    return page;
  }

  private void addVerdict(Page page) {
    long before = sweep.groups().stream().mapToLong(group -> group.before().met()).sum();
    long after = sweep.groups().stream().mapToLong(group -> group.after().met()).sum();
    List<String> sentences = new ArrayList<>();
    sentences.add(SweepText.goal(plan) + " " + SweepText.specification(plan));
    widths().ifPresent(sentences::add);
    sentences.addAll(SweepText.trouble(sweep));
    boolean allGood = after == sweep.cases() && !sweep.stoppedEarly();
    page.verdict(
        allGood ? Tone.GOOD : after == 0 ? Tone.BAD : Tone.PLAIN,
        "%s of %s cases meet the specification once corrected (%s as damaged)"
            .formatted(whole(after), whole(sweep.cases()), before == 0 ? "none" : whole(before)),
        sentences);
    if (sweep.groups().size() == 1) {
      Group group = sweep.groups().getFirst();
      page.tiles(
          List.of(
              new Tile(
                  "In specification",
                  percent(group.after().value()),
                  List.of("damaged " + percent(group.before().value()))),
              plan.isMasked()
                  ? tile("Least margin", Figure.CORRECTED_MARGIN, 0, " dB")
                  : tile("Worst mask level", Figure.CORRECTED_MASK, 100, " dB"),
              thirdTile(),
              tile("Lowest EIRP", Figure.CORRECTED_EIRP, 0, " dB")));
    }
  }

  private Tile thirdTile() {
    if (plan.isMasked()) {
      return tile("Least if left damaged", Figure.DAMAGED_MARGIN, 0, " dB");
    }
    return plan.holdsRegion()
        ? tile("Worst if left damaged", Figure.DAMAGED_MASK, 100, " dB")
        : tile("Widest main lobe", Figure.BEAMWIDTH, 100, "°");
  }

  /** Almost any case meets a level if its beam may widen, so the verdict must say by how much. */
  private Optional<String> widths() {
    OptionalDouble widest =
        sweep.groups().stream()
            .flatMapToDouble(group -> group.distribution(Figure.BEAMWIDTH).percentile(100).stream())
            .max();
    return plan.holdsRegion() || plan.isMasked() || widest.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The corrections take a main-lobe region of up to %s, against %s° when healthy."
                .formatted(withUnit(widest, "°"), Numbers.figure(plan.beamwidthDeg())));
  }

  private Tile tile(String label, Figure figure, int percent, String unit) {
    var values = sweep.groups().getFirst().distribution(figure);
    return new Tile(
        label,
        withUnit(values.percentile(percent), unit),
        List.of("median " + withUnit(values.percentile(50), unit)));
  }

  private void addShares(Page page) {
    page.section("Cases that meet the specification");
    plots.shares().ifPresent(page::figure);
    page.table(SweepText.shares(sweep));
  }

  private void addDistributions(Page page) {
    page.section("Distributions");
    plots.distributions().forEach(page::figure);
    sweep.groups().forEach(group -> page.table(SweepText.percentiles(plan, group)));
  }

  private void addCritical(Page page) {
    if (!sweep.critical().isEmpty()) {
      page.section("The most critical elements");
      plots.critical().ifPresent(page::figure);
      page.table(SweepText.critical(sweep, CRITICAL_LISTED));
    }
  }

  private void addWorst(Page page, Result worst) {
    page.section(
        "The worst case that has weights: " + FaultText.summary(worst.job().problem().faults()));
    PatternFigures.of(worst, angles).addTo(page);
    new WeightFigures(worst).addPlots(page);
  }
}

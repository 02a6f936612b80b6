package org.arraymend.report.html;

import static org.arraymend.report.Numbers.figure;
import static org.arraymend.report.html.ResultPage.withUnit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Comparison.CurvePoint;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Summary;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.compare.ComparisonText;
import org.arraymend.engine.Result;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultText;
import org.arraymend.report.TextTable;
import org.arraymend.report.html.Page.Plot;
import org.arraymend.report.html.Page.Tone;
import org.arraymend.report.html.svg.Axis;
import org.arraymend.report.html.svg.Chart;
import org.arraymend.report.html.svg.Pen;
import org.arraymend.sweep.SweepText;

/** The report of a comparison of optimizers. */
final class ComparisonPage {
  private static final int LONGEST_NAME = 30;

  private final Comparison comparison;
  private final Angles angles;
  private final Terms terms;
  private final List<Standing> ranked;

  ComparisonPage(Comparison comparison, Angles angles) {
    this.angles = angles;
    this.comparison = comparison;
    terms = comparison.terms();
    ranked = comparison.ranked();
  }

  Page page(Origin origin) {
    String subject =
        "%s, %s each, at a beamwidth of %s°"
            .formatted(
                Numbers.count(terms.entrants().size(), "optimizer"),
                Numbers.count(terms.runs(), "run"),
                figure(terms.beamwidthDeg()));
    var page = new Page("Comparison", origin.title(), subject);
    addVerdict(page);
    page.warnings(terms.warnings());
    if (!ranked.isEmpty()) {
      page.section("Mask levels");
      page.figure(
          "The mask level of every run, measured afresh from its weights. Lower is better.",
          new Plot("levels", spread()));
      page.table(ComparisonText.standings(comparison));
    }
    comparison.best().ifPresent(best -> addBest(page, best));
    if (ranked.stream().anyMatch(standing -> !standing.curve().isEmpty())) {
      page.section("Convergence");
      page.figure(
          "The median over the runs of the lowest cost so far, for the optimizers that search.",
          new Plot("convergence", convergence()));
    }
    if (!comparison.pairs().isEmpty()) {
      page.section("Are the differences real?");
      page.paragraph(
          "Two-sided Mann-Whitney tests on the mask levels, adjusted over all pairs by Holm's method.");
      page.table(ComparisonText.tests(comparison));
    }
    page.howToRepeat(origin.command(), facts(origin));
    return page;
  }

  private void addVerdict(Page page) {
    List<String> sentences = new ArrayList<>();
    if (!comparison.complete()) {
      sentences.add(
          "These are only some of the runs: one shard, or a comparison that was stopped.");
    }
    sentences.addAll(terms.shortfalls());
    sentences.addAll(comparison.failures());
    if (ranked.isEmpty()) {
      page.verdict(Tone.BAD, "No optimizer gave weights", sentences);
      return;
    }
    sentences.add(
        "The damaged array stands at %s%s."
            .formatted(
                withUnit(terms.damagedMaskDb(), " dB"),
                terms.boundDb().isEmpty()
                    ? ""
                    : ", and no weights for it get below " + withUnit(terms.boundDb(), " dB")));
    Standing best = ranked.getFirst();
    if (ranked.size() > 1) {
      sentences.add(runnerUp(best, ranked.get(1)));
    }
    for (Standing standing : ranked) {
      long outside = standing.runs().size() - standing.runsWithinConstraints();
      if (outside > 0) {
        sentences.add(
            "%s misses a null or a limit in %s of %s, which rank last."
                .formatted(
                    standing.label(), outside, Numbers.count(standing.runs().size(), "run")));
      }
    }
    if (best.runs().stream().anyMatch(Run::redesigned)) {
      sentences.add(best.label() + " moves elements: that is a redesign, and no field repair.");
    }
    page.verdict(
        Tone.PLAIN,
        best.label()
            + " leads, with a median mask level of "
            + figure(levels(best).median())
            + " dB",
        sentences);
  }

  private void addBest(Page page, Result best) {
    page.section(
        "The best run of %s, with seed %s"
            .formatted(ranked.getFirst().label(), best.job().method().seed()));
    page.paragraph(ResultText.headline(best.job().problem(), angles));
    PatternFigures.of(best, angles).addTo(page);
    new WeightFigures(best).addPlots(page);
  }

  private String runnerUp(Standing best, Standing next) {
    List<String> both = List.of(best.label(), next.label());
    String test =
        comparison.pairs().stream()
            .filter(pair -> both.contains(pair.first()) && both.contains(pair.second()))
            .map(
                pair ->
                    pair.winner().isPresent()
                        ? "; the difference is significant"
                        : "; these runs are too few or too alike to prove a difference")
            .findAny()
            .orElse("");
    return "Next is %s at %s dB%s.".formatted(next.label(), figure(levels(next).median()), test);
  }

  private String spread() {
    List<Standing> upward = ranked.reversed();
    DoubleStream all = ranked.stream().flatMap(s -> s.runs().stream()).mapToDouble(Run::maskDb);
    var chart =
        new Chart(
            Axis.around("Mask level (dB)", DoubleStream.concat(all, terms.boundDb().stream()), 0.5),
            Axis.ofNames("", upward.stream().map(ComparisonPage::name).toList()),
            20 + 28 * upward.size());
    for (int row = 0; row < upward.size(); row++) {
      Summary levels = levels(upward.get(row));
      double[] runs = upward.get(row).runs().stream().mapToDouble(Run::maskDb).toArray();
      double[] rows = new double[runs.length];
      Arrays.fill(rows, row);
      chart.level(
          "Quartiles",
          levels.lowerQuartile(),
          levels.upperQuartile(),
          row,
          new Pen("#b9d9ee", 13, "9999"));
      chart.dots("Run", runs, rows, Pen.CORRECTED.withWidth(5));
      double[] median = {levels.median(), levels.median()};
      chart.line("Median", median, new double[] {row - 0.33, row + 0.33}, Pen.MASK.withWidth(1.8));
    }
    terms.boundDb().ifPresent(db -> chart.upright("Bound", db, Pen.BOUND));
    terms.damagedMaskDb().ifPresent(db -> chart.upright("Damaged", db, Pen.DAMAGED));
    return chart.svg("Mask levels by optimizer");
  }

  private String convergence() {
    List<Standing> searching = ranked.stream().filter(s -> !s.curve().isEmpty()).toList();
    List<CurvePoint> points = searching.stream().flatMap(s -> s.curve().stream()).toList();
    var spent = points.stream().mapToLong(CurvePoint::evaluations).summaryStatistics();
    var chart =
        new Chart(
            Axis.ofDecades("Evaluations", spent.getMin(), spent.getMax()),
            Axis.around("Objective (dB)", points.stream().mapToDouble(p -> p.cost().median()), 0.5),
            260);
    for (int k = 0; k < searching.size(); k++) {
      List<CurvePoint> curve = searching.get(k).curve();
      chart.line(
          name(searching.get(k)),
          curve.stream().mapToDouble(point -> Math.log10(point.evaluations())).toArray(),
          curve.stream().mapToDouble(point -> point.cost().median()).toArray(),
          Pen.series(k));
    }
    return chart.svg("Convergence of each optimizer");
  }

  private TextTable facts(Origin origin) {
    TextTable facts = RunFacts.of(origin);
    terms
        .entrants()
        .forEach(e -> facts.row("Optimizer", RunFacts.withSettings(e.optimizer(), e.settings())));
    facts.row("Objective", RunFacts.withSettings(terms.objective(), terms.objectiveSettings()));
    facts.row("Budget", SweepText.whole(terms.evaluations()) + " evaluations for each run");
    facts.row("Seeds", terms.firstSeed() + " to " + (terms.firstSeed() + terms.runs() - 1));
    return facts;
  }

  private static String name(Standing standing) {
    String label = standing.label();
    return label.length() <= LONGEST_NAME ? label : label.substring(0, LONGEST_NAME - 1) + "…";
  }

  private static Summary levels(Standing standing) {
    return standing.maskDb().orElseThrow();
  }
}

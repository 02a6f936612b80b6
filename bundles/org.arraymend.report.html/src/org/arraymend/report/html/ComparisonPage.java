package org.arraymend.report.html;

import static org.arraymend.report.Numbers.figure;
import static org.arraymend.report.html.ResultPage.withUnit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Comparison.Margins;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Summary;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.compare.ComparisonText;
import org.arraymend.engine.Result;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.results.ComparisonPlots;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultText;
import org.arraymend.report.TextTable;
import org.arraymend.sweep.SweepText;

/** The report of a comparison of optimizers. */
final class ComparisonPage {
  private final Comparison comparison;
  private final Angles angles;
  private final Terms terms;
  private final List<Standing> ranked;
  private final String figureName;

  ComparisonPage(Comparison comparison, Angles angles) {
    this.angles = angles;
    this.comparison = comparison;
    terms = comparison.terms();
    ranked = comparison.ranked();
    figureName = terms.margins().isPresent() ? "margin" : "mask level";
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
    List<Illustration> plots = ComparisonPlots.of(comparison);
    if (!ranked.isEmpty()) {
      page.section("The " + figureName + " of each run");
      page.figure(plots.getFirst());
      page.table(ComparisonText.standings(comparison));
    }
    if (plots.size() > 1) {
      page.section("Convergence");
      page.figure(plots.getLast());
    }
    if (!comparison.pairs().isEmpty()) {
      page.section("Are the differences real?");
      page.paragraph(
          "Two-sided Mann-Whitney tests on the %ss, adjusted over all pairs by Holm's method."
              .formatted(figureName));
      page.table(ComparisonText.tests(comparison));
    }
    comparison.best().ifPresent(best -> addBest(page, best));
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
    OptionalDouble bound = terms.margins().map(Margins::boundDb).orElse(terms.boundDb());
    sentences.add(
        "The damaged array stands at %s%s."
            .formatted(
                withUnit(
                    terms.margins().map(Margins::damagedDb).orElse(terms.damagedMaskDb()), " dB"),
                bound.isEmpty()
                    ? ""
                    : ", and no weights for it get past " + withUnit(bound, " dB")));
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
            + " leads, with a median "
            + figureName
            + " of "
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

  private static Summary levels(Standing standing) {
    return ComparisonPlots.figuresOf(standing);
  }
}

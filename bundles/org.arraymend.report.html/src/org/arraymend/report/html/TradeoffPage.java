package org.arraymend.report.html;

import static org.arraymend.report.Numbers.figure;
import static org.arraymend.report.html.ResultPage.withUnit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.arraymend.core.problem.Figures;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.plots.Pen;
import org.arraymend.plots.pattern.Patterns;
import org.arraymend.plots.pattern.Trace;
import org.arraymend.plots.results.TradeoffPlots;
import org.arraymend.plots.results.Verdict.Tone;
import org.arraymend.report.Angles;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultText;
import org.arraymend.report.TradeoffText;

/** The report of a trade-off between beamwidth, level and gain. */
final class TradeoffPage {
  private final Tradeoff tradeoff;
  private final Angles angles;
  private final List<Result> results;
  private final List<Result> solved;
  private final Figures healthy;
  private final boolean masked;

  TradeoffPage(Tradeoff tradeoff, Angles angles) {
    this.tradeoff = tradeoff;
    this.angles = angles;
    results = tradeoff.results();
    solved = results.stream().filter(r -> r.correction().isPresent() && r.goalMet()).toList();
    healthy = results.getFirst().healthy().figures();
    masked = tradeoff.job().problem().specifiedMask().isPresent();
  }

  Page page(Origin origin) {
    var page =
        new Page(
            "Trade-off", origin.title(), ResultText.headline(tradeoff.job().problem(), angles));
    addVerdict(page);
    page.warnings(results.stream().flatMap(r -> r.warnings().stream()).distinct().toList());
    page.section("Level and gain against beamwidth");
    TradeoffPlots.of(tradeoff).forEach(page::figure);
    page.table(TradeoffText.table(tradeoff));
    if (!solved.isEmpty()) {
      addPatterns(page);
    }
    page.howToRepeat(origin.command(), RunFacts.of(origin, results.getFirst()));
    return page;
  }

  private void addVerdict(Page page) {
    List<String> sentences = new ArrayList<>();
    if (tradeoff.stoppedEarly()) {
      sentences.add("The run was stopped early, so wider regions may be missing.");
    }
    results.stream()
        .filter(result -> !result.goalMet())
        .findFirst()
        .map(
            first ->
                "The constraints are missed at %s of %s widths. At %s°: %s"
                    .formatted(
                        results.size() - solved.size(),
                        results.size(),
                        figure(width(first)),
                        first.shortfalls().getFirst()))
        .ifPresent(sentences::add);
    if (solved.isEmpty()) {
      page.verdict(Tone.BAD, "No width has weights that meet the constraints", sentences);
      return;
    }
    if (!masked) {
      healthy.sllDb().ifPresent(level -> sentences.addFirst(restoring(level)));
    }
    String headline =
        solved.size() == 1
            ? (masked ? "A margin of " : "A mask level of ") + point(solved.getFirst())
            : (masked ? "Margins from " : "From ")
                + point(solved.getFirst())
                + " to "
                + point(solved.getLast());
    page.verdict(Tone.PLAIN, headline, sentences);
  }

  private String restoring(double healthyDb) {
    String level = "the healthy sidelobe level of " + figure(healthyDb) + " dB";
    return solved.stream()
        .filter(result -> after(result, Figures::maskDb).orElse(0) <= healthyDb + 0.005)
        .findFirst()
        .map(
            r ->
                "The narrowest of these widths that restores "
                    + level
                    + " is "
                    + figure(width(r))
                    + "°.")
        .orElse("None of these widths restores " + level + ".");
  }

  private void addPatterns(Page page) {
    page.section("Patterns");
    int[] shown = IntStream.of(0, solved.size() / 2, solved.size() - 1).distinct().toArray();
    List<Trace> traces = new ArrayList<>();
    for (int k = 0; k < shown.length; k++) {
      Result result = solved.get(shown[k]);
      traces.add(
          Trace.of(
              "Corrected at " + figure(width(result)) + "°",
              Pen.series(k).withWidth(1.3),
              result.job().problem(),
              result.correction().orElseThrow().state()));
    }
    new PatternFigures(Patterns.of(solved.getLast().job().problem(), traces), angles).addCuts(page);
    Result middle = solved.get(solved.size() / 2);
    page.section("The correction at " + figure(width(middle)) + "°");
    PatternFigures.of(middle, angles).addMaps(page);
    new WeightFigures(middle).addPlots(page);
  }

  private String point(Result result) {
    OptionalDouble level =
        masked
            ? result.corrected(state -> state.spec().marginDb())
            : after(result, Figures::maskDb);
    return withUnit(level, " dB") + " at " + figure(width(result)) + "°";
  }

  private static OptionalDouble after(Result result, Function<Figures, OptionalDouble> figure) {
    return result.corrected(state -> figure.apply(state.figures()));
  }

  private static double width(Result result) {
    return result.job().problem().region().widthDeg();
  }
}

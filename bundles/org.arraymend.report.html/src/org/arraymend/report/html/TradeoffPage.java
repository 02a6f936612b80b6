package org.arraymend.report.html;

import static org.arraymend.report.Numbers.figure;
import static org.arraymend.report.html.ResultPage.withUnit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.problem.Figures;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.report.Angles;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultText;
import org.arraymend.report.TradeoffText;
import org.arraymend.report.html.Page.Plot;
import org.arraymend.report.html.Page.Tone;
import org.arraymend.report.html.svg.Axis;
import org.arraymend.report.html.svg.Chart;
import org.arraymend.report.html.svg.Pen;

/** The report of a trade-off between beamwidth, level and gain. */
final class TradeoffPage {
  private final Tradeoff tradeoff;
  private final Angles angles;
  private final List<Result> results;
  private final List<Result> solved;
  private final Figures healthy;
  private final double[] widths;

  TradeoffPage(Tradeoff tradeoff, Angles angles) {
    this.tradeoff = tradeoff;
    this.angles = angles;
    results = tradeoff.results();
    solved = results.stream().filter(r -> r.correction().isPresent() && r.goalMet()).toList();
    healthy = results.getFirst().healthy().figures();
    widths = results.stream().mapToDouble(TradeoffPage::width).toArray();
  }

  Page page(Origin origin) {
    var page =
        new Page(
            "Trade-off", origin.title(), ResultText.headline(tradeoff.job().problem(), angles));
    addVerdict(page);
    page.warnings(results.stream().flatMap(r -> r.warnings().stream()).distinct().toList());
    page.section("Level and gain against beamwidth");
    page.figure(
        "The mask level at each width of the main-lobe region.", new Plot("tradeoff", levels()));
    page.figure(
        "What each correction costs, relative to the healthy array.", new Plot("gain", gains()));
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
    healthy.sllDb().ifPresent(level -> sentences.addFirst(restoring(level)));
    String headline =
        solved.size() == 1
            ? "A mask level of " + point(solved.getFirst())
            : "From " + point(solved.getFirst()) + " to " + point(solved.getLast());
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

  private String levels() {
    double[] damaged = each(result -> result.damaged().figures().maskDb());
    double[] corrected = each(result -> after(result, Figures::maskDb));
    double[] bounds =
        each(
            r ->
                r.correction().flatMap(Correction::bound).stream()
                    .mapToDouble(b -> b.levelDb())
                    .findAny());
    Chart chart = chart("Mask level (dB)", 260, damaged, corrected, bounds);
    healthy.sllDb().ifPresent(db -> chart.level("Healthy sidelobe level", db, Pen.HEALTHY));
    chart.line("Damaged", widths, damaged, Pen.DAMAGED);
    marked(chart, "Corrected", corrected, Pen.CORRECTED);
    chart.line("Bound", widths, bounds, Pen.BOUND);
    return chart.svg("Mask level against beamwidth");
  }

  private String gains() {
    double healthyDbi = healthy.directivityDbi().orElse(Double.NaN);
    double[] directivity =
        Arrays.stream(each(r -> after(r, Figures::directivityDbi)))
            .map(dbi -> dbi - healthyDbi)
            .toArray();
    double[] eirp = each(result -> after(result, Figures::eirpDb));
    Chart chart = chart("Change (dB)", 170, directivity, eirp);
    if (healthy.directivityDbi().isPresent()) {
      marked(chart, "Directivity", directivity, Pen.series(0));
    }
    marked(chart, "EIRP", eirp, Pen.series(1));
    return chart.svg("Directivity and EIRP against beamwidth");
  }

  private void addPatterns(Page page) {
    page.section("Patterns");
    var patterns = new PatternFigures(tradeoff.job().problem(), angles);
    int[] shown = IntStream.of(0, solved.size() / 2, solved.size() - 1).distinct().toArray();
    for (int k = 0; k < shown.length; k++) {
      Result result = solved.get(shown[k]);
      patterns.trace(
          "Corrected at " + figure(width(result)) + "°",
          result.correction().orElseThrow().state(),
          Pen.series(k).withWidth(1.3));
    }
    patterns.addCuts(page);
    Result middle = solved.get(solved.size() / 2);
    page.section("The correction at " + figure(width(middle)) + "°");
    PatternFigures.of(middle, angles).addMaps(page);
    new WeightFigures(middle).addPlots(page);
  }

  private Chart chart(String label, double height, double[]... series) {
    return new Chart(
        Axis.around("Beamwidth (°)", Arrays.stream(widths), 0.01),
        Axis.around(label, Stream.of(series).flatMapToDouble(Arrays::stream), 1),
        height);
  }

  private void marked(Chart chart, String label, double[] values, Pen pen) {
    chart.line(label, widths, values, pen);
    chart.dots("", widths, values, pen.withWidth(widths.length > 60 ? 2 : 6));
  }

  private double[] each(Function<Result, OptionalDouble> value) {
    return results.stream().mapToDouble(result -> value.apply(result).orElse(Double.NaN)).toArray();
  }

  private static String point(Result result) {
    return withUnit(after(result, Figures::maskDb), " dB") + " at " + figure(width(result)) + "°";
  }

  private static OptionalDouble after(Result result, Function<Figures, OptionalDouble> figure) {
    return result
        .correction()
        .map(c -> figure.apply(c.state().figures()))
        .orElse(OptionalDouble.empty());
  }

  private static double width(Result result) {
    return result.job().problem().region().widthDeg();
  }
}

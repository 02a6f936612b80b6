package org.arraymend.report.html;

import static org.arraymend.report.Numbers.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.arraymend.core.problem.Figures;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Correction.Step;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tolerances;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultText;
import org.arraymend.report.html.Page.Plot;
import org.arraymend.report.html.Page.Tile;
import org.arraymend.report.html.Page.Tone;
import org.arraymend.report.html.svg.Axis;
import org.arraymend.report.html.svg.Chart;
import org.arraymend.report.html.svg.Pen;

/** The report of a correction or an analysis. */
final class ResultPage {
  private static final double ACCURACY_DB = 0.02;
  private static final int LEAST_STEPS_PLOTTED = 3;
  private static final int MOST_STEPS_PLOTTED = 1500;

  private final Result result;
  private final Angles angles;
  private final Figures healthy;
  private final Figures damaged;
  private final Optional<Figures> corrected;
  private final boolean hasFaults;

  ResultPage(Result result, Angles angles) {
    this.result = result;
    this.angles = angles;
    healthy = result.healthy().figures();
    damaged = result.damaged().figures();
    corrected = result.correction().map(correction -> correction.state().figures());
    hasFaults = !result.job().problem().faults().isEmpty();
  }

  /** A figure with its unit, or the word for one that does not exist. */
  static String withUnit(OptionalDouble value, String unit) {
    return value.isPresent() ? figure(value) + unit : Numbers.ABSENT;
  }

  Page page(Origin origin) {
    boolean analysis = corrected.isEmpty() && result.goalMet();
    var page =
        new Page(
            analysis ? "Analysis" : "Correction",
            origin.title(),
            ResultText.headline(result.job().problem(), angles));
    if (analysis) {
      page.verdict(Tone.PLAIN, asItIs(), List.of());
    } else {
      addVerdict(page);
    }
    page.tiles(
        List.of(
            tile("Sidelobe level", Figures::sllDb, " dB"),
            tile("Half-power beamwidth", Figures::hpbwDeg, "°"),
            tile("Directivity", Figures::directivityDbi, " dBi"),
            tile("EIRP", Figures::eirpDb, " dB")));
    page.warnings(result.warnings());
    page.section("Patterns");
    PatternFigures.of(result, angles).addTo(page);
    page.section("Figures");
    page.table(ResultText.figures(result, angles));
    page.notes(ResultText.notes(result, angles));
    result.job().tolerances().ifPresent(errors -> addSpreads(page, errors));
    page.section("Aperture and weights");
    var weights = new WeightFigures(result);
    weights.addPlots(page);
    weights.addTable(page);
    result.correction().ifPresent(correction -> addConvergence(page, correction));
    page.howToRepeat(origin.command(), RunFacts.of(origin, result));
    return page;
  }

  private String asItIs() {
    if (damaged.sllDb().isEmpty()) {
      return damaged.eirpDb().isEmpty() ? "The array radiates nothing" : "There is no sidelobe";
    }
    String level = "The highest sidelobe is at " + withUnit(damaged.sllDb(), " dB");
    return hasFaults && healthy.sllDb().isPresent()
        ? level + ", against " + withUnit(healthy.sllDb(), " dB") + " when healthy"
        : level;
  }

  private void addVerdict(Page page) {
    List<String> sentences = new ArrayList<>(result.shortfalls());
    if (result.correction().isEmpty()) {
      page.verdict(Tone.BAD, "Goal not met: no weights were found", sentences);
      return;
    }
    Correction correction = result.correction().get();
    String level = withUnit(correction.state().figures().maskDb(), " dB");
    sentences.add(
        "Outside a main-lobe region of %s, the highest level goes from %s to %s."
            .formatted(
                ResultText.region(result.job().problem().region()),
                withUnit(damaged.maskDb(), " dB"),
                level));
    correction
        .bound()
        .filter(bound -> !correction.redesigned())
        .ifPresent(
            bound ->
                sentences.add(
                    "No weights under the same constraints get below %s dB there%s."
                        .formatted(
                            figure(bound.levelDb()),
                            bound.fromRelaxation() ? ", and perhaps none reach it" : "")));
    boolean judged = result.targetDb().isPresent() || !result.goalMet();
    String outcome = result.goalMet() ? "Goal met" : "Goal not met";
    String headline =
        (correction.stoppedEarly() ? "Stopped early" : judged ? outcome : "Corrected")
            + (correction.redesigned() ? " by a redesign" : "");
    Tone tone =
        correction.stoppedEarly() || isWorseThanDamaged(correction) ? Tone.PLAIN : Tone.GOOD;
    page.verdict(result.goalMet() ? tone : Tone.BAD, headline + ": mask level " + level, sentences);
  }

  private boolean isWorseThanDamaged(Correction correction) {
    double after = correction.state().figures().maskDb().orElse(Double.NEGATIVE_INFINITY);
    return after > damaged.maskDb().orElse(Double.POSITIVE_INFINITY) + ACCURACY_DB;
  }

  private Tile tile(String label, Function<Figures, OptionalDouble> of, String unit) {
    List<String> before = new ArrayList<>();
    if (hasFaults || corrected.isPresent()) {
      before.add("healthy " + figure(of.apply(healthy)));
    }
    if (hasFaults && corrected.isPresent()) {
      before.add("damaged " + figure(of.apply(damaged)));
    }
    return new Tile(label, withUnit(of.apply(corrected.orElse(damaged)), unit), before);
  }

  private void addSpreads(Page page, Tolerances errors) {
    page.section("With tolerances");
    page.paragraph(
        "The median (5%% to 95%%) of %s trials with errors of %s dB and %s° rms on each element."
            .formatted(
                errors.trials(),
                Numbers.plain(errors.amplitudeDb()),
                Numbers.plain(errors.phaseDeg())));
    ResultText.spreads(result, angles).ifPresent(page::table);
  }

  private void addConvergence(Page page, Correction correction) {
    List<Step> all = correction.history();
    if (all.size() < LEAST_STEPS_PLOTTED) {
      return;
    }
    int stride = Math.ceilDiv(all.size(), MOST_STEPS_PLOTTED);
    List<Step> steps = new ArrayList<>();
    for (int k = (all.size() - 1) % stride; k < all.size(); k += stride) {
      steps.add(all.get(k));
    }
    boolean searched = correction.evaluations() > 0;
    long last = Math.max(correction.evaluations(), steps.getLast().evaluations());
    steps.add(new Step(last, steps.getLast().cost(), steps.getLast().boundDb()));
    double[] xs =
        steps.stream()
            .mapToDouble(s -> searched ? Math.log10(s.evaluations()) : s.evaluations())
            .toArray();
    double[] costs = steps.stream().mapToDouble(Step::cost).toArray();
    double[] bounds = steps.stream().mapToDouble(s -> s.boundDb().orElse(Double.NaN)).toArray();
    var chart =
        new Chart(
            searched
                ? Axis.ofDecades("Evaluations", steps.getFirst().evaluations(), last)
                : Axis.ofCount("Step", (int) last),
            Axis.around(
                searched ? "Objective (dB)" : "Mask level (dB)",
                DoubleStream.concat(Arrays.stream(costs), Arrays.stream(bounds)),
                0.1),
            170);
    chart.steps("Best so far", xs, costs, Pen.CORRECTED);
    if (Arrays.stream(bounds).anyMatch(Double::isFinite)) {
      chart.steps("Bound", xs, bounds, Pen.BOUND);
    }
    page.section("Convergence");
    page.figure(
        "The optimizer's own progress. The figures above are measured afresh from its weights.",
        new Plot("convergence", chart.svg("Convergence")));
  }
}

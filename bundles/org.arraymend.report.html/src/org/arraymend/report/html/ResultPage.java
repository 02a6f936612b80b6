package org.arraymend.report.html;

import static org.arraymend.report.Numbers.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.Spread;
import org.arraymend.engine.State;
import org.arraymend.engine.Tolerances;
import org.arraymend.plots.results.ConvergencePlot;
import org.arraymend.plots.results.Verdict;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultText;
import org.arraymend.report.VerdictText;
import org.arraymend.report.html.Page.Tile;

/** The report of a correction or an analysis. */
final class ResultPage {
  private static final int LEAST_STEPS_PLOTTED = 3;

  private final Result result;
  private final Angles angles;
  private final Optional<State> corrected;
  private final boolean isDamaged;

  ResultPage(Result result, Angles angles) {
    this.result = result;
    this.angles = angles;
    corrected = result.correction().map(Correction::state);
    isDamaged = VerdictText.isDamaged(result.job().problem());
  }

  /** A figure with its unit, or the word for one that does not exist. */
  static String withUnit(OptionalDouble value, String unit) {
    return value.isPresent() ? figure(value) + unit : Numbers.ABSENT;
  }

  Page page(Origin origin) {
    boolean analysis = corrected.isEmpty() && result.plugins().isEmpty();
    var page =
        new Page(
            analysis ? "Analysis" : "Correction",
            origin.title(),
            ResultText.headline(result.job().problem(), angles));
    page.verdict(Verdict.of(result));
    page.tiles(tiles());
    page.warnings(result.warnings());
    page.section("Patterns");
    PatternFigures.of(result, angles).addTo(page);
    page.section("Figures");
    page.table(ResultText.figures(result, angles));
    ResultText.band(result).ifPresent(page::table);
    page.notes(ResultText.notes(result, angles));
    result.job().tolerances().ifPresent(errors -> addSpreads(page, errors));
    page.section("Aperture and weights");
    var weights = new WeightFigures(result);
    weights.addPlots(page);
    weights.addTables(page);
    addConvergence(page);
    page.howToRepeat(origin.command(), RunFacts.of(origin, result));
    return page;
  }

  /** The figure that the goal is about, then what it may cost. */
  private List<Tile> tiles() {
    Problem problem = result.job().problem();
    return List.of(
        problem.specifiedMask().isPresent()
            ? tile("Margin", state -> state.spec().marginDb(), " dB")
            : tile("Sidelobe level", state -> state.figures().sllDb(), " dB"),
        secondTile(),
        tile("Directivity", state -> state.figures().directivityDbi(), " dBi"),
        tile("EIRP", state -> state.figures().eirpDb(), " dB"));
  }

  private Tile secondTile() {
    SpecFigures healthy = result.healthy().spec();
    if (healthy.boresightDb().isPresent()) {
      return tile("Boresight error", state -> state.spec().nullShiftDeg(), "°");
    }
    return healthy.rippleDb().isPresent()
        ? tile("Ripple", state -> state.spec().rippleDb(), " dB")
        : tile("Half-power beamwidth", state -> state.figures().hpbwDeg(), "°");
  }

  private Tile tile(String label, Function<State, OptionalDouble> of, String unit) {
    List<String> before = new ArrayList<>();
    if (isDamaged || corrected.isPresent()) {
      before.add("healthy " + figure(of.apply(result.healthy())));
    }
    if (isDamaged && corrected.isPresent()) {
      before.add("damaged " + figure(of.apply(result.damaged())));
    }
    return new Tile(label, withUnit(of.apply(corrected.orElse(result.damaged())), unit), before);
  }

  private void addSpreads(Page page, Tolerances errors) {
    page.section("With tolerances");
    int trials = result.healthy().spread().map(Spread::trials).orElse(errors.trials());
    page.paragraph(ResultText.spreadsCaption(errors, trials));
    ResultText.spreads(result, angles).ifPresent(page::table);
  }

  private void addConvergence(Page page) {
    if (result.correction().filter(c -> c.history().size() >= LEAST_STEPS_PLOTTED).isPresent()) {
      page.section("Convergence");
      ConvergencePlot.of(result).ifPresent(page::figure);
    }
  }
}

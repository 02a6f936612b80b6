package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Figures;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.model.FigureKind;
import org.arraymend.model.StateKind;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultFiles;
import org.arraymend.report.ResultJson;
import org.arraymend.report.ResultText;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.study.Expected;

/** The answer of a correction or an analysis. */
public record ResultAnswer(Result result) implements Answer {
  @Override
  public String text(Angles angles) {
    return ResultText.of(result, angles);
  }

  @Override
  public JsonObject json() {
    return ResultJson.of(result);
  }

  @Override
  public Map<String, String> files(Angles angles) {
    return ResultFiles.of(result, angles);
  }

  @Override
  public Map<String, String> report(Angles angles, Origin origin, List<String> missed) {
    return HtmlReport.of(result, angles, origin, missed);
  }

  @Override
  public boolean stoppedEarly() {
    return result.stoppedEarly();
  }

  @Override
  public String brief() {
    return "mask %s dB at %s%s"
        .formatted(
            result
                .correction()
                .map(found -> levelOf(result.damaged()) + " to " + levelOf(found.state()))
                .orElse(levelOf(result.damaged())),
            ResultText.region(result.job().problem().region()),
            stoppedEarly() ? ", stopped early" : "");
  }

  @Override
  public List<String> warnings() {
    return result.warnings();
  }

  @Override
  public List<String> shortfalls() {
    return result.shortfalls();
  }

  @Override
  public List<Reading> readings(Expected expected) {
    Optional<State> state = stateOf(expected.state());
    if (state.isEmpty()) {
      return List.of(new Reading("no weights were found", OptionalDouble.empty()));
    }
    if (expected.figure() != FigureKind.NULL_DEPTH_DB) {
      return List.of(new Reading("", valueOf(expected.figure(), state.get())));
    }
    List<OptionalDouble> depths = state.get().figures().nullDepthsDb();
    return IntStream.rangeClosed(1, depths.size())
        .filter(number -> expected.nullNumber().orElse(number) == number)
        .mapToObj(number -> new Reading("null " + number, depths.get(number - 1)))
        .toList();
  }

  private Optional<State> stateOf(StateKind kind) {
    return switch (kind) {
      case HEALTHY -> Optional.of(result.healthy());
      case DAMAGED -> Optional.of(result.damaged());
      case CORRECTED -> ResultFiles.handedOut(result);
    };
  }

  private OptionalDouble valueOf(FigureKind figure, State state) {
    Figures figures = state.figures();
    Optional<Correction> correction = result.correction();
    return switch (figure) {
      case MASK_DB -> figures.maskDb();
      case SLL_DB -> figures.sllDb();
      case FNBW_DEG -> figures.fnbwDeg();
      case HPBW_DEG -> figures.hpbwDeg();
      case DIRECTIVITY_DBI -> figures.directivityDbi();
      case EIRP_DB -> figures.eirpDb();
      case ACTIVE_ELEMENTS -> OptionalDouble.of(activeElements(state.weights()));
      case BEAMWIDTH_DEG -> OptionalDouble.of(result.job().problem().region().widthDeg());
      case BOUND_DB ->
          correction.flatMap(Correction::bound).stream().mapToDouble(b -> b.levelDb()).findAny();
      case GAP_DB -> correction.map(Correction::gapDb).orElse(OptionalDouble.empty());
      case EFFICIENCY_DB -> figures.efficiencyDb();
      case GRATING_LOBE_DB -> state.spec().gratingLobeDb();
      case MARGIN_DB -> state.spec().marginDb();
      case RIPPLE_DB -> state.spec().rippleDb();
      case NULL_SHIFT_DEG -> state.spec().nullShiftDeg();
      case SLOPE_DB -> state.spec().slopeDb();
      case MARGIN_BOUND_DB ->
          correction.map(made -> made.proof().marginDb()).orElse(OptionalDouble.empty());
      case GAIN_BOUND_DB ->
          correction.map(made -> made.proof().gainDb()).orElse(OptionalDouble.empty());
      case NULL_DEPTH_DB, YIELD -> OptionalDouble.empty();
    };
  }

  private static long activeElements(Weights weights) {
    return IntStream.range(0, weights.size()).filter(n -> weights.get(n).power() > 0).count();
  }

  private static String levelOf(State state) {
    return Numbers.figure(state.figures().maskDb());
  }
}

package org.arraymend.ui.views;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.report.TradeoffText;
import org.arraymend.study.run.TradeoffAnswer;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.plot.Plot;
import org.arraymend.ui.plot.Plot.Series;
import org.arraymend.ui.plot.Plot.Style;
import org.arraymend.ui.results.Summary;
import org.arraymend.ui.session.StudySession;
import org.eclipse.swt.graphics.Color;

/** How a trade-off is presented. */
final class TradeoffPlots {
  private static final String WIDTH = "Width of the main-lobe region (°)";

  static final TaskPanel.Kind<Tradeoff> KIND =
      new TaskPanel.Kind<>(
          Literals.TRADEOFF_TASK,
          answer -> ((TradeoffAnswer) answer).tradeoff(),
          "Trade-off",
          "A trade-off shows the best level, and the gain that is left, against the beamwidth.",
          TradeoffPlots::summary,
          List.of(
              new TaskPanel.Tab<>("Level", TradeoffPlots::levels),
              new TaskPanel.Tab<>("Gain", TradeoffPlots::gains)));

  private TradeoffPlots() {}

  private static Summary summary(Tradeoff tradeoff, StudySession session) {

    return new Summary()
        .note("Click a row to see its patterns and figures, and to export its weights.")
        .table(
            TradeoffText.table(tradeoff),
            row ->
                session
                    .spotlight()
                    .show(
                        session.task().orElseThrow(),
                        "point " + (row + 1),
                        tradeoff.results().get(row)));
  }

  private static Plot levels(Tradeoff tradeoff) {
    return Plot.fitted(
        WIDTH,
        "Mask level (dB)",
        List.of(
            series(
                tradeoff,
                "Damaged",
                Palette.DAMAGED,
                Style.JOINED_DOTS,
                result -> result.damaged().figures().maskDb().orElse(Double.NaN)),
            series(
                tradeoff,
                "Bound",
                Palette.BOUND,
                Style.DASHED,
                result ->
                    result
                        .correction()
                        .flatMap(Correction::bound)
                        .map(Bound::levelDb)
                        .orElse(Double.NaN)),
            series(
                tradeoff,
                "Corrected",
                Palette.CORRECTED,
                Style.JOINED_DOTS,
                result -> corrected(result, Figures::maskDb))));
  }

  private static Plot gains(Tradeoff tradeoff) {
    return Plot.fitted(
        WIDTH,
        "Against healthy (dB)",
        List.of(
            series(
                tradeoff,
                "EIRP",
                Palette.NULL,
                Style.JOINED_DOTS,
                result -> corrected(result, Figures::eirpDb)),
            series(
                tradeoff,
                "Directivity",
                Palette.CORRECTED,
                Style.JOINED_DOTS,
                result ->
                    corrected(result, Figures::directivityDbi)
                        - result.healthy().figures().directivityDbi().orElse(Double.NaN))));
  }

  private static double corrected(Result result, Function<Figures, OptionalDouble> figure) {
    return result
        .correction()
        .map(c -> figure.apply(c.state().figures()).orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  private static Series series(
      Tradeoff tradeoff, String name, Color color, Style style, ToDoubleFunction<Result> value) {
    return Series.of(
        name,
        color,
        style,
        tradeoff.results(),
        result -> result.job().problem().region().widthDeg(),
        value);
  }
}

package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.ComparisonText;
import org.arraymend.engine.Method;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.study.run.ComparisonAnswer;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.plot.Plot;
import org.arraymend.ui.plot.Plot.Series;
import org.arraymend.ui.plot.Plot.Style;
import org.arraymend.ui.results.Summary;
import org.eclipse.swt.graphics.Color;

/** How a comparison is presented. */
final class ComparisonPlots {
  static final TaskPanel.Kind<Comparison> KIND =
      new TaskPanel.Kind<>(
          Literals.COMPARISON_TASK,
          answer -> ((ComparisonAnswer) answer).comparison(),
          "Comparison",
          "A comparison gives several optimizers the same problem and the same budget.",
          (comparison, session) -> summary(comparison),
          List.of(
              new TaskPanel.Tab<>("Levels", ComparisonPlots::levels),
              new TaskPanel.Tab<>("Convergence", ComparisonPlots::convergence)));

  private ComparisonPlots() {}

  private static Summary summary(Comparison comparison) {
    return new Summary()
        .text(ComparisonText.heading(comparison))
        .table(ComparisonText.standings(comparison))
        .table(ComparisonText.tests(comparison))
        .note(String.join("\n", ComparisonText.notes(comparison)))
        .warnings(comparison.terms().warnings());
  }

  /** Each optimizer's runs, from its best to its worst. */
  private static Plot levels(Comparison comparison) {
    int runs = Math.max(2, comparison.terms().runs());
    List<Series> series = new ArrayList<>();
    comparison
        .terms()
        .boundDb()
        .ifPresent(db -> series.add(Series.level("Bound", Palette.INK, Style.DASHED, 1, runs, db)));
    for (Standing standing : comparison.standings()) {
      double[] levels =
          standing.runs().stream().mapToDouble(run -> run.maskDb()).sorted().toArray();
      double[] ranks = IntStream.rangeClosed(1, levels.length).asDoubleStream().toArray();
      series.add(
          new Series(
              standing.label(), colorOf(standing, comparison), Style.JOINED_DOTS, ranks, levels));
    }
    return Plot.fitted("Runs, from the best to the worst", "Mask level (dB)", series);
  }

  private static Plot convergence(Comparison comparison) {
    String objective = comparison.terms().objective();
    boolean inMaskDb = objective.equals(Method.MASK);
    List<Series> series = new ArrayList<>();
    if (inMaskDb) {
      comparison
          .terms()
          .boundDb()
          .ifPresent(
              db ->
                  series.add(
                      Series.level(
                          "Bound",
                          Palette.INK,
                          Style.DASHED,
                          0,
                          comparison.terms().evaluations(),
                          db)));
    }
    for (Standing standing : comparison.standings()) {
      series.add(
          Series.of(
              standing.label(),
              colorOf(standing, comparison),
              Style.BOLD,
              standing.curve(),
              point -> point.evaluations(),
              point -> point.cost().median()));
    }
    return Plot.fitted(
        "Evaluations", inMaskDb ? "Median level (dB)" : "Median cost of " + objective, series);
  }

  private static Color colorOf(Standing standing, Comparison comparison) {
    return Palette.series(comparison.standings().indexOf(standing));
  }
}

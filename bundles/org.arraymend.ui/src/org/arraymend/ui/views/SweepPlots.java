package org.arraymend.ui.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.arraymend.model.ModelPackage.Literals;
import org.arraymend.study.run.SweepAnswer;
import org.arraymend.sweep.Criticality;
import org.arraymend.sweep.Distribution;
import org.arraymend.sweep.Group;
import org.arraymend.sweep.SweepPlan;
import org.arraymend.sweep.SweepSummary;
import org.arraymend.sweep.SweepText;
import org.arraymend.ui.common.Palette;
import org.arraymend.ui.plot.Plot;
import org.arraymend.ui.plot.Plot.Series;
import org.arraymend.ui.plot.Plot.Style;
import org.arraymend.ui.results.Summary;
import org.eclipse.swt.graphics.Color;

/** How a sweep is presented. */
final class SweepPlots {
  private static final int MOST_CRITICAL = 10;

  static final TaskPanel.Kind<SweepSummary> KIND =
      new TaskPanel.Kind<>(
          Literals.SWEEP_TASK,
          answer -> ((SweepAnswer) answer).summary(),
          "Sweep",
          "A sweep corrects many failure cases ahead of time, and ranks the elements that matter most.",
          (sweep, session) -> summary(sweep),
          List.of(
              new TaskPanel.Tab<>("Levels", SweepPlots::levels),
              new TaskPanel.Tab<>("Beamwidths", SweepPlots::beamwidths),
              new TaskPanel.Tab<>("Critical Elements", SweepPlots::critical)));

  private SweepPlots() {}

  private static Summary summary(SweepSummary sweep) {
    SweepPlan plan = sweep.plan();
    var summary =
        new Summary()
            .text(
                String.join(
                    "\n",
                    SweepText.headline(sweep).strip(),
                    SweepText.goal(plan).strip(),
                    SweepText.specification(plan)));
    summary.table(SweepText.shares(sweep));
    sweep.groups().forEach(group -> summary.table(SweepText.percentiles(plan, group)));
    summary.text("The most critical elements").table(SweepText.critical(sweep, MOST_CRITICAL));
    return summary.text("The worst cases").table(SweepText.worst(sweep)).warnings(plan.warnings());
  }

  private static Plot levels(SweepSummary sweep) {
    List<Series> series = new ArrayList<>();
    for (int k = 0; k < sweep.groups().size(); k++) {
      Group group = sweep.groups().get(k);
      boolean alone = sweep.groups().size() == 1;
      String rate = alone ? "" : ", " + SweepText.name(group);
      series.add(
          cumulative(
              "Damaged" + rate,
              alone ? Palette.DAMAGED : Palette.series(k),
              alone ? Style.STEPS : Style.DASHED,
              group.distribution(Group.Figure.DAMAGED_MASK)));
      series.add(
          cumulative(
              "Corrected" + rate,
              Palette.series(k),
              Style.STEPS,
              group.distribution(Group.Figure.CORRECTED_MASK)));
    }
    Plot plot = Plot.fitted("Mask level (dB)", "Cases (%)", series);
    List<Plot.Band> marks =
        sweep.plan().specifiedDb().stream()
            .mapToObj(db -> new Plot.Band("specification", Palette.INK, db, db))
            .toList();
    return new Plot(plot.x(), plot.y(), series, marks);
  }

  private static Plot beamwidths(SweepSummary sweep) {
    List<Series> series = new ArrayList<>();
    for (Group group : sweep.groups()) {
      series.add(
          cumulative(
              SweepText.name(group),
              Palette.series(series.size()),
              Style.STEPS,
              group.distribution(Group.Figure.BEAMWIDTH)));
    }
    return Plot.fitted("Width of the main-lobe region (°)", "Cases (%)", series);
  }

  private static Plot critical(SweepSummary sweep) {
    boolean holds = sweep.plan().holdsRegion();
    List<Criticality> elements =
        sweep.critical().stream().sorted(Comparator.comparingInt(Criticality::element)).toList();
    return Plot.fitted(
        "Dead element",
        holds ? "Mask level (dB)" : "Beamwidth (°)",
        List.of(
            Series.of(
                "Mean of its corrected cases",
                Palette.CORRECTED,
                Style.DOTS,
                elements,
                one -> one.element() + 1,
                one -> one.cost(holds).orElse(Double.NaN))));
  }

  private static Series cumulative(
      String name, Color color, Style style, Distribution distribution) {
    List<Map.Entry<Double, Double>> points = new ArrayList<>(distribution.cumulative().entrySet());
    if (!points.isEmpty()) {
      points.addFirst(Map.entry(points.getFirst().getKey(), 0.0));
    }
    return Series.of(
        name, color, style, points, Map.Entry::getKey, point -> 100 * point.getValue());
  }
}

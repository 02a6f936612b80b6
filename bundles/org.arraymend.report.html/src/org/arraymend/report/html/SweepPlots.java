package org.arraymend.report.html;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.report.html.svg.Axis;
import org.arraymend.report.html.svg.Chart;
import org.arraymend.report.html.svg.Pen;
import org.arraymend.sweep.Group;
import org.arraymend.sweep.Group.Figure;
import org.arraymend.sweep.Share;
import org.arraymend.sweep.SweepPlan;
import org.arraymend.sweep.SweepSummary;
import org.arraymend.sweep.SweepText;

/** The plots of a sweep's statistics. */
final class SweepPlots {
  private static final Axis SHARE = Axis.of("Share of cases (%)", -3, 103);
  private static final double HEIGHT = 190;

  private final SweepSummary sweep;
  private final SweepPlan plan;
  private final List<Group> groups;

  SweepPlots(SweepSummary sweep) {
    this.sweep = sweep;
    plan = sweep.plan();
    groups = sweep.groups().stream().sorted(Comparator.comparingDouble(SweepPlots::rate)).toList();
  }

  String shares() {
    double[] rates = groups.stream().mapToDouble(SweepPlots::rate).toArray();
    var chart = new Chart(Axis.around("Failure rate (%)", Arrays.stream(rates), 0), SHARE, HEIGHT);
    addShares(chart, "Damaged", rates, Group::before, Pen.DAMAGED);
    addShares(chart, "Corrected", rates, Group::after, Pen.CORRECTED);
    return chart.svg("Share of cases in specification against failure rate");
  }

  String levels() {
    Chart chart =
        cumulative(
            "Mask level (dB)", plan.specifiedDb(), Figure.DAMAGED_MASK, Figure.CORRECTED_MASK);
    for (int g = 0; g < groups.size(); g++) {
      String colour = groups.size() == 1 ? Pen.DAMAGED.colour() : Pen.series(g).colour();
      addSteps(
          chart, "Damaged", g, Figure.DAMAGED_MASK, new Pen(colour, 1.3, Pen.DAMAGED.dashes()));
      addSteps(chart, "Corrected", g, Figure.CORRECTED_MASK, Pen.series(g).solid());
    }
    return chart.svg("Distribution of the mask level");
  }

  String widths() {
    OptionalDouble specified = plan.spec().specification().beamwidthDeg();
    Chart chart = cumulative("Beamwidth (°)", specified, Figure.BEAMWIDTH);
    chart.upright("Healthy", plan.beamwidthDeg(), Pen.HEALTHY);
    for (int g = 0; g < groups.size(); g++) {
      addSteps(chart, "Corrected", g, Figure.BEAMWIDTH, Pen.series(g).solid());
    }
    return chart.svg("Distribution of the beamwidth");
  }

  String critical() {
    double[] costs = new double[plan.positions().size()];
    Arrays.fill(costs, Double.NaN);
    sweep
        .critical()
        .forEach(c -> costs[c.element()] = c.cost(plan.holdsRegion()).orElse(Double.NaN));
    String label = plan.holdsRegion() ? "Mean mask level (dB)" : "Mean beamwidth (°)";
    Axis scale = Axis.around(label, Arrays.stream(costs), 0.05);
    Layout layout = Layout.of(plan.positions());
    if (layout.frame().form() == Form.FLAT) {
      return new AperturePlot(layout).svg(scale, n -> costs[n], plan.deadAlready(), List.of());
    }
    var chart = new Chart(Axis.ofCount("Element", costs.length), scale, HEIGHT);
    double[] numbers = IntStream.rangeClosed(1, costs.length).asDoubleStream().toArray();
    chart.line("", numbers, costs, Pen.HEALTHY);
    chart.dots("", numbers, costs, Pen.CORRECTED.withWidth(Math.clamp(500.0 / costs.length, 2, 7)));
    return chart.svg(label + " against the failed element");
  }

  private void addShares(
      Chart chart, String label, double[] rates, Function<Group, Share> of, Pen pen) {
    List<Share> shares = groups.stream().map(of).toList();
    double[] values = shares.stream().mapToDouble(share -> 100 * share.value()).toArray();
    for (int g = 0; g < rates.length; g++) {
      double[] interval = {100 * shares.get(g).low(), 100 * shares.get(g).high()};
      chart.line("", new double[] {rates[g], rates[g]}, interval, pen.solid().withWidth(1.2));
    }
    chart.line(label, rates, values, pen);
    chart.dots("", rates, values, pen.withWidth(6));
  }

  private Chart cumulative(String label, OptionalDouble specified, Figure... figures) {
    DoubleStream values =
        groups.stream()
            .flatMap(group -> Stream.of(figures).map(group::distribution))
            .flatMapToDouble(
                d -> DoubleStream.concat(d.percentile(0).stream(), d.percentile(100).stream()));
    var chart =
        new Chart(
            Axis.around(label, DoubleStream.concat(values, specified.stream()), 0.1),
            SHARE,
            HEIGHT);
    specified.ifPresent(value -> chart.upright("Specification", value, Pen.TARGET));
    return chart;
  }

  private void addSteps(Chart chart, String state, int g, Figure figure, Pen pen) {
    Group group = groups.get(g);
    Map<Double, Double> shares = group.distribution(figure).cumulative();
    DoubleStream first = group.distribution(figure).percentile(0).stream();
    double[] xs =
        DoubleStream.concat(first, shares.keySet().stream().mapToDouble(x -> x)).toArray();
    double[] ys =
        DoubleStream.concat(DoubleStream.of(0), shares.values().stream().mapToDouble(y -> 100 * y))
            .toArray();
    chart.steps(groups.size() == 1 ? state : state + ", " + SweepText.name(group), xs, ys, pen);
  }

  private static double rate(Group group) {
    return 100 * group.rate().orElse(0);
  }
}

package org.arraymend.plots.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Picture;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series.Mark;
import org.arraymend.sweep.Criticality;
import org.arraymend.sweep.Group;
import org.arraymend.sweep.Group.Figure;
import org.arraymend.sweep.Share;
import org.arraymend.sweep.SweepPlan;
import org.arraymend.sweep.SweepSummary;
import org.arraymend.sweep.SweepText;

/** The plots of a sweep's statistics. */
public final class SweepPlots {
  private static final Axis SHARE = Axis.of("Share of cases (%)", -3, 103);
  private static final double HEIGHT = 190;

  private final SweepSummary sweep;
  private final SweepPlan plan;
  private final List<Group> groups;

  public SweepPlots(SweepSummary sweep) {
    this.sweep = sweep;
    plan = sweep.plan();
    groups = sweep.groups().stream().sorted(Comparator.comparingDouble(SweepPlots::rate)).toList();
  }

  /** Each of the others that the sweep has. */
  public List<Illustration> all() {
    return Stream.of(distributions().stream(), shares().stream(), critical().stream())
        .flatMap(Function.identity())
        .toList();
  }

  /** Empty with fewer than two failure rates. */
  public Optional<Illustration> shares() {
    if (groups.size() < 2) {
      return Optional.empty();
    }
    double[] rates = groups.stream().mapToDouble(SweepPlots::rate).toArray();
    Plot.Builder plot =
        Plot.between(Axis.around("Failure rate (%)", Arrays.stream(rates), 0), SHARE);
    addShares(plot, "Damaged", rates, Group::before, Pen.DAMAGED);
    addShares(plot, "Corrected", rates, Group::after, Pen.CORRECTED);
    return Optional.of(
        new Illustration(
            "shares",
            "Shares",
            "The share at each failure rate, with its 95% confidence interval.",
            plot.build("Share of cases in specification against failure rate", HEIGHT)));
  }

  /** Of the level or the margin, of the beamwidth where it varies, and of the EIRP. */
  public List<Illustration> distributions() {
    String shown = "The share of cases at or under each ";
    List<Illustration> plots = new ArrayList<>();
    plots.add(
        plan.isMasked()
            ? new Illustration(
                "levels",
                "Margins",
                shown + "margin, of those that have one.",
                beforeAndAfter(
                    "Margin (dB)",
                    OptionalDouble.of(0),
                    Figure.DAMAGED_MARGIN,
                    Figure.CORRECTED_MARGIN))
            : new Illustration(
                "levels",
                "Levels",
                shown + "mask level, of those that have one.",
                beforeAndAfter(
                    "Mask level (dB)",
                    plan.specifiedDb(),
                    Figure.DAMAGED_MASK,
                    Figure.CORRECTED_MASK)));
    if (!plan.holdsRegion() && !plan.isMasked()) {
      plots.add(
          new Illustration(
              "beamwidths",
              "Beamwidths",
              shown + "width of the main-lobe region, once corrected.",
              widths()));
    }
    plots.add(
        new Illustration(
            "eirp",
            "EIRP",
            shown + "EIRP, relative to the healthy array's.",
            beforeAndAfter(
                "EIRP against healthy (dB)",
                plan.spec().specification().eirpLossDb().stream().map(loss -> -loss).findAny(),
                Figure.DAMAGED_EIRP,
                Figure.CORRECTED_EIRP)));
    return plots;
  }

  /** Empty where no element failed in any case. */
  public Optional<Illustration> critical() {
    return sweep.critical().isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Illustration(
                "critical",
                "Critical Elements",
                "The mean, once corrected, over the cases in which each element has failed.",
                byElement()));
  }

  private Plot beforeAndAfter(String label, OptionalDouble specified, Figure before, Figure after) {
    Plot.Builder plot = cumulative(label, specified, before, after);
    for (int g = 0; g < groups.size(); g++) {
      Pen damaged =
          groups.size() == 1 ? Pen.DAMAGED : new Pen(Pen.series(g).ink(), 1.3, Pen.Dashes.DASHED);
      addSteps(plot, "Damaged", g, before, damaged);
      addSteps(plot, "Corrected", g, after, Pen.series(g).solid());
    }
    return plot.build("Distribution: " + label, HEIGHT);
  }

  private Plot widths() {
    OptionalDouble specified = plan.spec().specification().beamwidthDeg();
    Plot.Builder plot =
        cumulative("Width of the main-lobe region (°)", specified, Figure.BEAMWIDTH);
    plot.upright("Healthy", Pen.HEALTHY, plan.beamwidthDeg());
    for (int g = 0; g < groups.size(); g++) {
      addSteps(plot, "Corrected", g, Figure.BEAMWIDTH, Pen.series(g).solid());
    }
    return plot.build("Distribution of the beamwidth", HEIGHT);
  }

  private Picture byElement() {
    double[] costs = new double[plan.positions().size()];
    Arrays.fill(costs, Double.NaN);
    for (Criticality one : sweep.critical()) {
      costs[one.element()] =
          (plan.isMasked() ? one.marginDb() : one.cost(plan.holdsRegion())).orElse(Double.NaN);
    }
    String unmasked = plan.holdsRegion() ? "Mean mask level (dB)" : "Mean beamwidth (°)";
    String label = plan.isMasked() ? "Mean margin (dB)" : unmasked;
    Axis scale = Axis.around(label, Arrays.stream(costs), 0.05);
    Layout layout = Layout.of(plan.positions());
    if (layout.frame().form() == Form.FLAT) {
      return new AperturePlot(layout).withFaults(plan.deadAlready(), List.of()).plot(scale, costs);
    }
    double[] numbers = IntStream.rangeClosed(1, costs.length).asDoubleStream().toArray();
    return Plot.between(Axis.ofCount("Failed element", costs.length), scale)
        .add("Corrected", Pen.CORRECTED.withWidth(1.1), Mark.JOINED, numbers, costs)
        .build(label + " against the failed element", HEIGHT);
  }

  private void addShares(
      Plot.Builder plot, String label, double[] rates, Function<Group, Share> of, Pen pen) {
    List<Share> shares = groups.stream().map(of).toList();
    for (int g = 0; g < rates.length; g++) {
      double[] interval = {100 * shares.get(g).low(), 100 * shares.get(g).high()};
      plot.add(
          "", pen.solid().withWidth(1.2), Mark.GUIDE, new double[] {rates[g], rates[g]}, interval);
    }
    plot.add(
        label,
        pen,
        Mark.JOINED,
        rates,
        shares.stream().mapToDouble(s -> 100 * s.value()).toArray());
  }

  private Plot.Builder cumulative(String label, OptionalDouble specified, Figure... figures) {
    DoubleStream values =
        groups.stream()
            .flatMap(group -> Stream.of(figures).map(group::distribution))
            .flatMapToDouble(
                d -> DoubleStream.concat(d.percentile(0).stream(), d.percentile(100).stream()));
    Plot.Builder plot =
        Plot.between(
            Axis.around(label, DoubleStream.concat(values, specified.stream()), 0.1), SHARE);
    specified.ifPresent(value -> plot.upright("Specification", Pen.TARGET, value));
    return plot;
  }

  private void addSteps(Plot.Builder plot, String state, int g, Figure figure, Pen pen) {
    Group group = groups.get(g);
    Map<Double, Double> shares = group.distribution(figure).cumulative();
    DoubleStream first = group.distribution(figure).percentile(0).stream();
    double[] xs =
        DoubleStream.concat(first, shares.keySet().stream().mapToDouble(x -> x)).toArray();
    double[] ys =
        DoubleStream.concat(DoubleStream.of(0), shares.values().stream().mapToDouble(y -> 100 * y))
            .toArray();
    plot.add(
        groups.size() == 1 ? state : state + ", " + SweepText.name(group), pen, Mark.STEPS, xs, ys);
  }

  private static double rate(Group group) {
    return 100 * group.rate().orElse(0);
  }
}

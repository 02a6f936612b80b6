package org.arraymend.plots.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.core.Direction;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.plots.Axis;
import org.arraymend.plots.Illustration;
import org.arraymend.plots.Pen;
import org.arraymend.plots.Plot;
import org.arraymend.plots.Series.Mark;
import org.arraymend.report.Angles;
import org.arraymend.report.BeamTable;
import org.arraymend.report.Numbers;

/** A beam table's level and gain against scan. */
public final class BeamPlots {
  private final List<Result> results;
  private final double[] scan;
  private final Axis axis;

  private BeamPlots(List<Result> results, double[] scan, Axis axis) {
    this.results = results;
    this.scan = scan;
    this.axis = axis;
  }

  /** Against the one angle that varies, or else against the beams' numbers. None without a beam. */
  public static List<Illustration> of(BeamTable table, Angles angles) {
    if (table.results().isEmpty()) {
      return List.of();
    }
    BeamPlots plots = ordered(table.results(), angles);
    boolean masked = table.results().getFirst().job().problem().specifiedMask().isPresent();
    return List.of(
        new Illustration(
            "scan-level",
            "Level",
            (masked ? "The margin" : "The sidelobe level") + " of each beam.",
            masked
                ? plots.states("Margin (dB)", state -> state.spec().marginDb())
                : plots.states("Sidelobe level (dB)", state -> state.figures().sllDb())),
        new Illustration(
            "scan-gain",
            "Directivity",
            "The directivity of each beam.",
            plots.states("Directivity (dBi)", state -> state.figures().directivityDbi())),
        new Illustration(
            "scan-eirp",
            "EIRP",
            "The EIRP of each beam, relative to the healthy array's in the same direction.",
            plots.states("EIRP against healthy (dB)", state -> state.figures().eirpDb())));
  }

  private static BeamPlots ordered(List<Result> results, Angles angles) {
    List<Direction> beams = results.stream().map(BeamPlots::steering).toList();
    double phi =
        beams.stream().filter(d -> d.thetaDeg() > 0).mapToDouble(Direction::phiDeg).min().orElse(0);
    if (beams.stream().allMatch(d -> d.thetaDeg() == 0 || (d.phiDeg() - phi) % 180 == 0)) {
      if (angles == Angles.BROADSIDE) {
        return along(results, "Scan from broadside (°)", d -> 90 - d.thetaDeg());
      }
      String plane = phi == 0 ? "" : " at φ = " + Numbers.plain(phi) + "°";
      return along(
          results,
          "Scan θ (°)" + plane,
          d -> d.phiDeg() - phi == 180 ? -d.thetaDeg() : d.thetaDeg());
    }
    if (beams.stream().allMatch(d -> d.thetaDeg() == beams.getFirst().thetaDeg())) {
      return along(results, "Scan φ (°)", Direction::phiDeg);
    }
    return new BeamPlots(
        results,
        IntStream.rangeClosed(1, results.size()).asDoubleStream().toArray(),
        Axis.ofCount("Beam", results.size()));
  }

  private static BeamPlots along(
      List<Result> results, String label, ToDoubleFunction<Direction> angle) {
    ToDoubleFunction<Result> scanOf = result -> angle.applyAsDouble(steering(result));
    List<Result> sorted = results.stream().sorted(Comparator.comparingDouble(scanOf)).toList();
    double[] scan = sorted.stream().mapToDouble(scanOf).toArray();
    return new BeamPlots(sorted, scan, Axis.around(label, Arrays.stream(scan), 2));
  }

  private Plot states(String label, Function<State, OptionalDouble> figure) {
    return new Curves(results, scan)
        .add("Healthy", Pen.HEALTHY, Mark.LINE, result -> figure.apply(result.healthy()))
        .add("Damaged", Pen.DAMAGED, Mark.LINE, result -> figure.apply(result.damaged()))
        .add("Corrected", Pen.CORRECTED, Mark.JOINED, result -> result.corrected(figure))
        .crossMisses(
            "Goal missed",
            result ->
                result.correction().isPresent()
                    ? result.corrected(figure)
                    : figure.apply(result.damaged()))
        .against(axis, label)
        .build(label + " against scan", 180);
  }

  private static Direction steering(Result result) {
    return result.job().problem().healthy().steering();
  }
}

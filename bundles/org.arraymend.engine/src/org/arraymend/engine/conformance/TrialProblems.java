package org.arraymend.engine.conformance;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.core.mask.MaskTable.Row;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Feed;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;

/** Small problems of every kind that a user can pose. */
final class TrialProblems {
  private TrialProblems() {}

  /** By what each is, the plainest first: release 1.0's, then those with the features given. */
  static Map<String, Problem> within(Set<Feature> features) {
    Problem line = damaged(Layout.linear(10, 0.5), 90);
    Map<String, Problem> problems = new LinkedHashMap<>();
    problems.put("a line", line);
    problems.put(
        "amplitude control", line.withLimits(Limits.DEFAULT.withControl(Control.AMPLITUDE)));
    problems.put("phase control", line.withLimits(Limits.DEFAULT.withControl(Control.PHASE)));
    problems.put(
        "a steered line with a null",
        damaged(Layout.linear(10, 0.5), 110)
            .withNulls(List.of(NullConstraint.at(new Direction(40, 0)))));
    problems.put(
        "stuck elements",
        line.withFaults(List.of(Fault.stuck(2, 0.3, 90), Fault.stuckPhase(7, 45))));
    problems.put(
        "quantised weights",
        line.withLimits(Limits.DEFAULT.withQuantization(new Quantization(5, 1, 20))));
    problems.put("a lattice", damaged(Layout.rectangular(4, 4, 0.5, 0.5), 0));
    problems.put("a mask", line.withMask(mask(OptionalDouble.empty()), false));
    problems.put("a shaped beam", line.withMask(mask(OptionalDouble.of(-3)), false));
    problems.put("a difference beam", difference(line));
    Layout layout = line.array().layout();
    var band =
        new Band(0.95e9, 1.05e9, 1e9, false, hz -> AntennaArray.of(Band.scaled(layout, hz / 1e9)));
    problems.put("a band", line.withBand(band));
    var pairs = IntStream.range(0, 5).mapToObj(c -> List.of(2 * c, 2 * c + 1)).toList();
    problems.put("a subarray feed", line.withFeed(new Feed(Feed.Kind.HYBRID, pairs)));
    Weights errors = Weights.of(10, n -> Complex.polar(1 + 0.1 * Math.sin(n), 70 * n));
    problems.put("a calibration", line.withCalibration(errors));
    problems.put("amplitude bits", line.withAmplitudeBits(4));
    problems.values().removeIf(problem -> !features.containsAll(problem.features()));
    return problems;
  }

  /** 0 dB to 25° off axis, with a lower limit to 10° if one is given, and −15 dB beyond. */
  private static Mask mask(OptionalDouble lowerDb) {
    OptionalDouble none = OptionalDouble.empty();
    List<Row> rows =
        List.of(
            new Row(0, 0, OptionalDouble.of(0), lowerDb),
            new Row(10, 0, OptionalDouble.of(0), lowerDb),
            new Row(25, 0, OptionalDouble.of(0), none),
            new Row(25, 0, OptionalDouble.of(-15), none),
            new Row(90, 0, OptionalDouble.of(-15), none));
    List<Row> used = lowerDb.isPresent() ? rows : rows.subList(3, 5);
    return new MaskTable("trial", MaskTable.Angle.OFF_AXIS, false, used, k -> "row " + (k + 1));
  }

  private static Problem difference(Problem sum) {
    HealthyArray healthy = sum.healthy();
    BeamKind kind = BeamKind.DIFFERENCE_X;
    Weights signed = HealthyArray.signed(sum.array(), healthy.weights(), healthy.steering(), kind);
    return Problem.of(new HealthyArray(sum.array(), signed, healthy.steering(), kind))
        .withFaults(sum.faults());
  }

  private static Problem damaged(Layout layout, double thetaDeg) {
    Weights taper =
        Weights.of(
            layout.size(),
            n -> new Complex(Math.cos(2 * layout.positions().get(n).length() / layout.width()), 0));
    HealthyArray healthy =
        HealthyArray.tapered(AntennaArray.of(layout), taper, new Direction(thetaDeg, 0));
    return Problem.of(healthy).withFaults(List.of(Fault.dead(1)));
  }
}

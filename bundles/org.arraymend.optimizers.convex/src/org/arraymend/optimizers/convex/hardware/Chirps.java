package org.arraymend.optimizers.convex.hardware;

import static org.arraymend.optimizers.convex.hardware.ComputedResponses.coordinates;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.PhasorSum;

/**
 * Starts for a shaped beam. By the principle of stationary phase, each part of an aperture radiates
 * where its own phase slope points. A chirp therefore spreads the slopes over the coverage, along
 * each axis in proportion to the power that is asked for. Its pattern has no null there, which
 * matters because a descent cannot carry a null across a lower limit. Immutable.
 */
final class Chirps {
  /** Under full drive, so that a descent can raise any amplitude. */
  private static final double START_AMPLITUDE = 0.8;

  private final Problem problem;
  private final Weights compensated;

  /** The phases that steer the array to the middle of the coverage, in radians. */
  private final double[] steering;

  private final List<Axis> axes;
  private final Coverage coverage;

  /**
   * One axis of the aperture.
   *
   * @param places each element's position along it, from −1 to 1
   * @param diverging each element's phase in radians, where the slope rises along the axis
   * @param converging the same where it falls
   */
  private record Axis(double[] places, double[] diverging, double[] converging) {}

  /** The unit vectors of the coverage, each with the power that is asked for there. */
  private record Coverage(List<Vector3> directions, double[] powers, Vector3 middle) {}

  Chirps(Problem problem) {
    this.problem = problem;
    compensated = problem.compensatedWeights();
    coverage = coverageOf(problem);
    List<Vector3> positions = problem.array().layout().positions();
    steering = new double[problem.size()];
    Arrays.setAll(
        steering,
        n ->
            -2 * Math.PI * positions.get(n).dot(coverage.middle)
                - Math.toRadians(problem.gain(n).phaseDeg()));
    Frame frame = problem.array().layout().frame();
    axes =
        (frame.form() == Frame.Form.LINE
                ? List.of(frame.first())
                : List.of(frame.first(), frame.second()))
            .stream().map(axis -> along(axis)).toList();
  }

  /**
   * Element weights with a chirp of random strength and sense, under a taper of random width.
   *
   * @param noise the standard deviation of further random phases, in radians
   */
  Weights draw(double noise, RandomGenerator random) {
    double[] phases = steering.clone();
    double[] taper = new double[phases.length];
    double narrowing = Math.pow(random.nextDouble(3), 2);
    for (Axis axis : axes) {
      double strength = random.nextDouble(0.6, 1.4);
      double[] chirp = random.nextBoolean() ? axis.diverging : axis.converging;
      for (int n = 0; n < phases.length; n++) {
        phases[n] += strength * chirp[n];
        taper[n] -= narrowing * axis.places[n] * axis.places[n];
      }
    }
    return Weights.of(
        phases.length,
        n ->
            Complex.polar(
                problem.drive(n).isOff() ? 0 : START_AMPLITUDE * Math.exp(taper[n]),
                Math.toDegrees(phases[n] + noise * random.nextGaussian())));
  }

  /**
   * The inverse transform of the coverage with one phase throughout: the limit of a weak chirp, and
   * mostly the best start where amplitudes are free.
   */
  Weights inPhase() {
    Layout layout = problem.array().layout();
    double[][] places =
        coordinates(layout.positions().stream().map(p -> p.minus(layout.centre())).toList());
    double[][] toward = coordinates(coverage.directions);
    double[] fields = Arrays.stream(coverage.powers).map(Math::sqrt).toArray();
    double[] re = new double[layout.size()];
    double[] im = new double[layout.size()];
    new PhasorSum(places[0], places[1], places[2])
        .at(toward[0], toward[1], toward[2])
        .adjoint(fields, new double[fields.length], re, im);
    Weights weights =
        Weights.of(
                re.length,
                n -> new Complex(re[n], im[n]).times(Complex.polar(1, -problem.gain(n).phaseDeg())))
            .normalized();
    return Weights.of(re.length, n -> weights.get(n).times(START_AMPLITUDE));
  }

  private static Coverage coverageOf(Problem problem) {
    Problem design = problem.views().getFirst().problem();
    List<FieldLimit> lower =
        problem.fieldLimits().stream()
            .filter(limit -> limit.view() == design && limit.role() == FieldLimit.Role.LOWER)
            .toList();
    List<List<Vector3>> parts = lower.stream().map(limit -> limit.zone().samples(6)).toList();
    double[] powers =
        IntStream.range(0, lower.size())
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(lower.get(i).fields(parts.get(i))))
            .map(field -> field * field)
            .toArray();
    List<Vector3> directions = parts.stream().flatMap(List::stream).toList();
    double total = Arrays.stream(powers).sum();
    Vector3 middle = Vector3.ZERO;
    for (int k = 0; k < powers.length; k++) {
      powers[k] /= total;
      middle = middle.plus(directions.get(k).times(powers[k]));
    }
    return new Coverage(directions, powers, middle);
  }

  private Axis along(Vector3 axis) {
    double[] x = problem.array().layout().positions().stream().mapToDouble(axis::dot).toArray();
    double[] cosines =
        coverage.directions.stream().mapToDouble(d -> d.minus(coverage.middle).dot(axis)).toArray();
    int[] elements = ascending(x);
    double low = x[elements[0]];
    double high = x[elements[x.length - 1]];
    double[] places =
        Arrays.stream(x).map(v -> (2 * v - low - high) / Math.max(1e-9, high - low)).toArray();
    int[] rising = ascending(cosines);
    int[] falling = ascending(Arrays.stream(cosines).map(u -> -u).toArray());
    return new Axis(
        places,
        integrated(x, elements, cosines, rising, coverage.powers),
        integrated(x, elements, cosines, falling, coverage.powers));
  }

  /** Walks aperture and coverage together, by equal shares of power, and sums up the slopes. */
  private double[] integrated(
      double[] x, int[] elements, double[] cosines, int[] order, double[] powers) {
    double[] phases = new double[x.length];
    double radiated = 0;
    double covered = 0;
    double total = compensated.power();
    int k = 0;
    for (int i = 1; i < elements.length && order.length > 0; i++) {
      int before = elements[i - 1];
      radiated += compensated.get(before).power() / total;
      while (k < order.length - 1 && covered + powers[order[k]] < radiated) {
        covered += powers[order[k++]];
      }
      double step = x[elements[i]] - x[before];
      phases[elements[i]] = phases[before] - 2 * Math.PI * cosines[order[k]] * step;
    }
    return phases;
  }

  private static int[] ascending(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}

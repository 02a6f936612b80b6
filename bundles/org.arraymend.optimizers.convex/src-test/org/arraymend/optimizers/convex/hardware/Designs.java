package org.arraymend.optimizers.convex.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.mask.MaskTable;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Feed;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Search;

/** Problems for the tests of this package. Elements are numbered from 1. */
final class Designs {
  /** Marks a mask's row without a lower limit. */
  static final double NONE = Double.NaN;

  private Designs() {}

  /** A host that asks for nothing else. */
  record Asking(OptionalDouble aimDb, Optional<GainAim> gainAim, Optional<Weights> neighbour)
      implements Host {
    static final Asking NOTHING =
        new Asking(OptionalDouble.empty(), Optional.empty(), Optional.empty());

    @Override
    public RandomGenerator random() {
      return new SplittableRandom(1);
    }

    @Override
    public Search search(long evaluations) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean shouldStop() {
      return false;
    }

    @Override
    public void progress(double levelDb, OptionalDouble boundDb) {
      // No test follows the progress.
    }

    @Override
    public void warn(String message) {
      throw new AssertionError(message);
    }
  }

  /** A cosine taper that falls to cos(edge) at the ends; 0 gives a uniform one. */
  static Problem of(Layout layout, double edge, Direction steering, int... dead) {
    Weights taper =
        Weights.of(
            layout.size(),
            n ->
                new Complex(
                    Math.cos(2 * edge * layout.positions().get(n).length() / layout.width()), 0));
    return Problem.of(HealthyArray.tapered(AntennaArray.of(layout), taper, steering))
        .withFaults(Arrays.stream(dead).mapToObj(n -> Fault.dead(n - 1)).toList());
  }

  static Problem line(int count, double edge, int... dead) {
    return of(Layout.linear(count, 0.5), edge, new Direction(90, 0), dead);
  }

  static Problem under(Control control, Problem problem) {
    return problem.withLimits(Limits.DEFAULT.withControl(control));
  }

  /** From triples of an angle, an upper limit and a lower one. */
  static MaskTable mask(MaskTable.Angle angle, double... cells) {
    List<MaskTable.Row> rows = new ArrayList<>();
    for (int k = 0; k < cells.length; k += 3) {
      OptionalDouble lower =
          Double.isNaN(cells[k + 2]) ? OptionalDouble.empty() : OptionalDouble.of(cells[k + 2]);
      rows.add(new MaskTable.Row(cells[k], 0, OptionalDouble.of(cells[k + 1]), lower));
    }
    return new MaskTable("test", angle, false, rows, k -> "row " + k);
  }

  static Problem overBand(Problem problem, boolean byDelay) {
    AntennaArray array = problem.array();
    return problem.withBand(
        new Band(
            95, 105, 100, byDelay, hz -> array.movedTo(Band.scaled(array.layout(), hz / 100))));
  }

  static Problem inPairs(Problem problem) {
    var pairs = IntStream.range(0, problem.size() / 2).mapToObj(c -> List.of(2 * c, 2 * c + 1));
    return problem.withFeed(new Feed(Feed.Kind.HYBRID, pairs.toList()));
  }

  /** With errors of up to 1 dB and of any phase. */
  static Problem miscalibrated(Problem problem) {
    return problem.withCalibration(
        Weights.of(problem.size(), n -> Complex.polar(1 + 0.12 * Math.sin(3 * n), 97 * n * n)));
  }

  static Weights solve(Problem problem, Host host) {
    return HardwareSearch.refine(problem, problem.compensatedWeights(), host);
  }

  static Weights solve(Problem problem) {
    return solve(problem, Asking.NOTHING);
  }
}

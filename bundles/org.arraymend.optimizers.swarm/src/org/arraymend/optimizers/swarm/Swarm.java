package org.arraymend.optimizers.swarm;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.spi.PopulationMethod;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/**
 * What the particle swarms of Mitra et al. 2019 share. The paper gives 400 iterations, and neither
 * the swarm's size nor its coefficients.
 */
abstract class Swarm extends PopulationMethod {
  private static final Setting MAX_SPEED =
      Setting.number("max-speed", 0.2, 0.001, 1, "The longest step, as a share of the box.");

  private final Setting cognitive;
  private final Setting social;

  /** One variable's next velocity, from its last and from the pulls toward the two bests. */
  @FunctionalInterface
  interface Acceleration {
    double velocity(double last, double ownPull, double swarmPull);
  }

  Swarm(double pull, List<Setting> others) {
    this(
        Setting.number("c1", pull, 0, 10, "The pull toward a particle's own best point."),
        Setting.number("c2", pull, 0, 10, "The pull toward the swarm's best point."),
        others);
  }

  private Swarm(Setting cognitive, Setting social, List<Setting> others) {
    super(
        200,
        400,
        Stream.concat(Stream.of(cognitive, social, MAX_SPEED, Boundary.SETTING), others.stream())
            .toList());
    this.cognitive = cognitive;
    this.social = social;
  }

  /** The rule for one iteration, at this share of the run. */
  abstract Acceleration acceleration(Settings values, double fraction, RandomGenerator random);

  /** Changes the particles after their move. Those inside the box stay inside. */
  void mutate(double[][] positions, Settings values, double fraction, RandomGenerator random) {}

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  protected final void evolve(
      double[][] bests, double[] costs, Search search, Settings values, RandomGenerator random) {
    Boundary boundary = Boundary.of(values);
    double c1 = values.number(cognitive);
    double c2 = values.number(social);
    double limit = values.number(MAX_SPEED);
    double[][] positions = Arrays.stream(bests).map(double[]::clone).toArray(double[][]::new);
    double[][] velocities = new double[bests.length][search.dimension()];
    int[] inside = new int[bests.length];
    int leader = ranking(costs)[0];
    while (!search.isOver()) {
      Acceleration rule = acceleration(values, search.fraction(), random);
      int count = 0;
      for (int i = 0; i < positions.length; i++) {
        double[] x = positions[i];
        double[] v = velocities[i];
        for (int d = 0; d < x.length; d++) {
          double next =
              rule.velocity(v[d], c1 * (bests[i][d] - x[d]), c2 * (bests[leader][d] - x[d]));
          v[d] = Math.max(-limit, Math.min(limit, next));
          x[d] += v[d];
        }
        if (boundary.confine(x, v, random)) {
          inside[count++] = i;
        }
      }
      double[][] seen = new double[count][];
      Arrays.setAll(seen, k -> positions[inside[k]]);
      mutate(seen, values, search.fraction(), random);
      double[] found = search.costs(seen);
      for (int k = 0; k < count; k++) {
        int i = inside[k];
        if (found[k] < costs[i]) {
          costs[i] = found[k];
          System.arraycopy(seen[k], 0, bests[i], 0, seen[k].length);
          leader = costs[i] < costs[leader] ? i : leader;
        }
      }
    }
  }
}

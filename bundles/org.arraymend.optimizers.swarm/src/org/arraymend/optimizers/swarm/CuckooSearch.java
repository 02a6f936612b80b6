package org.arraymend.optimizers.swarm;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.spi.PopulationMethod;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.hipparchus.special.Gamma;

/**
 * Cuckoo search in its usual form: Lévy flights scaled by the distance to the best nest, then a
 * random walk along the difference of two nests. Each is kept only where it improves its nest.
 */
public final class CuckooSearch extends PopulationMethod {
  private static final Setting DISCOVERY =
      Setting.number("discovery", 0.25, 0, 1, "The chance pa that a variable skips the walk.");
  private static final Setting STEP = Setting.number("step", 0.01, 0, 10, "A flight's scale.");
  private static final Setting EXPONENT =
      Setting.number("exponent", 1.5, 0.3, 1.99, "The exponent β of the Lévy flights.");

  public CuckooSearch() {
    super(25, 3200, List.of(DISCOVERY, STEP, EXPONENT));
  }

  @Override
  public Set<Feature> supports() {
    return EnumSet.allOf(Feature.class);
  }

  @Override
  public String description() {
    return "Cuckoo search with Lévy flights.";
  }

  @Override
  protected void evolve(
      double[][] nests, double[] costs, Search search, Settings values, RandomGenerator random) {
    double discovery = values.number(DISCOVERY);
    double beta = values.number(EXPONENT);
    double scale = values.number(STEP) * mantegnaDeviation(beta);
    double[][] trials = new double[nests.length][search.dimension()];
    while (!search.isOver()) {
      double[] best = nests[ranking(costs)[0]];
      for (int i = 0; i < nests.length; i++) {
        for (int d = 0; d < best.length; d++) {
          double tail = Math.pow(Math.abs(random.nextGaussian()) + 1e-30, -1 / beta);
          double flight = scale * random.nextGaussian() * tail * (nests[i][d] - best[d]);
          trials[i][d] = Math.clamp(nests[i][d] + flight * random.nextGaussian(), 0, 1);
        }
      }
      keepBetter(trials, nests, costs, search);
      double stride = random.nextDouble();
      for (int i = 0; i < nests.length; i++) {
        double[] plus = nests[random.nextInt(nests.length)];
        double[] minus = nests[random.nextInt(nests.length)];
        for (int d = 0; d < plus.length; d++) {
          double walk = random.nextDouble() < discovery ? 0 : stride * (plus[d] - minus[d]);
          trials[i][d] = Math.clamp(nests[i][d] + walk, 0, 1);
        }
      }
      keepBetter(trials, nests, costs, search);
    }
  }

  /** The deviation of u for which u/|v|^(1/β), with v standard normal, has a Lévy tail. */
  static double mantegnaDeviation(double beta) {
    double above = Gamma.gamma(1 + beta) * Math.sin(Math.PI * beta / 2);
    double below = Gamma.gamma((1 + beta) / 2) * beta * Math.pow(2, (beta - 1) / 2);
    return Math.pow(above / below, 1 / beta);
  }
}

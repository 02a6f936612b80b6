package org.arraymend.optimizers.swarm;

import java.util.List;
import java.util.random.RandomGenerator;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** The improved swarm with Morlet wavelet mutation (Mitra et al. 2019, equations 9 to 12). */
public final class WaveletSwarm extends ImprovedSwarm {
  private static final Setting MUTATION =
      Setting.number("mutation", 0.1, 0, 1, "The chance that a particle has one variable mutated.");
  private static final Setting DILATION =
      Setting.number("dilation", 10, 1, 1e6, "The wavelet's dilation g at the end of the run.");
  private static final Setting SHAPE =
      Setting.number("shape", 2, 0.01, 100, "The exponent ξ of the dilation's growth.");

  /** The Morlet wavelet has over 99% of its energy within this distance of zero. */
  private static final double SUPPORT = 2.5;

  public WaveletSwarm() {
    super(List.of(MUTATION, DILATION, SHAPE));
  }

  @Override
  public String description() {
    return "The improved particle swarm with wavelet mutation (Mitra et al. 2019).";
  }

  @Override
  void mutate(double[][] positions, Settings values, double fraction, RandomGenerator random) {
    double chance = values.number(MUTATION);
    double dilation =
        Math.pow(values.number(DILATION), 1 - Math.pow(1 - fraction, values.number(SHAPE)));
    for (double[] position : positions) {
      if (random.nextDouble() < chance) {
        int d = random.nextInt(position.length);
        double x = random.nextDouble(-SUPPORT, SUPPORT);
        double sigma = Math.exp(-x * x / 2) * Math.cos(5 * x) / Math.sqrt(dilation);
        position[d] += sigma * (sigma > 0 ? 1 - position[d] : position[d]);
      }
    }
  }
}

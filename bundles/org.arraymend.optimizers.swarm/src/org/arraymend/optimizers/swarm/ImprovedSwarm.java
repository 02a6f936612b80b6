package org.arraymend.optimizers.swarm;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** The improved particle swarm of Mitra et al. 2019, equations 4 and 5. */
public class ImprovedSwarm extends Swarm {
  private static final Setting REVERSAL =
      Setting.number("reversal", 0.05, 0, 1, "The chance that a velocity turns round.");

  public ImprovedSwarm() {
    this(List.of());
  }

  ImprovedSwarm(List<Setting> others) {
    super(2.05, Stream.concat(Stream.of(REVERSAL), others.stream()).toList());
  }

  @Override
  public String description() {
    return "Particle swarm with random inertia and velocity reversal (Mitra et al. 2019).";
  }

  @Override
  final Acceleration acceleration(Settings values, double fraction, RandomGenerator random) {
    double reversal = values.number(REVERSAL);
    return (last, ownPull, swarmPull) -> {
      double r1 = random.nextDouble();
      double r2 = random.nextDouble();
      double sign = random.nextDouble() < reversal ? -1 : 1;
      return r2 * sign * last + (1 - r2) * (r1 * ownPull + (1 - r1) * swarmPull);
    };
  }
}

package org.arraymend.optimizers.swarm;

import java.util.List;
import java.util.random.RandomGenerator;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** Particle swarm (Mitra et al. 2019, equations 2 and 3), with an inertia that falls evenly. */
public final class ParticleSwarm extends Swarm {
  private static final Setting FIRST_INERTIA =
      Setting.number("first-inertia", 0.9, 0, 1, "The share of its velocity kept at the start.");
  private static final Setting LAST_INERTIA =
      Setting.number("last-inertia", 0.4, 0, 1, "The share of its velocity kept at the end.");

  public ParticleSwarm() {
    super(1.5, List.of(FIRST_INERTIA, LAST_INERTIA));
  }

  @Override
  public String description() {
    return "Particle swarm (Mitra et al. 2019).";
  }

  @Override
  Acceleration acceleration(Settings values, double fraction, RandomGenerator random) {
    double inertia =
        (1 - fraction) * values.number(FIRST_INERTIA) + fraction * values.number(LAST_INERTIA);
    return (last, ownPull, swarmPull) ->
        inertia * last + random.nextDouble() * ownPull + random.nextDouble() * swarmPull;
  }
}

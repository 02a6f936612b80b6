package org.arraymend.optimizers.swarm;

import java.util.Arrays;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;

/** What becomes of a particle that leaves the box. */
enum Boundary {
  /** It stops on the wall. */
  CLAMP,
  /** It bounces off the wall, and its velocity turns round. */
  REFLECT,
  /** The variable is drawn afresh. */
  REDRAW,
  /** It flies on, and is not evaluated until it is back. */
  INVISIBLE;

  static final Setting SETTING =
      Setting.choice(
          "boundary",
          "clamp",
          Arrays.stream(values()).map(rule -> rule.name().toLowerCase(Locale.ROOT)).toList(),
          "What becomes of a particle that leaves the box.");

  static Boundary of(Settings settings) {
    return valueOf(settings.text(SETTING).toUpperCase(Locale.ROOT));
  }

  /** Applies the rule, and returns whether the particle is then inside the box. */
  boolean confine(double[] position, double[] velocity, RandomGenerator random) {
    for (int d = 0; d < position.length; d++) {
      if (position[d] < 0 || position[d] > 1) {
        switch (this) {
          case CLAMP -> {
            position[d] = Math.clamp(position[d], 0, 1);
            velocity[d] = 0;
          }
          case REFLECT -> {
            position[d] = Math.abs(Math.IEEEremainder(position[d], 2));
            velocity[d] = -velocity[d];
          }
          case REDRAW -> position[d] = random.nextDouble();
          case INVISIBLE -> {
            return false;
          }
        }
      }
    }
    return true;
  }
}

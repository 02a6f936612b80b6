package org.arraymend.core.problem;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.arraymend.core.Decibels;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.sky.Peak;

/** Measures weights against a goal's limits. */
final class Levels {
  private Levels() {}

  /**
   * The worst ratio to the limits in dB, at the worst frequency. With lower limits it is taken at
   * each frequency's best common scale, which makes it the mean of the worst excess either way.
   */
  static double of(List<FieldLimit> limits, Weights weights) {
    Map<Problem, List<FieldLimit>> byView =
        limits.stream()
            .collect(
                Collectors.groupingBy(FieldLimit::view, IdentityHashMap::new, Collectors.toList()));
    double worst = Decibels.FLOOR;
    for (var view : byView.entrySet()) {
      Pattern pattern = view.getKey().pattern(weights);
      double over = worst(view.getValue(), FieldLimit.Role.SIDELOBE, pattern);
      double under = worst(view.getValue(), FieldLimit.Role.LOWER, pattern);
      double ratio =
          under > 0 ? Math.sqrt(over * under) : over / view.getKey().reference().power(pattern);
      worst = Math.max(worst, Double.isNaN(ratio) ? -Decibels.FLOOR : Decibels.ofPower(ratio));
    }
    return Math.min(worst, -Decibels.FLOOR);
  }

  static double worst(List<FieldLimit> limits, FieldLimit.Role role, Pattern pattern) {
    return limits.stream()
        .filter(limit -> limit.role() == role)
        .mapToDouble(limit -> limit.worst(pattern).map(Peak::power).orElse(0.0))
        .max()
        .orElse(0);
  }
}

package org.arraymend.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Peak;
import org.arraymend.core.spi.Bound;

/** Says in sentences what a set of weights misses. */
public final class Shortfalls {
  /** The accuracy of a measured level: a smaller miss is none. */
  static final double TOLERANCE_DB = 0.02;

  private Shortfalls() {}

  /** Each null and limit that these weights miss. */
  public static List<String> ofConstraints(Problem problem, Weights weights) {
    return ofConstraints(problem, weights, problem.pattern(weights));
  }

  static List<String> ofConstraints(Problem problem, Weights weights, Pattern pattern) {
    List<String> missed = new ArrayList<>();
    double steered = pattern.field(problem.steering()).power();
    for (NullConstraint constraint : problem.nulls()) {
      double power = problem.zoneOf(constraint).highest(pattern).map(Peak::power).orElse(0.0);
      double depth = Decibels.ofPower(power / steered);
      if (!(depth <= constraint.depthDb() + TOLERANCE_DB)) {
        missed.add(
            sentence(
                "The null %s reaches %.2f dB, not the %.2f dB asked for.",
                constraint.place(), depth, constraint.depthDb()));
      }
    }
    double efficiency = problem.leastEfficiency() / (steered / weights.power());
    overLimit("efficiency", efficiency, problem.limits().maxEfficiencyLossDb())
        .ifPresent(missed::add);
    double eirp = problem.leastField() * problem.leastField() / steered;
    overLimit("EIRP", eirp, problem.limits().maxEirpLossDb()).ifPresent(missed::add);
    return missed;
  }

  /** Why the target is missed, and what was reached instead. */
  static String ofTarget(double targetDb, double levelDb, Optional<Bound> bound, Job job) {
    double width = job.problem().region().widthDeg();
    String reached = sentence("%.2f dB at a beamwidth of %.2f°", levelDb, width);
    if (bound.isEmpty() || bound.get().levelDb() <= targetDb) {
      return sentence(
          "The target of %.2f dB is missed: '%s' reached %s.",
          targetDb, job.method().optimizer(), reached);
    }
    String where =
        job.goal().holdsRegion()
            ? "at this beamwidth"
            : sentence("at any beamwidth up to %.0f°", RegionSearch.WIDEST_DEG);
    return sentence(
        "The target of %.2f dB is out of reach %s: these weights give %s.",
        targetDb, where, reached);
  }

  /** The bound is for beams that peak where they are steered, so a squint can pass under it. */
  static Optional<String> ofSquint(Problem problem, Weights weights, double levelDb, Bound bound) {
    double underDb = bound.levelDb() - levelDb;
    if (!(underDb > TOLERANCE_DB) || Double.isInfinite(levelDb)) {
      return Optional.empty();
    }
    Pattern pattern = problem.pattern(weights);
    double steered = pattern.field(problem.steering()).power();
    return problem
        .mainLobe()
        .highest(pattern)
        .filter(peak -> peak.power() > steered * (1 + 1e-9))
        .map(
            peak ->
                sentence(
                    "The beam peaks at %s and not in the steering direction, so its level does not"
                        + " count against the bound.",
                    Direction.of(peak.direction())));
  }

  static String sentence(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments).replace("-0.00 ", "0.00 ");
  }

  private static Optional<String> overLimit(String what, double powerRatio, double limitDb) {
    double excess = Decibels.ofPower(powerRatio);
    return excess > TOLERANCE_DB
        ? Optional.of(
            sentence(
                "The %s loss is %.2f dB, over the limit of %.2f dB.",
                what, limitDb + excess, limitDb))
        : Optional.empty();
  }
}

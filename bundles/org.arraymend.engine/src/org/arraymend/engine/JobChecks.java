package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.engine.Shortfalls.sentence;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Zone;

/** What is refused, or warned of, before any optimizer runs. Each check throws on bad input. */
public final class JobChecks {
  private static final int GRATING_LOBES_NAMED = 8;
  private static final double MISPOINTED_DB = 3;

  /**
   * The first null of the healthy beam may itself be asked for, so the refusal stops short of it.
   */
  private static final double INNER_SHARE = 0.98;

  private JobChecks() {}

  /** Refuses a null in the region that is held, or else in the healthy main lobe. */
  public static void requireOutsideMainLobe(Problem problem, NullConstraint constraint) {
    Region region = problem.region();
    Zone inner = problem.healthy().sky().mainLobe(region.scaledTo(INNER_SHARE * region.widthDeg()));
    Zone sector = problem.zoneOf(constraint);
    require(
        !sector.contains(problem.steering())
            && sector.samples(8).stream()
                .filter(problem.healthy().sky()::covers)
                .noneMatch(inner::contains),
        "The null %s lies inside the main lobe, which is %.2f° wide about %s.",
        constraint.place(),
        region.widthDeg(),
        problem.healthy().steering());
  }

  /** Refuses healthy weights whose beam points elsewhere than the steering direction. */
  public static void requirePointed(HealthyArray healthy) {
    boolean isotropic =
        healthy.array().element().isEmpty() && healthy.array().embeddedPatterns().isEmpty();
    if (isotropic && scanLossDb(healthy) > 2 * MISPOINTED_DB) {
      throw new InvalidInputException(mispointed(healthy));
    }
  }

  /** The level to aim for. Refuses to restore a sidelobe level that the healthy array lacks. */
  public static OptionalDouble targetDb(Job job) {
    if (job.goal().holdsRegion() || job.goal().targetDb().isPresent()) {
      return job.goal().targetDb();
    }
    Beam beam = job.problem().healthy().beam();
    double level =
        beam.sidelobe().map(s -> Decibels.ofPower(s.power() / beam.peak().power())).orElse(0.0);
    require(
        level < -Shortfalls.TOLERANCE_DB,
        "The healthy array has no sidelobe level to restore: give a target level or a beamwidth.");
    return OptionalDouble.of(level);
  }

  /** Every check that does not depend on the faults. */
  public static void requireCorrectable(Job job) {
    requirePointed(job.problem().healthy());
    job.problem().nulls().forEach(constraint -> requireOutsideMainLobe(job.problem(), constraint));
  }

  static List<String> warnings(Problem problem) {
    List<String> warnings = new ArrayList<>();
    HealthyArray healthy = problem.healthy();
    List<Direction> lobes = healthy.sky().gratingLobes();
    if (!lobes.isEmpty()) {
      warnings.add(
          sentence(
              "The spacing forces %s at %s%s; the mask and the sidelobe level leave %s out.",
              lobes.size() == 1 ? "a grating lobe" : lobes.size() + " grating lobes",
              lobes.stream()
                  .limit(GRATING_LOBES_NAMED)
                  .map(Direction::toString)
                  .collect(Collectors.joining(" and ")),
              lobes.size() > GRATING_LOBES_NAMED ? " and elsewhere" : "",
              lobes.size() == 1 ? "it" : "them"));
    }
    if (scanLossDb(healthy) > MISPOINTED_DB) {
      warnings.add(mispointed(healthy));
    }
    return warnings;
  }

  private static double scanLossDb(HealthyArray healthy) {
    double steered = healthy.pattern().field(healthy.sky().steering()).power();
    return Decibels.ofPower(healthy.beam().peak().power() / steered);
  }

  private static String mispointed(HealthyArray healthy) {
    return sentence(
        "The healthy beam peaks at %s, %.1f dB above the steering direction (%s): steer where the"
            + " weights point.",
        Direction.of(healthy.beam().peak().direction()), scanLossDb(healthy), healthy.steering());
  }
}

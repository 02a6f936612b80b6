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
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.View;
import org.arraymend.core.sky.Region;
import org.arraymend.core.sky.Zone;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;

/** What is refused, or warned of, before any optimizer runs. Each check throws on bad input. */
public final class JobChecks {
  private static final int GRATING_LOBES_NAMED = 8;
  private static final double MISPOINTED_DB = 3;

  /**
   * The first null of the healthy beam may itself be asked for, so the refusal stops short of it.
   */
  private static final double INNER_SHARE = 0.98;

  /** A scan's directions for each square wavelength of width, and what one costs in elements. */
  private static final double SCAN_DENSITY = 280;

  private static final int SCAN_OVERHEAD = 25;

  /** A scan of so many terms takes several seconds. */
  private static final double MOST_SCAN_TERMS = 1e9;

  /** Up to so many wavelengths an FFT does the scan. */
  private static final double NEVER_TOO_WIDE = 80;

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
    if (isotropic && healthy.kind() == BeamKind.SUM && scanLossDb(healthy) > 2 * MISPOINTED_DB) {
      throw new InvalidInputException(mispointed(healthy));
    }
  }

  /** The level to aim for. Refuses to restore a sidelobe level that the healthy array lacks. */
  public static OptionalDouble targetDb(Job job) {
    Goal goal = job.goal();
    if (goal.targetDb().isPresent()
        || (goal.holdsRegion() && goal.gain().isEmpty())
        || job.problem().specifiedMask().isPresent()) {
      return goal.targetDb();
    }
    double level =
        job.problem().views().stream()
            .filter(View::isPrincipal)
            .map(view -> view.problem().healthy().beam())
            .flatMap(beam -> beam.sidelobe().map(s -> s.power() / beam.peak().power()).stream())
            .mapToDouble(Decibels::ofPower)
            .max()
            .orElse(0);
    require(
        level < -Requirement.TOLERANCE_DB,
        "The healthy array has no sidelobe level to restore: give a target level or a beamwidth.");
    return OptionalDouble.of(level);
  }

  /** Every check that does not depend on the faults. */
  public static void requireCorrectable(Job job) {
    Problem problem = job.problem();
    Goal goal = job.goal();
    requireFewEnoughLobes(problem.array().layout());
    if (problem.specifiedMask().isPresent()) {
      require(
          goal.targetDb().isEmpty(),
          "A mask states the levels itself, so it takes no target level.");
      require(
          !goal.minimizes(Goal.Minimize.WIDTH),
          "A mask states the beam's width itself, so that cannot be minimized.");
      require(
          !isShaped(problem) || goal.gain().isEmpty(),
          "A shaped beam's loss of gain cannot be minimized: give a limit on that loss instead.");
    }
    if (!isShaped(problem)) {
      requirePointed(problem.healthy());
      problem.nulls().forEach(constraint -> requireOutsideMainLobe(problem, constraint));
    }
    // Both refuse what cannot be: a slope without a null, a beam that squints out of sight.
    problem.reference();
    problem.views();
  }

  /** Refuses a problem that the job's optimizer does not support. */
  public static void requireSupported(Job job, Catalog catalog) {
    Entry<Optimizer> entry = catalog.optimizers().get(job.method().optimizer());
    Attempt.requireSupport("optimizer", entry.id(), entry.call(Optimizer::supports), job.problem());
  }

  /**
   * A layout that is no lattice is scanned element by element, and a correction needs dozens of
   * scans.
   */
  public static void requireFewEnoughLobes(Layout layout) {
    Frame.Form form = layout.frame().form();
    double directions =
        SCAN_DENSITY * layout.width() * layout.width() * (form == Frame.Form.VOLUME ? 2 : 1);
    require(
        form == Frame.Form.LINE
            || layout.width() <= NEVER_TOO_WIDE
            || directions * (layout.size() + SCAN_OVERHEAD) <= MOST_SCAN_TERMS
            || layout.grid().isPresent(),
        "These %d elements span %.0f wavelengths, which gives too many sidelobes to correct: check"
            + " the units and the frequency. An analysis still measures them.",
        layout.size(),
        layout.width());
  }

  private static boolean isShaped(Problem problem) {
    return problem.features().contains(Feature.SHAPED_BEAM);
  }

  static List<String> warnings(Problem problem) {
    List<String> warnings = new ArrayList<>();
    HealthyArray healthy = problem.healthy();
    List<Direction> lobes = healthy.sky().gratingLobes();
    if (!lobes.isEmpty()) {
      warnings.add(
          sentence(
              "The spacing forces %s at %s%s; %s %s out.",
              lobes.size() == 1 ? "a grating lobe" : lobes.size() + " grating lobes",
              lobes.stream()
                  .limit(GRATING_LOBES_NAMED)
                  .map(Direction::toString)
                  .collect(Collectors.joining(" and ")),
              lobes.size() > GRATING_LOBES_NAMED ? " and elsewhere" : "",
              problem.specifiedMask().isPresent()
                  ? "the margin counts all, and the sidelobe level leaves"
                  : "the mask and the sidelobe level leave",
              lobes.size() == 1 ? "it" : "them"));
    }
    HardwareWarnings.quantisationLobes(problem).ifPresent(warnings::add);
    HardwareWarnings.weakChannels(problem).ifPresent(warnings::add);
    if (healthy.kind() == BeamKind.SUM
        && !isShaped(problem)
        && scanLossDb(healthy) > MISPOINTED_DB) {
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

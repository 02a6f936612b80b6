package org.arraymend.engine;

import static org.arraymend.engine.Shortfalls.sentence;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Feed;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Sky;
import org.arraymend.engine.goal.Trial;

/** What a feed or a calibration does to a correction, and that no weights undo. */
final class HardwareWarnings {
  /** A channel this far under the median is weak. */
  private static final double WEAK_DB = 6;

  /** What a correction may spend of EIRP beside a weak channel, beyond evening out the others. */
  private static final double SPARE_EIRP_DB = 2;

  /** A subarray's own pattern may hide a quantisation lobe. It is named from this level up. */
  private static final double VISIBLE_DB = -40;

  private static final int MOST_NAMED = 6;

  private HardwareWarnings() {}

  /** The grating lobes of the subarrays' centres, under a shared feed. */
  static Optional<String> quantisationLobes(Problem problem) {
    if (problem.feed().kind() != Feed.Kind.SHARED) {
      return Optional.empty();
    }
    HealthyArray healthy = problem.healthy();
    double peak = healthy.beam().peak().power();
    List<String> lobes =
        gratingLobesOfCentres(problem).stream()
            .filter(
                lobe ->
                    healthy.sky().covers(lobe.vector()) && problem.mask().contains(lobe.vector()))
            .flatMap(
                lobe -> {
                  double level =
                      Decibels.ofPower(healthy.pattern().field(lobe.vector()).power() / peak);
                  return Optional.of(sentence("%s (%.1f dB)", lobe, level))
                      .filter(words -> level > VISIBLE_DB)
                      .stream();
                })
            .toList();
    return lobes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The shared feed causes "
                + (lobes.size() == 1 ? "a quantisation lobe" : "quantisation lobes")
                + " at "
                + some(lobes, " and ")
                + ", which no setting of the channels removes. The sidelobe level counts "
                + (lobes.size() == 1 ? "it." : "them."));
  }

  static Optional<String> weakChannels(Problem problem) {
    double median = medianGain(problem);
    List<String> weak =
        IntStream.range(0, problem.size())
            .filter(n -> isWeak(problem, n, median))
            .mapToObj(
                n -> sentence("%d (%.1f dB)", n + 1, Decibels.ofField(gain(problem, n) / median)))
            .toList();
    return weak.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (weak.size() == 1 ? "Channel " : "Channels ")
                + some(weak, ", ")
                + (weak.size() == 1 ? " lies" : " lie")
                + " far under the others in the calibration: check the hardware.");
  }

  /**
   * A weak channel at its healthy level would hold every other one far under full drive. So where
   * the user has set no limit on the EIRP, and has not asked for the bare optimum, one is set.
   */
  static Job sparingWeakChannels(Job job, Consumer<String> warnings) {
    Problem problem = job.problem();
    if (weakChannels(problem).isEmpty()
        || Double.isFinite(problem.limits().maxEirpLossDb())
        || job.goal().minimizes(Goal.Minimize.LEVEL)) {
      return job;
    }
    double median = medianGain(problem);
    Weights errors = problem.calibration().orElseThrow();
    Weights evened =
        Weights.of(
            problem.size(),
            n ->
                isWeak(problem, n, median)
                    ? Complex.polar(median, errors.get(n).phaseDeg())
                    : errors.get(n));
    double eirpDb =
        Trial.of(problem, problem.withCalibration(evened).compensatedWeights()).eirpDb();
    double limit = Math.ceil(10 * Math.max(0, SPARE_EIRP_DB - eirpDb)) / 10;
    warnings.accept(
        sentence(
            "So that no weak channel is driven at the cost of the rest, the EIRP loss is limited to"
                + " %.1f dB: --max-eirp-loss sets another limit.",
            limit));
    return job.withProblem(problem.withLimits(problem.limits().withMaxEirpLossDb(limit)));
  }

  private static List<Direction> gratingLobesOfCentres(Problem problem) {
    List<Vector3> positions = problem.array().layout().positions();
    List<Vector3> centres =
        problem.feed().subarrays().stream()
            .map(
                s ->
                    s.stream()
                        .map(positions::get)
                        .reduce(Vector3.ZERO, Vector3::plus)
                        .times(1.0 / s.size()))
            .toList();
    try {
      return Sky.of(AntennaArray.of(Layout.of(centres)), problem.healthy().steering())
          .gratingLobes();
    } catch (InvalidInputException e) {
      // One subarray, or interleaved ones with a common centre, make no lattice.
      return List.of();
    }
  }

  private static boolean isWeak(Problem problem, int element, double median) {
    return !problem.drive(element).isOff()
        && gain(problem, element) < median * Decibels.toField(-WEAK_DB);
  }

  private static double gain(Problem problem, int element) {
    return problem.calibration().map(errors -> errors.get(element).abs()).orElse(1.0);
  }

  private static double medianGain(Problem problem) {
    return problem.calibration().isEmpty()
        ? 1
        : IntStream.range(0, problem.size())
            .mapToDouble(n -> gain(problem, n))
            .sorted()
            .toArray()[problem.size() / 2];
  }

  private static String some(List<String> names, String joint) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(joint))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }
}

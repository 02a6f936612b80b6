package org.arraymend.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.engine.Result;

/**
 * A correction for each of several steering directions.
 *
 * @param directions all that were asked for, in their order
 * @param results those of the first directions; fewer only after a stop
 * @param seconds wall time
 */
public record BeamTable(List<Direction> directions, List<Result> results, double seconds) {
  /** Levels closer than this, in dB, are alike: every restored beam lies at its target. */
  private static final double LEVEL_STEP_DB = 0.1;

  /** Whether a cancel or a time limit left a beam undone, or cut one short. */
  public boolean stoppedEarly() {
    return results.size() < directions.size() || results.stream().anyMatch(Result::stoppedEarly);
  }

  /** The places, from 0, of the beams that were done and miss their goal. */
  public List<Integer> missed() {
    return IntStream.range(0, results.size())
        .filter(k -> !results.get(k).goalMet())
        .boxed()
        .toList();
  }

  /**
   * The place, from 0, of the worst beam: one that misses its goal comes first, then the least
   * margin or the highest sidelobes, and among equals the lowest EIRP. Empty where none was done.
   */
  public Optional<Integer> worst() {
    Comparator<Result> worseLast =
        Comparator.comparing((Result result) -> !result.goalMet())
            .thenComparingDouble(result -> Math.rint(badnessDb(result) / LEVEL_STEP_DB) + 0.0)
            .thenComparingDouble(
                result -> -result.corrected(state -> state.figures().eirpDb()).orElse(0));
    return IntStream.range(0, results.size())
        .boxed()
        .max(Comparator.comparing(results::get, worseLast));
  }

  /** "ok", "missed", "unsolved" (no weights) or "skipped" (after a stop), for a place from 0. */
  public String status(int place) {
    if (place >= results.size()) {
      return "skipped";
    }
    Result result = results.get(place);
    return result.correction().isEmpty() ? "unsolved" : result.goalMet() ? "ok" : "missed";
  }

  private static double badnessDb(Result result) {
    if (result.correction().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    OptionalDouble margin = result.corrected(state -> state.spec().marginDb());
    return margin.isPresent()
        ? -margin.getAsDouble()
        : result.corrected(state -> state.figures().sllDb()).orElse(Decibels.FLOOR);
  }
}

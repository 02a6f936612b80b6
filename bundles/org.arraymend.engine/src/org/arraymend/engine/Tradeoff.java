package org.arraymend.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.goal.RegionSearch;

/**
 * The best level and gain against the beamwidth.
 *
 * @param job as it was given
 * @param results one for each region, narrowest first; fewer after an early stop
 * @param stoppedEarly whether a cancel or a time limit ended the work
 * @param seconds wall time
 */
public record Tradeoff(Job job, List<Result> results, boolean stoppedEarly, double seconds) {
  /** The most beamwidths in one trade-off. */
  public static final int MAX_POINTS = 1000;

  private static final int DEFAULT_POINTS = 13;

  /** Widths from 0.8 to 2 times the healthy main lobe's, in degrees. */
  public static List<Double> defaultWidths(Job job) {
    Region healthy = job.problem().healthy().region();
    double unit = Math.min(healthy.widthDeg(), RegionSearch.WIDEST_DEG / 2);
    return IntStream.range(0, DEFAULT_POINTS).mapToObj(k -> unit * (0.8 + 0.1 * k)).toList();
  }
}

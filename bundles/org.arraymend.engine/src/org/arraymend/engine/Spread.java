package org.arraymend.engine;

import java.util.List;
import java.util.Optional;

/**
 * What tolerances do to the levels of one set of weights.
 *
 * @param tolerances the errors that were drawn
 * @param trials how many were run: fewer than asked for after an early stop
 * @param maskDb of the mask level; empty where there is no mask
 * @param nullDepthsDb of each null's depth
 */
public record Spread(
    Tolerances tolerances, int trials, Optional<Range> maskDb, List<Range> nullDepthsDb) {
  /**
   * Percentiles of a level, in dB.
   *
   * @param p5 one array in twenty does better
   * @param median half do better
   * @param p95 one array in twenty does worse
   */
  public record Range(double p5, double median, double p95) {}
}

package org.arraymend.sweep;

import java.util.Comparator;
import java.util.OptionalDouble;

/**
 * How the cases fare in which one element is dead.
 *
 * @param element from 0
 * @param cases in how many it is dead
 * @param goalMissed how many of those miss the goal or have no weights
 * @param specificationMissed how many miss the specification, once corrected
 * @param damagedMaskDb the mean mask level before the correction
 * @param correctedMaskDb the mean mask level after it
 * @param beamwidthDeg the mean width of the corrected cases' regions
 * @param marginDb their mean margin, under a mask
 */
public record Criticality(
    int element,
    long cases,
    long goalMissed,
    long specificationMissed,
    OptionalDouble damagedMaskDb,
    OptionalDouble correctedMaskDb,
    OptionalDouble beamwidthDeg,
    OptionalDouble marginDb) {

  /** Finer differences are noise, and would order an element and its mirror image by chance. */
  private static final double TIE = 1e-6;

  /** What a correction gives up on average: the level at a held width, or else the width. */
  public OptionalDouble cost(boolean holdsRegion) {
    return holdsRegion ? correctedMaskDb : beamwidthDeg;
  }

  private double badness(boolean holdsRegion) {
    return marginDb.isPresent()
        ? -marginDb.getAsDouble()
        : cost(holdsRegion).orElse(Double.MAX_VALUE);
  }

  static Comparator<Criticality> worstFirst(boolean holdsRegion) {
    return Comparator.comparingDouble((Criticality c) -> -(double) c.goalMissed / c.cases)
        .thenComparingDouble(c -> -Math.rint(c.badness(holdsRegion) / TIE))
        .thenComparingInt(Criticality::element);
  }
}

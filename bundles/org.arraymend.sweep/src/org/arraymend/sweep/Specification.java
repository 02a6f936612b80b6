package org.arraymend.sweep;

import static org.arraymend.core.InvalidInputException.require;

import java.util.OptionalDouble;

/**
 * What a case must meet to count as good, besides the job's nulls and limits.
 *
 * @param maskDb the highest mask level; where it is empty, the job's target, or else the healthy
 *     sidelobe level
 * @param beamwidthDeg the widest main-lobe region
 * @param eirpLossDb the greatest loss of field in the steering direction, in positive dB
 */
public record Specification(
    OptionalDouble maskDb, OptionalDouble beamwidthDeg, OptionalDouble eirpLossDb) {

  /** No more than the job's own goal. */
  public static final Specification GOAL =
      new Specification(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

  /** Refuses values out of range. */
  public Specification {
    double level = maskDb.orElse(-1);
    require(
        level < 0 && level >= -300,
        "The specified level must be negative and no lower than -300 dB, not %s dB.",
        level);
    double width = beamwidthDeg.orElse(1);
    require(
        width > 0 && width < 180,
        "The specified beamwidth must be between 0° and 180°, not %s°.",
        width);
    double loss = eirpLossDb.orElse(0);
    require(
        loss >= 0 && loss <= 300,
        "The specified EIRP loss must be from 0 to 300 dB, not %s dB.",
        loss);
  }
}

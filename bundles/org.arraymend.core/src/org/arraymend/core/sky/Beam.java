package org.arraymend.core.sky;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The shape of a pattern about its peak. The main lobe runs from the peak to the first minimum
 * under half power, so ripple on a flat top does not end it.
 *
 * @param peak the highest point, leaving aside forced grating lobes
 * @param sidelobe the highest maximum outside the main lobe and those grating lobes, if there is
 *     one
 * @param widths the main lobe's widths on each of {@link Sky#cuts}
 */
public record Beam(Peak peak, Optional<Peak> sidelobe, List<Widths> widths) {
  /**
   * Widths on one cut, in degrees. Both are empty where the field never falls to half power.
   *
   * @param firstNullDeg between the first minima
   * @param halfPowerDeg between the half-power points
   */
  public record Widths(OptionalDouble firstNullDeg, OptionalDouble halfPowerDeg) {}
}

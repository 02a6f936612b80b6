package org.arraymend.core.array;

import java.util.Optional;
import org.arraymend.core.Vector3;

/** A far field gₙ(r̂) for each element, in one polarisation. Called from many threads. */
public interface EmbeddedPatterns {
  /** The number of elements. */
  int size();

  /**
   * Writes each element's field toward a unit vector to re[n] and im[n]. Its phase is referred to
   * the element's own position: the array adds exp(+j2π pₙ·r̂).
   */
  void fields(Vector3 direction, double[] re, double[] im);

  /** The only cut on which the patterns are known; empty where they cover the whole sphere. */
  default Optional<Cut> onlyCut() {
    return Optional.empty();
  }

  /** The fields in the other polarisation, where they are known. Directivity counts their power. */
  default Optional<EmbeddedPatterns> crossPolar() {
    return Optional.empty();
  }
}

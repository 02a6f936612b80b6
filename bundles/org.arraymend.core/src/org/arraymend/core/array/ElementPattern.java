package org.arraymend.core.array;

import java.util.Optional;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;

/** The far field g(r̂) that all elements share, in one polarisation. Called from many threads. */
public interface ElementPattern {
  /** The field toward a unit vector, with its phase referred to the element's own position. */
  Complex field(Vector3 direction);

  /** The power in both polarisations, on the scale of |field|². Directivity integrates it. */
  default double totalPower(Vector3 direction) {
    return field(direction).power();
  }

  /** Whether the field's magnitude is the same all around this unit axis. */
  default boolean isSymmetricAbout(Vector3 axis) {
    return false;
  }

  /** The only cut on which the pattern is known; empty where it is known on the whole sphere. */
  default Optional<Cut> onlyCut() {
    return Optional.empty();
  }
}

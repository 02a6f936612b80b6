package org.arraymend.formats;

import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;

/** Tells whether a direction from a file lies on a cut. */
public final class Cuts {
  /** Radians: files round their angles. */
  private static final double NEAR = 1e-4;

  private Cuts() {}

  /** Takes a unit vector. */
  public static boolean passesThrough(Cut cut, Vector3 direction) {
    double angle = Math.clamp(cut.angleOf(direction), cut.fromDeg(), cut.toDeg());
    return cut.at(angle).minus(direction).length() < NEAR;
  }
}

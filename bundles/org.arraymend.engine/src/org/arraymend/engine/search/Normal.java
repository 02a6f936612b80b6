package org.arraymend.engine.search;

import org.arraymend.numerics.Vectors;

/** The coefficients of a real equation, for the weights' parts in phase and in quadrature. */
record Normal(double[] along, double[] across) {
  double dot(double[] otherAlong, double[] otherAcross) {
    return Vectors.dot(along, otherAlong) + Vectors.dot(across, otherAcross);
  }

  double length() {
    return Math.sqrt(dot(along, across));
  }

  /** Adds a multiple of this to those parts. */
  void addTo(double[] otherAlong, double[] otherAcross, double factor) {
    Vectors.addScaled(otherAlong, factor, along);
    Vectors.addScaled(otherAcross, factor, across);
  }
}

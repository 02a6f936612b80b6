package org.arraymend.optimizers.convex;

import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.Vectors;

/** Complex numbers that may be overwritten, as their real and imaginary parts. */
record Phasors(double[] re, double[] im) {
  /** So many zeros. */
  Phasors(int size) {
    this(new double[size], new double[size]);
  }

  /** Each element's field toward a unit vector, at weight 1. */
  static Phasors response(Problem problem, Vector3 direction) {
    var response = new Phasors(problem.size());
    problem.response(direction, response.re, response.im);
    return response;
  }

  int size() {
    return re.length;
  }

  Complex get(int index) {
    return new Complex(re[index], im[index]);
  }

  /** These numbers a quarter turn on. */
  Phasors timesJ() {
    var turned = new Phasors(im.clone(), re.clone());
    Vectors.scale(turned.re, -1);
    return turned;
  }

  void set(int index, Complex value) {
    re[index] = value.re();
    im[index] = value.im();
  }
}

package org.arraymend.numerics.cone;

import java.util.Arrays;

/**
 * A product of second-order cones. Each takes some consecutive entries of a vector, and holds them
 * if the first (the head) is at least the length of the rest. One entry alone is a sign constraint.
 */
public final class Cones {
  /** No cones. */
  public static final Cones NONE = new Cones(new int[1]);

  private final int[] starts;

  private Cones(int[] starts) {
    this.starts = starts;
  }

  /** These cones, and after them more of the given sizes. */
  public Cones followedBy(int[] sizes) {
    int[] longer = Arrays.copyOf(starts, starts.length + sizes.length);
    for (int k = 0; k < sizes.length; k++) {
      longer[starts.length + k] = longer[starts.length + k - 1] + sizes[k];
    }
    return new Cones(longer);
  }

  public int count() {
    return starts.length - 1;
  }

  /** The number of entries in all cones together. */
  public int rows() {
    return starts[count()];
  }

  /** Where a cone's entries begin, which is where those of the one before it end. */
  public int start(int cone) {
    return starts[cone];
  }

  /** The length of a cone's entries after the head. */
  public double tail(double[] v, int cone) {
    return Math.sqrt(tailDot(v, v, cone));
  }

  double tailDot(double[] a, double[] b, int cone) {
    double sum = 0;
    for (int i = starts[cone] + 1; i < starts[cone + 1]; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** head² − tail²: positive inside the cone. */
  double determinant(double[] v, int cone) {
    double tail = tail(v, cone);
    return (v[starts[cone]] - tail) * (v[starts[cone]] + tail);
  }

  /** Adds {@code factor} times the Jordan inverse of one cone's part of v to the sum. */
  void addInverse(double[] sum, double factor, double[] v, int cone) {
    double scale = factor / determinant(v, cone);
    sum[starts[cone]] += scale * v[starts[cone]];
    for (int i = starts[cone] + 1; i < starts[cone + 1]; i++) {
      sum[i] -= scale * v[i];
    }
  }

  /** How many times d can be added to the inner point v before that leaves a cone. */
  double longestStep(double[] v, double[] d) {
    double steepest = 0;
    for (int cone = 0; cone < count(); cone++) {
      steepest = Math.max(steepest, approach(v, d, cone));
    }
    return 1 / steepest;
  }

  /** The reciprocal of the step to the boundary: the larger root of det(r v + d) = 0. */
  private double approach(double[] v, double[] d, int cone) {
    int head = starts[cone];
    double a = determinant(v, cone);
    double b = v[head] * d[head] - tailDot(v, d, cone);
    double c = d[head] * d[head] - tailDot(d, d, cone);
    return (Math.sqrt(Math.max(0, b * b - a * c)) - b) / a;
  }
}

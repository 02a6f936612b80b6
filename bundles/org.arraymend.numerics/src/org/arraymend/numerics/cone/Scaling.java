package org.arraymend.numerics.cone;

/**
 * The Nesterov-Todd scaling W, for which Wz = W⁻¹s = λ. On each cone W⁻² = p (2vvᵀ − J), where J
 * negates the tail. The formulas are those of Alizadeh and Goldfarb, "Second-order cone
 * programming", Mathematical Programming 95 (2003).
 */
public final class Scaling {
  private final Cones cones;
  private final double[] root;
  private final double[] v;
  private final double[] lambda;
  private final double[] lambdaDeterminant;

  Scaling(Cones cones, double[] s, double[] z) {
    this.cones = cones;
    root = new double[cones.count()];
    lambdaDeterminant = new double[cones.count()];
    v = new double[s.length];
    for (int cone = 0; cone < root.length; cone++) {
      scale(s, z, cone);
    }
    lambda = inverse(s);
  }

  /** A cone's p. */
  public double weight(int cone) {
    return root[cone] * root[cone];
  }

  /** An entry of v. */
  public double axis(int row) {
    return v[row];
  }

  /** W⁻²a, in a new array. */
  public double[] inverseSquared(double[] a) {
    return inverse(inverse(a));
  }

  double[] lambda() {
    return lambda;
  }

  /** W⁻¹a, in a new array. */
  double[] inverse(double[] a) {
    double[] result = new double[a.length];
    for (int cone = 0; cone < root.length; cone++) {
      invert(a, result, cone);
    }
    return result;
  }

  /** The q that solves λ∘q = μe − λ∘λ − a∘b, where ∘ is the Jordan product and e its unit. */
  double[] towardCentre(double mu, double[] a, double[] b) {
    double[] q = new double[a.length];
    for (int cone = 0; cone < root.length; cone++) {
      centre(mu, a, b, q, cone);
    }
    return q;
  }

  private void scale(double[] s, double[] z, int cone) {
    int head = cones.start(cone);
    double sNorm = Math.sqrt(cones.determinant(s, cone));
    double zNorm = Math.sqrt(cones.determinant(z, cone));
    double product = s[head] * z[head] + cones.tailDot(s, z, cone);
    double length = Math.sqrt(2 + 2 * product / (sNorm * zNorm));
    double sFactor = 1 / (sNorm * length);
    double zFactor = 1 / (zNorm * length);
    v[head] = z[head] * zFactor + s[head] * sFactor;
    for (int i = head + 1; i < cones.start(cone + 1); i++) {
      v[i] = z[i] * zFactor - s[i] * sFactor;
    }
    root[cone] = Math.sqrt(zNorm / sNorm);
    lambdaDeterminant[cone] = sNorm * zNorm;
  }

  private void invert(double[] a, double[] result, int cone) {
    int head = cones.start(cone);
    double along = cones.tailDot(v, a, cone);
    double shift = a[head] + along / (1 + v[head]);
    result[head] = root[cone] * (v[head] * a[head] + along);
    for (int i = head + 1; i < cones.start(cone + 1); i++) {
      result[i] = root[cone] * (a[i] + shift * v[i]);
    }
  }

  private void centre(double mu, double[] a, double[] b, double[] q, int cone) {
    int head = cones.start(cone);
    int end = cones.start(cone + 1);
    double first = mu - a[head] * b[head] - cones.tailDot(a, b, cone);
    for (int i = head + 1; i < end; i++) {
      q[i] = -a[head] * b[i] - b[head] * a[i];
    }
    first = (lambda[head] * first - cones.tailDot(lambda, q, cone)) / lambdaDeterminant[cone];
    q[head] = first - lambda[head];
    for (int i = head + 1; i < end; i++) {
      q[i] = (q[i] - first * lambda[i]) / lambda[head] - lambda[i];
    }
  }
}

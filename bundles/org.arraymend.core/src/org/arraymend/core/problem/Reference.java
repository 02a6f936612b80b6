package org.arraymend.core.problem;

import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;

/**
 * What a correction holds at 1, and what limits and gains are relative to.
 *
 * @param kind how the fields are combined
 * @param directions unit vectors
 * @param factors one for each direction
 * @since 1.1
 */
public record Reference(Kind kind, List<Vector3> directions, List<Double> factors) {
  /** How the fields toward the directions are combined. */
  public enum Kind {
    /** The field in the steering direction. */
    FIELD,
    /**
     * Σ factor × F: a difference beam's slope in the steering direction, scaled so that the healthy
     * array's is as large as its higher lobe.
     */
    SLOPE,
    /** √(Σ factor × |F|²): the rms field over a shaped beam's coverage. It is not linear. */
    COVERAGE
  }

  /** Copies the lists. */
  public Reference {
    directions = List.copyOf(directions);
    factors = List.copyOf(factors);
  }

  /** The squared magnitude of the reference in a pattern. */
  public double power(Pattern pattern) {
    double[] re = new double[directions.size()];
    double[] im = new double[directions.size()];
    pattern.fields(directions, re, im);
    return power(re, im);
  }

  /** The same from the real and imaginary parts of F toward each of the directions. */
  public double power(double[] re, double[] im) {
    Complex sum = Complex.ZERO;
    double mean = 0;
    for (int k = 0; k < factors.size(); k++) {
      var field = new Complex(re[k], im[k]);
      sum = sum.plus(field.times(factors.get(k)));
      mean += factors.get(k) * field.power();
    }
    return kind == Kind.COVERAGE ? mean : sum.power();
  }
}

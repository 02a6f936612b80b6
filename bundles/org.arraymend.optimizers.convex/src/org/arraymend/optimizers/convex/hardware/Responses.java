package org.arraymend.optimizers.convex.hardware;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.numerics.PhasorSum;

/**
 * The matrix A whose entry (k, n) is element n's field at sample k. Safe to share among threads.
 */
interface Responses {
  /** Entries past which A is not stored where it can be computed: 128 MB. */
  double MOST_STORED = 8e6;

  static Responses of(Problem problem, List<Vector3> directions) {
    AntennaArray array = problem.array();
    double entries = (double) directions.size() * problem.size();
    if (entries > MOST_STORED && array.embeddedPatterns().isEmpty() && array.coupling().isEmpty()) {
      return new Computed(problem, directions);
    }
    require(
        40 * entries < Runtime.getRuntime().maxMemory(),
        "The search on the hardware's weights needs about %.1f GB of memory, more than Java may use.",
        40 * entries / 1e9);
    return new Stored(problem, directions);
  }

  /** Writes Aw. */
  void times(double[] wRe, double[] wIm, double[] re, double[] im);

  /** Writes the transpose of A times y. */
  void transposeTimes(double[] yRe, double[] yIm, double[] re, double[] im);

  /** Writes element n's column. */
  void column(int n, double[] re, double[] im);

  /** A in memory, column by column. */
  final class Stored implements Responses {
    private final double[][] columnsRe;
    private final double[][] columnsIm;

    Stored(Problem problem, List<Vector3> directions) {
      columnsRe = new double[problem.size()][directions.size()];
      columnsIm = new double[problem.size()][directions.size()];
      double[] re = new double[problem.size()];
      double[] im = new double[problem.size()];
      for (int k = 0; k < directions.size(); k++) {
        problem.response(directions.get(k), re, im);
        for (int n = 0; n < re.length; n++) {
          columnsRe[n][k] = re[n];
          columnsIm[n][k] = im[n];
        }
      }
    }

    @Override
    public void times(double[] wRe, double[] wIm, double[] re, double[] im) {
      Arrays.fill(re, 0);
      Arrays.fill(im, 0);
      for (int n = 0; n < wRe.length; n++) {
        addScaled(re, wRe[n], columnsRe[n], -wIm[n], columnsIm[n]);
        addScaled(im, wRe[n], columnsIm[n], wIm[n], columnsRe[n]);
      }
    }

    @Override
    public void transposeTimes(double[] yRe, double[] yIm, double[] re, double[] im) {
      // Only samples near the top carry weight in a sharp cost.
      int[] active = new int[yRe.length];
      int count = 0;
      for (int k = 0; k < yRe.length; k++) {
        active[count] = k;
        count += yRe[k] != 0 || yIm[k] != 0 ? 1 : 0;
      }
      for (int n = 0; n < re.length; n++) {
        double[] aRe = columnsRe[n];
        double[] aIm = columnsIm[n];
        double sumRe = 0;
        double sumIm = 0;
        for (int i = 0; i < count; i++) {
          int k = active[i];
          sumRe += aRe[k] * yRe[k] - aIm[k] * yIm[k];
          sumIm += aRe[k] * yIm[k] + aIm[k] * yRe[k];
        }
        re[n] = sumRe;
        im[n] = sumIm;
      }
    }

    @Override
    public void column(int n, double[] re, double[] im) {
      System.arraycopy(columnsRe[n], 0, re, 0, re.length);
      System.arraycopy(columnsIm[n], 0, im, 0, im.length);
    }

    private static void addScaled(double[] sum, double a, double[] x, double b, double[] y) {
      for (int k = 0; k < sum.length; k++) {
        sum[k] += a * x[k] + b * y[k];
      }
    }
  }

  /** A from its formula, for large arrays whose elements share one pattern. */
  final class Computed implements Responses {
    private final Problem problem;
    private final List<Vector3> directions;
    private final List<Vector3> positions;
    private final PhasorSum overDirections;
    private final Weights gains;

    Computed(Problem problem, List<Vector3> directions) {
      this.problem = problem;
      this.directions = directions;
      positions = problem.array().layout().positions();
      overDirections =
          new PhasorSum(
              parts(directions, Vector3::x),
              parts(directions, Vector3::y),
              parts(directions, Vector3::z));
      gains =
          Weights.of(
              directions.size(),
              k ->
                  problem
                      .array()
                      .element()
                      .map(element -> element.field(directions.get(k)))
                      .orElse(Complex.ONE));
    }

    @Override
    public void times(double[] wRe, double[] wIm, double[] re, double[] im) {
      problem.pattern(Weights.of(wRe, wIm)).fields(directions, re, im);
    }

    @Override
    public void transposeTimes(double[] yRe, double[] yIm, double[] re, double[] im) {
      double[] cRe = yRe.clone();
      double[] cIm = yIm.clone();
      applyGains(1, cRe, cIm);
      overDirections.evaluate(
          cRe,
          cIm,
          parts(positions, Vector3::x),
          parts(positions, Vector3::y),
          parts(positions, Vector3::z),
          re,
          im);
      for (int n = 0; n < re.length; n++) {
        re[n] *= problem.drive(n).gain();
        im[n] *= problem.drive(n).gain();
      }
    }

    @Override
    public void column(int n, double[] re, double[] im) {
      Vector3 position = positions.get(n);
      overDirections.phasors(position.x(), position.y(), position.z(), re, im);
      applyGains(problem.drive(n).gain(), re, im);
    }

    private void applyGains(double factor, double[] re, double[] im) {
      for (int k = 0; k < re.length; k++) {
        var product = gains.get(k).times(new Complex(re[k], im[k]));
        re[k] = factor * product.re();
        im[k] = factor * product.im();
      }
    }

    private static double[] parts(List<Vector3> vectors, ToDoubleFunction<Vector3> part) {
      return vectors.stream().mapToDouble(part).toArray();
    }
  }
}

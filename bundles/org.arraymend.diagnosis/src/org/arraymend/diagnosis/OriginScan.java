package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;

/** A coarse search for where the array stood: the correlation with its healthy field on a grid. */
final class OriginScan {
  /** Wavelengths along each axis, beyond the array's own half width. */
  private static final double MARGIN = 5;

  private static final double MOST_REACH = 32;
  private static final double STEP = 0.25;
  private static final int MOST_SAMPLES = 192;
  private static final int MOST_POINTS = 3_000_000;

  /**
   * The golden ratio's part after the point. Its multiples fall in no rhythm with a scan's rows.
   */
  private static final double GOLDEN = 0.6180339887498949;

  private OriginScan() {}

  /** The highest peaks, in wavelengths, best first; of equal ones, the shortest. */
  static List<Vector3> peaks(
      Evidence evidence,
      List<Vector3> directions,
      Layout layout,
      int count,
      BooleanSupplier cancelled) {
    int all = directions.size();
    int[] chosen =
        all <= MOST_SAMPLES
            ? IntStream.range(0, all).toArray()
            : IntStream.range(0, MOST_SAMPLES).map(k -> (int) (k * GOLDEN % 1 * all)).toArray();
    List<Vector3> used = IntStream.of(chosen).mapToObj(directions::get).toList();
    double[] products = new double[2 * chosen.length];
    for (int k = 0; k < chosen.length; k++) {
      Complex healthy = Samples.get(evidence.healthy(), chosen[k]);
      Complex product = healthy.conjugate().times(Samples.get(evidence.measured(), chosen[k]));
      products[2 * k] = product.re();
      products[2 * k + 1] = -product.im();
    }
    double[][] x = phasors(used, layout, Vector3.X, MOST_REACH);
    double[][] y = phasors(used, layout, Vector3.Y, MOST_REACH);
    double reach = STEP * MOST_POINTS / x.length / y.length / 2;
    double[][] z = phasors(used, layout, Vector3.Z, Math.min(MOST_REACH, reach));
    float[][][] levels = new float[x.length][y.length][z.length];
    for (int i = 0; i < x.length; i++) {
      Shares.stopIf(cancelled);
      for (int j = 0; j < y.length; j++) {
        double[] turned = Samples.times(Samples.times(products, x[i]), y[j]);
        for (int k = 0; k < z.length; k++) {
          // Conjugating the phasors of z is mirroring its steps.
          levels[i][j][k] = (float) Samples.dot(z[z.length - 1 - k], turned).power();
        }
      }
    }
    return highest(levels, count);
  }

  private static List<Vector3> highest(float[][][] levels, int count) {
    record Peak(Vector3 offset, double level) {}
    List<Peak> peaks = new ArrayList<>();
    for (int i = 0; i < levels.length; i++) {
      for (int j = 0; j < levels[i].length; j++) {
        float[] row = levels[i][j];
        for (int k = 0; k < row.length; k++) {
          if (isPeak(levels, i, j, k)) {
            Vector3 offset =
                new Vector3(i - levels.length / 2, j - levels[i].length / 2, k - row.length / 2)
                    .times(STEP);
            peaks.add(new Peak(offset, row[k] * (1 - 1e-4 * offset.length())));
          }
        }
      }
    }
    peaks.sort(Comparator.comparingDouble(Peak::level).reversed());
    return peaks.stream().limit(count).map(Peak::offset).toList();
  }

  private static boolean isPeak(float[][][] levels, int i, int j, int k) {
    for (int a = Math.max(0, i - 1); a <= Math.min(levels.length - 1, i + 1); a++) {
      for (int b = Math.max(0, j - 1); b <= Math.min(levels[a].length - 1, j + 1); b++) {
        for (int c = Math.max(0, k - 1); c <= Math.min(levels[a][b].length - 1, k + 1); c++) {
          if (levels[a][b][c] > levels[i][j][k]) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /**
   * exp(+j2π s a·r̂) for each step s along an axis; only s = 0 if the samples say nothing of it.
   */
  private static double[][] phasors(
      List<Vector3> directions, Layout layout, Vector3 axis, double mostReach) {
    DoubleSummaryStatistics cosines =
        directions.stream().mapToDouble(axis::dot).summaryStatistics();
    double reach = MARGIN + layout.extent(axis) / 2 + Math.abs(layout.centre().dot(axis));
    int half =
        cosines.getMax() - cosines.getMin() < 1e-6 ? 0 : (int) (Math.min(mostReach, reach) / STEP);
    double[][] phasors = new double[2 * half + 1][2 * directions.size()];
    for (int s = 0; s < phasors.length; s++) {
      for (int m = 0; m < directions.size(); m++) {
        Complex phasor = Complex.polar(1, 360 * (s - half) * STEP * axis.dot(directions.get(m)));
        phasors[s][2 * m] = phasor.re();
        phasors[s][2 * m + 1] = phasor.im();
      }
    }
    return phasors;
  }
}

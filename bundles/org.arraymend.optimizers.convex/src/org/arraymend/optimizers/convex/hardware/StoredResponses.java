package org.arraymend.optimizers.convex.hardware;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Problem;

/** The responses in memory, column by column. */
final class StoredResponses implements Responses {
  /** Two matrices of 16 bytes an entry live at once while samples are added. */
  private static final double BYTES_PER_ENTRY = 40;

  private final double[][] columnsRe;
  private final double[][] columnsIm;

  StoredResponses(List<Rows> rows) {
    Problem problem = rows.getFirst().view();
    Channels channels = problem.channels();
    int count = rows.stream().mapToInt(some -> some.directions().size()).sum();
    double bytes = BYTES_PER_ENTRY * count * channels.size();
    require(
        bytes < Runtime.getRuntime().maxMemory(),
        "The search on the hardware's weights needs about %.1f GB of memory, more than Java may use.",
        bytes / 1e9);
    columnsRe = new double[channels.size()][count];
    columnsIm = new double[channels.size()][count];
    double[] re = new double[problem.size()];
    double[] im = new double[problem.size()];
    int k = 0;
    for (Rows some : rows) {
      for (Vector3 direction : some.directions()) {
        some.view().response(direction, re, im);
        for (int n = 0; n < re.length; n++) {
          Complex factor = channels.factor(n);
          columnsRe[channels.channelOf(n)][k] += factor.re() * re[n] - factor.im() * im[n];
          columnsIm[channels.channelOf(n)][k] += factor.re() * im[n] + factor.im() * re[n];
        }
        k++;
      }
    }
  }

  @Override
  public double cost() {
    return (double) columnsRe.length * columnsRe[0].length;
  }

  @Override
  public void times(double[] sRe, double[] sIm, double[] re, double[] im) {
    Arrays.fill(re, 0);
    Arrays.fill(im, 0);
    for (int c = 0; c < sRe.length; c++) {
      combine(re, re, sRe[c], columnsRe[c], -sIm[c], columnsIm[c]);
      combine(im, im, sRe[c], columnsIm[c], sIm[c], columnsRe[c]);
    }
  }

  @Override
  public void transposeTimes(double[] yRe, double[] yIm, double[] re, double[] im) {
    // Only samples near the top carry weight in a sharp cost.
    int[] active = new int[yRe.length + 1];
    int count = 0;
    for (int k = 0; k < yRe.length; k++) {
      active[count] = k;
      count += yRe[k] != 0 || yIm[k] != 0 ? 1 : 0;
    }
    for (int c = 0; c < re.length; c++) {
      double[] aRe = columnsRe[c];
      double[] aIm = columnsIm[c];
      double sumRe = 0;
      double sumIm = 0;
      for (int i = 0; i < count; i++) {
        int k = active[i];
        sumRe += aRe[k] * yRe[k] - aIm[k] * yIm[k];
        sumIm += aRe[k] * yIm[k] + aIm[k] * yRe[k];
      }
      re[c] = sumRe;
      im[c] = sumIm;
    }
  }

  @Override
  public void addColumn(
      int channel, Complex by, double[] re, double[] im, double[] sumRe, double[] sumIm) {
    combine(sumRe, re, by.re(), columnsRe[channel], -by.im(), columnsIm[channel]);
    combine(sumIm, im, by.re(), columnsIm[channel], by.im(), columnsRe[channel]);
  }

  /** sum = start + ax + by. */
  private static void combine(
      double[] sum, double[] start, double a, double[] x, double b, double[] y) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] = start[k] + (a * x[k] + b * y[k]);
    }
  }
}

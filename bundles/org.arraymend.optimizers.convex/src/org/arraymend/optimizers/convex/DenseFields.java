package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.arraymend.numerics.Parallel;
import org.arraymend.numerics.Products;
import org.arraymend.numerics.Vectors;

/** Fields from a stored row for each direction: any layout, element patterns and coupling. */
final class DenseFields implements Fields.Explicit {
  private static final int DIRECTIONS_PER_PRODUCT = 64;
  private static final int TERMS_PER_TASK = 100_000;

  private final Unknowns unknowns;
  private final List<Phasors> rows = new ArrayList<>();
  private final int size;
  private final int grain;

  DenseFields(Unknowns unknowns) {
    this.unknowns = unknowns;
    size = unknowns.size();
    grain = Math.max(64, TERMS_PER_TASK / size);
  }

  @Override
  public void add(List<Probe> probes) {
    Phasors[] more = new Phasors[probes.size()];
    Parallel.range(
        more.length,
        grain,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            more[k] = unknowns.ports().response(probes.get(k).view(), probes.get(k).direction());
          }
        });
    rows.addAll(Arrays.asList(more));
  }

  @Override
  public Phasors of(Phasors weights) {
    var fields = new Phasors(rows.size());
    Parallel.range(
        rows.size(),
        grain,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            multiply(rows.get(k), weights, fields, k);
          }
        });
    return fields;
  }

  @Override
  public Phasors adjoint(Phasors y) {
    Phasors[] parts = new Phasors[Math.ceilDiv(rows.size(), grain)];
    Parallel.range(
        rows.size(),
        grain,
        (from, to) -> {
          var part = new Phasors(size);
          for (int k = from; k < to; k++) {
            addConjugate(rows.get(k), y.re()[k], y.im()[k], part);
          }
          parts[from / grain] = part;
        });
    var sum = new Phasors(size);
    for (Phasors part : parts) {
      Vectors.addScaled(sum.re(), 1, part.re());
      Vectors.addScaled(sum.im(), 1, part.im());
    }
    return sum;
  }

  @Override
  public void writeGram(Forms forms, double[][] h) {
    for (double[] row : h) {
      Arrays.fill(row, 0);
    }
    double[][] scaled = new double[2 * DIRECTIONS_PER_PRODUCT][unknowns.parts()];
    for (int first = 0; first < rows.size(); first += DIRECTIONS_PER_PRODUCT) {
      int count = Math.min(DIRECTIONS_PER_PRODUCT, rows.size() - first);
      for (int k = 0; k < count; k++) {
        scaleRow(forms, first + k, scaled[2 * k], scaled[2 * k + 1]);
      }
      Products.addGram(scaled, 2 * count, h);
    }
  }

  @Override
  public long bytesPerDirection() {
    return 2L * Double.BYTES * size;
  }

  private void scaleRow(Forms forms, int k, double[] along, double[] across) {
    double[] rowRe = rows.get(k).re();
    double[] rowIm = rows.get(k).im();
    double[] axisRe = unknowns.axes().re();
    double[] axisIm = unknowns.axes().im();
    int[] elements = unknowns.elements();
    double cos = forms.axes().re()[k];
    double sin = forms.axes().im()[k];
    double alongFactor = Math.sqrt(forms.along()[k]);
    double acrossFactor = Math.sqrt(forms.across()[k]);
    for (int j = 0; j < along.length; j++) {
      int n = elements[j];
      double re = rowRe[n] * axisRe[j] - rowIm[n] * axisIm[j];
      double im = rowRe[n] * axisIm[j] + rowIm[n] * axisRe[j];
      along[j] = alongFactor * (re * cos + im * sin);
      across[j] = acrossFactor * (im * cos - re * sin);
    }
  }

  private static void multiply(Phasors row, Phasors weights, Phasors fields, int k) {
    double[] rowRe = row.re();
    double[] rowIm = row.im();
    double[] re = weights.re();
    double[] im = weights.im();
    double sumRe = 0;
    double sumIm = 0;
    for (int n = 0; n < re.length; n++) {
      sumRe += rowRe[n] * re[n] - rowIm[n] * im[n];
      sumIm += rowRe[n] * im[n] + rowIm[n] * re[n];
    }
    fields.re()[k] = sumRe;
    fields.im()[k] = sumIm;
  }

  private static void addConjugate(Phasors row, double re, double im, Phasors sum) {
    double[] rowRe = row.re();
    double[] rowIm = row.im();
    double[] sumRe = sum.re();
    double[] sumIm = sum.im();
    for (int n = 0; n < sumRe.length; n++) {
      double a = rowRe[n];
      double b = rowIm[n];
      sumRe[n] += re * a + im * b;
      sumIm[n] += im * a - re * b;
    }
  }
}

package org.arraymend.optimizers.convex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.numerics.Vectors;
import org.arraymend.optimizers.convex.Fields.Forms;

/**
 * The samples whose forms dwarf the rest: nulls, and those on the edge of the main-lobe region,
 * which carry most of the multipliers. Inverting them exactly saves nine iterations in ten, and
 * their number does not grow with the array.
 */
final class StiffSamples {
  /** A sample is stiff from so many times the mean of the others. */
  private static final double STIFF = 10;

  private static final int PASSES = 4;
  private static final int FIRST_ROWS = 100;
  private static final int MOST_ROWS = 800;
  private static final int SLOW_PER_ROW = 4;
  private static final int MOST_ENTRIES = 6_000_000;

  private final Unknowns unknowns;
  private final IntToDoubleFunction power;
  private final IntFunction<Phasors> conjugateRow;
  private int allowed = FIRST_ROWS;

  /** For each sample, the element pattern's power and the conjugate of its row of the fields. */
  StiffSamples(Unknowns unknowns, IntToDoubleFunction power, IntFunction<Phasors> conjugateRow) {
    this.unknowns = unknowns;
    this.power = power;
    this.conjugateRow = conjugateRow;
  }

  int mostRows() {
    return Math.clamp(MOST_ENTRIES / unknowns.count(), FIRST_ROWS, MOST_ROWS);
  }

  /** Every row slows every iteration, so more are allowed only once a solve has dragged. */
  void adaptTo(int iterations) {
    if (iterations > SLOW_PER_ROW * allowed) {
      allowed = Math.min(mostRows(), allowed * 5 / 4);
    }
  }

  /** Takes the stiffest terms out of the forms, and returns each as the u of uuᵀ. */
  List<double[]> takeFrom(Forms forms) {
    // A form has two terms: 2k along its axis, and 2k + 1 across it.
    double[][] weights = {forms.along(), forms.across()};
    double[] stiffness = new double[2 * forms.along().length];
    Arrays.setAll(stiffness, term -> weights[term % 2][term / 2] * power.applyAsDouble(term / 2));
    double least = threshold(stiffness);
    List<double[]> rows = new ArrayList<>();
    for (int term :
        IntStream.range(0, stiffness.length)
            .filter(term -> stiffness[term] > least)
            .boxed()
            .sorted(Comparator.comparingDouble(term -> -stiffness[term]))
            .limit(allowed)
            .toList()) {
      int k = term / 2;
      Phasors row = conjugateRow.apply(k);
      double size = Math.sqrt(weights[term % 2][k]);
      double cos = size * forms.axes().re()[k];
      double sin = size * forms.axes().im()[k];
      rows.add(term % 2 == 0 ? partsOf(row, cos, sin) : partsOf(row, -sin, cos));
      weights[term % 2][k] = 0;
    }
    return rows;
  }

  private double[] partsOf(Phasors row, double re, double im) {
    var turned = new Phasors(row.size());
    Vectors.addScaled(turned.re(), re, row.re());
    Vectors.addScaled(turned.re(), -im, row.im());
    Vectors.addScaled(turned.im(), re, row.im());
    Vectors.addScaled(turned.im(), im, row.re());
    double[] parts = unknowns.gradient(turned);
    Arrays.fill(parts, unknowns.parts(), parts.length, 0);
    return parts;
  }

  /** From a mean that the stiffest cannot sway: each pass leaves out those over the last limit. */
  private static double threshold(double[] stiffness) {
    double limit = Double.POSITIVE_INFINITY;
    for (int pass = 0; pass < PASSES; pass++) {
      double sum = 0;
      for (double each : stiffness) {
        sum += each < limit ? each : 0;
      }
      limit = STIFF * sum / (stiffness.length / 2);
    }
    return limit;
  }
}

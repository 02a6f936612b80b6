package org.arraymend.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.numerics.PhasorKernel.Block;
import org.junit.jupiter.api.Test;

class PhasorSumTest {
  private static final int POINTS = 150;

  private final Random random = new Random(1);
  private final double[] cRe = noise(POINTS);
  private final double[] cIm = noise(POINTS);

  @Test
  void phasorsMatchTheLibraryToRounding() {
    double[] turns = random.doubles(20_000, -0.5, 0.5).toArray();
    double[] re = new double[turns.length];
    double[] im = new double[turns.length];
    new PhasorSum(turns, re, im).phasors(1, 0, 0, re, im);
    double worst = 0;
    for (int n = 0; n < turns.length; n++) {
      double phase = 2 * Math.PI * turns[n];
      worst = Math.max(worst, Math.hypot(re[n] - Math.cos(phase), im[n] - Math.sin(phase)));
    }
    assertThat(worst).isLessThan(1.5e-15);
  }

  @Test
  void linesLatticesAndScatteredPointsMatchTheDefinition() {
    double[] zero = new double[POINTS];
    assertMatchesDefinition(zero, zero, each(n -> (n - 74.5) * 0.37));
    assertMatchesDefinition(each(n -> n % 15 * 0.5 + n / 15 % 2 * 0.25), each(n -> n / 15), zero);
    assertMatchesDefinition(noise(POINTS), noise(POINTS), noise(POINTS));
  }

  @Test
  void aPointJustOffTheLineIsNotMovedOntoIt() {
    double[] zero = new double[POINTS];
    assertMatchesDefinition(each(n -> n * 0.5 + (n == 9 ? 1e-10 : 0)), zero, zero);
  }

  @Test
  void vectorAndPlainKernelsGiveTheSameBits() {
    var sum = new PhasorSum(each(n -> n % 15 * 0.5), each(n -> n / 15 * 0.6), each(n -> n / 140));
    var plain = new Block(64);
    var vector = new Block(64);
    for (int axis = 0; axis < 3; axis++) {
      plain.uvw[axis] = noise(64);
      vector.uvw[axis] = plain.uvw[axis];
    }
    sum.sum(new PlainPhasors(), cRe, cIm, plain);
    sum.sum(new VectorPhasors(), cRe, cIm, vector);
    assertThat(vector.sumRe).containsExactly(plain.sumRe).doesNotContain(0);
    assertThat(vector.sumIm).containsExactly(plain.sumIm);
  }

  private void assertMatchesDefinition(double[] x, double[] y, double[] z) {
    int count = 300;
    double[] u = noise(count);
    double[] v = noise(count);
    double[] w = noise(count);
    double[] re = new double[count];
    double[] im = new double[count];
    new PhasorSum(x, y, z).evaluate(cRe, cIm, u, v, w, re, im);
    for (int k = 0; k < count; k++) {
      double sumRe = 0;
      double sumIm = 0;
      for (int n = 0; n < POINTS; n++) {
        double phase = 2 * Math.PI * (x[n] * u[k] + y[n] * v[k] + z[n] * w[k]);
        sumRe += cRe[n] * Math.cos(phase) - cIm[n] * Math.sin(phase);
        sumIm += cRe[n] * Math.sin(phase) + cIm[n] * Math.cos(phase);
      }
      assertThat(re[k]).isCloseTo(sumRe, within(2e-12));
      assertThat(im[k]).isCloseTo(sumIm, within(2e-12));
    }
  }

  private static double[] each(IntToDoubleFunction value) {
    return IntStream.range(0, POINTS).mapToDouble(value).toArray();
  }

  private double[] noise(int count) {
    return random.doubles(count, -1, 1).toArray();
  }
}

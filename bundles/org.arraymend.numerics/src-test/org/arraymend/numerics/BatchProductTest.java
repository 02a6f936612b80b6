package org.arraymend.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatchProductTest {
  private static final int[] SECTIONS = {1, 0, 41, 9};
  private static final double[] PLACES = {-2.5, -1.5, -0.5, 0, 0.5, 1.2, 2.5};

  /** Section 2 is 20 mirror pairs about a zero. Section 3 has one pair, and the mirror of row 0. */
  private static final double[] SLOPES =
      IntStream.range(0, 51)
          .mapToDouble(m -> m == 0 ? 3 : m <= 41 ? 0.11 * (m - 21) : 0.7 * (m - 42) - 3)
          .map(slope -> Math.abs(slope - 2.6) < 1e-9 ? 2.3 : slope)
          .toArray();

  private final SplittableRandom random = new SplittableRandom(7);

  private static BatchProduct product(double skew) {
    return new BatchProduct(
        SECTIONS,
        PLACES.length,
        (row, re, im) -> {
          for (int k = 0; k < PLACES.length; k++) {
            re[k] = Math.cos(phase(row, k, skew));
            im[k] = Math.sin(phase(row, k, skew));
          }
        });
  }

  private static double phase(int row, int column, double skew) {
    return SLOPES[row] * PLACES[column] + skew * (column + 1);
  }

  private double[][] noise(int count, int length) {
    return IntStream.range(0, count)
        .mapToObj(p -> random.doubles(length, -1, 1).toArray())
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-8, 0.3})
  void itGivesTheSumsOfTheDefinition(double skew) {
    BatchProduct.Batch batch = product(skew).batch(5);
    for (boolean real : new boolean[] {false, true, false}) {
      double[][] re = noise(5, PLACES.length);
      double[][] im = real ? new double[5][PLACES.length] : noise(5, PLACES.length);
      batch.multiply(5, re, im);
      for (int p = 0; p < 5; p++) {
        assertSums(batch, p, re[p], im[p], skew);
      }
    }
  }

  private static void assertSums(
      BatchProduct.Batch batch, int vector, double[] re, double[] im, double skew) {
    int row = 0;
    for (int section = 0; section < SECTIONS.length; section++) {
      double[][] found = new double[2][SECTIONS[section]];
      batch.re(vector, section, found[0]);
      batch.im(vector, section, found[1]);
      double highest = 0;
      for (int m = 0; m < SECTIONS[section]; m++, row++) {
        double sumRe = 0;
        double sumIm = 0;
        for (int k = 0; k < PLACES.length; k++) {
          double phase = phase(row, k, skew);
          sumRe += re[k] * Math.cos(phase) - im[k] * Math.sin(phase);
          sumIm += re[k] * Math.sin(phase) + im[k] * Math.cos(phase);
        }
        assertThat(found[0][m]).isCloseTo(sumRe, within(1e-12));
        assertThat(found[1][m]).isCloseTo(sumIm, within(1e-12));
        highest = Math.max(highest, sumRe * sumRe + sumIm * sumIm);
      }
      assertThat(batch.highestPower(vector, section)).isCloseTo(highest, within(1e-11));
    }
  }

  @Test
  void onlyConjugatesAreFolded() {
    assertThat(product(0).work()).isEqualTo(4 * 5 * (1 + 21 + 8));
    assertThat(product(1e-8).work()).isEqualTo(4 * 7 * 51);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 7, 16})
  void bothKernelsGiveTheSameBits(int count) {
    BatchProduct.Kernel plain = new PlainBatch();
    BatchProduct.Kernel vector = new VectorBatch();
    for (int depth = 1; depth <= 6; depth++) {
      double[][] a = noise(depth, 37);
      double[][] x = noise(count, depth);
      double[][] first = noise(count, 37);
      double[][] second = noise(count, 37);
      plain.multiply(a, x, first, count);
      vector.multiply(a, x, second, count);
      assertThat(second).isDeepEqualTo(first);
    }
    double[][] y = noise(4, 37);
    for (int to = count; to <= 37; to++) {
      assertThat(vector.highest(y[0], y[1], count, to))
          .isEqualTo(plain.highest(y[0], y[1], count, to));
      assertThat(vector.highest(y[0], y[1], y[2], y[3], count, to))
          .isEqualTo(plain.highest(y[0], y[1], y[2], y[3], count, to));
    }
  }
}

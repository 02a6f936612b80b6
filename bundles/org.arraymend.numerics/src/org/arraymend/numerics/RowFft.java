package org.arraymend.numerics;

/**
 * Discrete Fourier transforms Σ xₘ exp(+j2π mk/K) down all columns of a matrix at once. Each
 * butterfly combines whole rows, which the compiler turns into vector instructions. Immutable.
 */
final class RowFft {
  private static final int COLUMNS_PER_TASK = 128;

  /** Under so many entries, waking a second thread costs more than it saves. */
  private static final int LEAST_FOR_THREADS = 60_000;

  private static final double SIN_THIRD = Math.sqrt(0.75);

  private final int length;
  private final double[] cos;
  private final double[] sin;
  private final int[] rows;

  /** The length must be one that {@link #lengthFrom} gives. */
  RowFft(int length) {
    this.length = length;
    cos = new double[length];
    sin = new double[length];
    rows = new int[length];
    for (int k = 0; k < length; k++) {
      cos[k] = StrictMath.cos(2 * Math.PI * k / length);
      sin[k] = StrictMath.sin(2 * Math.PI * k / length);
      int digits = k;
      for (int span = length; span > 1; span /= radix(span)) {
        rows[k] += digits % radix(span) * (span / radix(span));
        digits /= radix(span);
      }
    }
  }

  /** The least power of two, or 3 or 9 times one, that is at least so long. */
  static int lengthFrom(int least) {
    int best = Integer.MAX_VALUE;
    for (int odd = 1; odd <= 9; odd *= 3) {
      int length = odd;
      while (length < least) {
        length *= 2;
      }
      best = Math.min(best, length);
    }
    return best;
  }

  /** The row in which {@link #transform} leaves frequency k. */
  int rowOf(int k) {
    return rows[k];
  }

  /** Transforms in place. With the two parts swapped, the exponent's sign is negative. */
  void transform(double[][] re, double[][] im) {
    int columns = re[0].length;
    if (length * columns < LEAST_FOR_THREADS) {
      split(re, im, 0, length, 0, columns);
    } else {
      Parallel.range(columns, COLUMNS_PER_TASK, (from, to) -> split(re, im, 0, length, from, to));
    }
  }

  /** Decimation in frequency, depth first, so that the later stages stay in the cache. */
  private void split(double[][] re, double[][] im, int first, int span, int from, int to) {
    int radix = radix(span);
    int part = span / radix;
    for (int i = 0; i < part; i++) {
      int a = first + i;
      int b = a + part;
      int turn = i * (length / span);
      if (radix == 3) {
        int c = b + part;
        thirds(re[a], re[b], re[c], from, to);
        thirds(im[a], im[b], im[c], from, to);
        quarterTurns(re[b], im[b], re[c], im[c], from, to);
        rotate(re[b], im[b], cos[turn], sin[turn], from, to);
        rotate(re[c], im[c], cos[2 * turn], sin[2 * turn], from, to);
      } else {
        halves(re[a], im[a], re[b], im[b], cos[turn], sin[turn], from, to);
      }
    }
    for (int block = 0; part > 1 && block < radix; block++) {
      split(re, im, first + block * part, part, from, to);
    }
  }

  private static int radix(int span) {
    return span % 3 == 0 ? 3 : 2;
  }

  private static void halves(
      double[] aRe,
      double[] aIm,
      double[] bRe,
      double[] bIm,
      double c,
      double s,
      int from,
      int to) {
    for (int i = from; i < to; i++) {
      double ar = aRe[i];
      double ai = aIm[i];
      double br = bRe[i];
      double bi = bIm[i];
      aRe[i] = ar + br;
      aIm[i] = ai + bi;
      bRe[i] = (ar - br) * c - (ai - bi) * s;
      bIm[i] = (ar - br) * s + (ai - bi) * c;
    }
  }

  /** The real half of a three-point transform, which {@link #quarterTurns} completes. */
  private static void thirds(double[] a, double[] b, double[] c, int from, int to) {
    for (int i = from; i < to; i++) {
      double first = a[i];
      double sum = b[i] + c[i];
      double difference = b[i] - c[i];
      a[i] = first + sum;
      b[i] = first - 0.5 * sum;
      c[i] = SIN_THIRD * difference;
    }
  }

  /** Replaces b and c by b + jc and b − jc. */
  private static void quarterTurns(
      double[] bRe, double[] bIm, double[] cRe, double[] cIm, int from, int to) {
    for (int i = from; i < to; i++) {
      double br = bRe[i];
      double bi = bIm[i];
      double cr = cRe[i];
      double ci = cIm[i];
      bRe[i] = br - ci;
      bIm[i] = bi + cr;
      cRe[i] = br + ci;
      cIm[i] = bi - cr;
    }
  }

  private static void rotate(double[] re, double[] im, double c, double s, int from, int to) {
    for (int i = from; i < to; i++) {
      double a = re[i];
      double b = im[i];
      re[i] = a * c - b * s;
      im[i] = a * s + b * c;
    }
  }
}

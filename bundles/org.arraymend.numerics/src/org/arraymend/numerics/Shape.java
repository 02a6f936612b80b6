package org.arraymend.numerics;

/**
 * The size of a grid along its two axes. A line has one place along the second.
 *
 * @param first places along the first axis
 * @param second places along the second axis
 */
record Shape(int first, int second) {
  int places() {
    return first * second;
  }

  boolean isLine() {
    return second == 1;
  }

  /** So many times as long along each axis that has a length. */
  Shape times(int factor) {
    return new Shape(factor * first, isLine() ? 1 : factor * second);
  }

  /** The least shape, at least this large, that {@link Fft} takes for a spectrum. */
  Shape rounded() {
    return new Shape(RowFft.lengthFrom(first), RowFft.lengthFrom(second));
  }
}

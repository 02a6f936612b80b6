package org.arraymend.core.sky;

/**
 * The range of one coordinate of a patch.
 *
 * @param from its start
 * @param to its end
 * @param lobe the least width of an ordinary sidelobe in this coordinate
 */
record Span(double from, double to, double lobe) {
  /** An even count, so that the middle of the range is a sample. */
  int steps(double perLobe) {
    return 2 * (int) Math.max(1, Math.ceil((to - from) / lobe * perLobe / 2));
  }

  double at(int index, int steps) {
    return from + (to - from) * index / steps;
  }
}

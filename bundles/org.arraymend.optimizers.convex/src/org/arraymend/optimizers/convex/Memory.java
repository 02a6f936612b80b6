package org.arraymend.optimizers.convex;

import org.arraymend.core.InvalidInputException;

/** Refuses a program that would not fit, before any of it is built. */
final class Memory {
  private static final double GIGABYTE = 1e9;

  /** For the peak search, working vectors and the garbage collector. */
  private static final double HEADROOM = 1.25;

  private Memory() {}

  static void require(Unknowns unknowns, long sampleBytes) {
    double matrixBytes = (double) Double.BYTES * unknowns.count() * unknowns.count();
    double needed = HEADROOM * (matrixBytes + sampleBytes);
    long available = Runtime.getRuntime().maxMemory();
    InvalidInputException.require(
        needed <= available,
        "The convex optimizer needs about %.1f GB of memory for these %,d elements,"
            + " and Java may use %.1f GB.",
        needed / GIGABYTE,
        unknowns.problem().size(),
        available / GIGABYTE);
  }
}

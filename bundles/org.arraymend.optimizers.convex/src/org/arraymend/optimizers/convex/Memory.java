package org.arraymend.optimizers.convex;

import java.util.concurrent.atomic.AtomicLong;
import org.arraymend.core.InvalidInputException;

/** What a program needs of the heap, in bytes, known before any of it is built. */
final class Memory {
  private static final double GIGABYTE = 1e9;

  /** For the peak search, working vectors and the garbage collector. */
  private static final double HEADROOM = 1.25;

  /** The exchange adds up to twice as many samples as it starts with. */
  private static final int GROWTH = 3;

  /** The moments' table and transforms, which have 64 cells for each place of the grid. */
  private static final int BYTES_PER_PLACE = 4500;

  /** A sample itself, and its three rows in each of a step's vectors. */
  private static final int BYTES_PER_SAMPLE = 600;

  /**
   * Garbage is collected once the heap holds this much, and twice what the last collection left.
   */
  private static final long LEAST_COLLECTED = 800_000_000;

  private static final AtomicLong LIVE = new AtomicLong();

  private Memory() {}

  /**
   * Each step of a large solve leaves long-lived arrays behind. Java grows its heap rather than
   * collect them, to many times what the solve needs.
   */
  static void collectIfBloated() {
    if (used() > Math.max(LEAST_COLLECTED, 2 * LIVE.get())) {
      System.gc();
      LIVE.set(used());
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  static double of(Unknowns unknowns, Fields.Explicit fields, int samples) {
    double matrix = (double) Double.BYTES * unknowns.count() * unknowns.count();
    return HEADROOM * (matrix + (double) GROWTH * samples * fields.bytesPerDirection());
  }

  static double of(Unknowns unknowns, FourierFields fields, int samples) {
    double stiff = 2.0 * Double.BYTES * fields.stiffSamples().mostRows() * unknowns.count();
    double grid = (double) BYTES_PER_PLACE * fields.places();
    return HEADROOM * (stiff + grid + (double) GROWTH * samples * BYTES_PER_SAMPLE);
  }

  static boolean holds(double bytes) {
    return bytes <= Runtime.getRuntime().maxMemory();
  }

  static void require(Unknowns unknowns, double bytes) {
    InvalidInputException.require(
        holds(bytes),
        "The convex optimizer needs about %.1f GB of memory for these %,d elements,"
            + " and Java may use %.1f GB.",
        bytes / GIGABYTE,
        unknowns.problem().size(),
        Runtime.getRuntime().maxMemory() / GIGABYTE);
  }
}

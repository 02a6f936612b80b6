package org.arraymend.engine.search;

import java.util.Locale;
import org.arraymend.core.InvalidInputException;

/** Refuses a search that would not fit, before it allocates anything. */
final class Memory {
  /** The steering vectors and the population may each take this share of the heap. */
  private static final double SHARE = 0.4;

  private Memory() {}

  /** {@code what} is a format for the subject of the refusal. */
  static void require(double bytes, String what, Object... arguments) {
    double room = SHARE * Runtime.getRuntime().maxMemory();
    if (bytes > room) {
      throw new InvalidInputException(
          String.format(Locale.ROOT, what, arguments)
              + String.format(
                  Locale.ROOT,
                  " needs %,.0f MB of memory, and may take %,.0f MB.",
                  bytes / 1e6,
                  room / 1e6));
    }
  }
}

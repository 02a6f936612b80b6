package org.arraymend.optimizers.evolutionary;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Draws indices without repeats, by Fisher and Yates's shuffle. */
final class Shuffle {
  private final int[] order;
  private final RandomGenerator random;

  Shuffle(int size, RandomGenerator random) {
    order = IntStream.range(0, size).toArray();
    this.random = random;
  }

  /** The draw with this number. Counting from 0 again puts all indices back. */
  int draw(int number) {
    // A product and a shift spare the division in nextInt(bound); the bias is under 1e-5.
    int pick = number + (int) ((random.nextLong() >>> 32) * (order.length - number) >>> 32);
    int index = order[pick];
    order[pick] = order[number];
    order[number] = index;
    return index;
  }
}

package org.arraymend.numerics;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Changes from a plain kernel to one that uses the Vector API, once that pays.
 *
 * <p>Vector code is a hundred times slower than plain code until it is compiled. So a process
 * starts on the plain kernel. When it has done enough work, a background thread exercises the
 * vector kernel, and the switch is thrown when that has caught up. Both give the same bits, so no
 * result depends on the moment. For the same reason neither fuses multiply and add.
 *
 * @param <K> the kernel's interface
 */
final class WarmSwitch<K> {
  private static final long PATIENCE_NANOS = 60_000_000_000L;
  private static final long PAUSE_NANOS = 2_000_000;

  /** An exercise is small, which favours plain loops; code that is not compiled is far slower. */
  private static final double HANDICAP = 2.5;

  private static final int WINS_NEEDED = 5;
  private static final int ROUNDS_PER_PLAIN = 16;

  private final K plain;
  private final Supplier<K> vector;
  private final Consumer<K> exercise;
  private final long worthwhile;
  private final AtomicLong work = new AtomicLong();
  private volatile K current;

  /** {@code worthwhile} is the work, in the caller's own unit, after which warming up starts. */
  WarmSwitch(K plain, Supplier<K> vector, Consumer<K> exercise, long worthwhile) {
    this.plain = plain;
    this.vector = vector;
    this.exercise = exercise;
    this.worthwhile = worthwhile;
    current = plain;
  }

  /** The kernel for a task of this much work. */
  K kernelFor(long amount) {
    if (work.get() < worthwhile) {
      long before = work.getAndAdd(amount);
      if (before < worthwhile && before + amount >= worthwhile) {
        Thread.ofPlatform().daemon().name("Vector warm-up").start(this::warmUp);
      }
    }
    return current;
  }

  private void warmUp() {
    try {
      current = faster(vector.get());
    } catch (LinkageError missing) {
      // This Java was started without the Vector API.
      current = plain;
    }
  }

  private K faster(K candidate) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    long toBeat = Long.MAX_VALUE;
    int wins = 0;
    for (int round = 0; wins < WINS_NEEDED && System.nanoTime() < deadline; round++) {
      if (wins > 0 || round % ROUNDS_PER_PLAIN == 0) {
        toBeat = Math.min(toBeat, nanosOf(plain));
      }
      wins = nanosOf(candidate) < HANDICAP * toBeat ? wins + 1 : 0;
      // Mostly it is the compiler that is waited for, and that needs the processor more.
      LockSupport.parkNanos(wins > 0 ? 0 : PAUSE_NANOS);
    }
    return wins == WINS_NEEDED ? candidate : plain;
  }

  private long nanosOf(K kernel) {
    long start = System.nanoTime();
    exercise.accept(kernel);
    return System.nanoTime() - start;
  }
}

package org.arraymend.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Loops that spread over the threads granted by {@link #call}, and are serial outside it. */
public final class Parallel {
  private Parallel() {}

  /** Work on the indices from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface Chunk {
    void run(int from, int to);
  }

  /** Runs the work with so many threads for its loops, and rethrows what it throws unchanged. */
  public static <T> T call(int threads, Supplier<T> work) {
    if (threads <= 1 || ForkJoinTask.inForkJoinPool()) {
      return work.get();
    }
    List<T> result = new ArrayList<>(1);
    var failure = new Failure();
    try (var pool = new ForkJoinPool(threads)) {
      pool.invoke(ForkJoinTask.adapt(() -> failure.guard(() -> result.add(work.get()))));
    }
    failure.rethrow();
    return result.getFirst();
  }

  /** The number of threads that a loop started here would use. */
  public static int threads() {
    ForkJoinPool pool = ForkJoinTask.getPool();
    return pool == null ? 1 : pool.getParallelism();
  }

  /** Covers 0 to {@code count} in chunks of {@code grain}: the same on any number of threads. */
  public static void range(int count, int grain, Chunk body) {
    int chunks = Math.ceilDiv(count, grain);
    var next = new AtomicInteger();
    var failure = new Failure();
    Runnable drain =
        () -> {
          for (int c = next.getAndIncrement(); c < chunks; c = next.getAndIncrement()) {
            body.run(c * grain, (int) Math.min(count, (c + 1L) * grain));
          }
        };
    List<ForkJoinTask<?>> others = new ArrayList<>();
    for (int t = Math.min(threads(), chunks); t > 1; t--) {
      others.add(ForkJoinTask.adapt(() -> failure.guard(drain)).fork());
    }
    failure.guard(drain);
    others.forEach(ForkJoinTask::join);
    failure.rethrow();
  }

  /** Carries a throwable across threads: a fork-join task would copy it and lose its message. */
  private static final class Failure {
    private final AtomicReference<@Nullable Throwable> first = new AtomicReference<>();

    void guard(Runnable work) {
      try {
        work.run();
      } catch (RuntimeException | Error e) {
        first.compareAndSet(null, e);
      }
    }

    void rethrow() {
      Throwable thrown = first.get();
      if (thrown instanceof RuntimeException e) {
        throw e;
      }
      if (thrown instanceof Error e) {
        throw e;
      }
    }
  }
}

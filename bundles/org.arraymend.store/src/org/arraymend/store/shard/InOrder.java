package org.arraymend.store.shard;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.LongFunction;
import java.util.function.ObjLongConsumer;
import org.arraymend.engine.Monitor;

/**
 * Does numbered tasks on several threads, and hands on their results in the order of the tasks.
 *
 * @param name of the work, for its progress
 * @param first the first task
 * @param count how many there are
 */
public record InOrder(String name, long first, long count) {
  /** Tasks that may finish ahead of a slow one. It bounds the memory, and the loss in a kill. */
  private static final int AHEAD_PER_THREAD = 16;

  /**
   * Does all but the first {@code done} tasks, until the monitor says stop. What is under way at a
   * stop is dropped, since it may have been cut short.
   *
   * @param work called from many threads
   * @param sink called from this one
   */
  public <T> void run(
      long done, int threads, Monitor monitor, LongFunction<T> work, ObjLongConsumer<T> sink) {
    long end = first + count;
    Deque<CompletableFuture<T>> ahead = new ArrayDeque<>();
    try (ExecutorService pool = Executors.newFixedThreadPool(threads)) {
      try {
        for (long next = first + done; next < end && !monitor.shouldStop(); next++) {
          while (ahead.size() < threads * AHEAD_PER_THREAD && next + ahead.size() < end) {
            long task = next + ahead.size();
            ahead.add(CompletableFuture.supplyAsync(() -> work.apply(task), pool));
          }
          T result = awaited(ahead.remove());
          if (monitor.shouldStop()) {
            break;
          }
          sink.accept(result, next);
          monitor.progress(progress(next - first + 1));
        }
      } finally {
        ahead.forEach(waiting -> waiting.cancel(false));
      }
    }
  }

  private Monitor.Progress progress(long done) {
    return new Monitor.Progress(
        String.format(Locale.ROOT, "%s, %,d of %,d", name, done, count),
        OptionalDouble.of((double) done / count),
        OptionalDouble.empty(),
        OptionalDouble.empty());
  }

  private static <T> T awaited(CompletableFuture<T> result) {
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}

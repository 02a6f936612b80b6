package org.arraymend.engine.catalog;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** A call on another thread, for a caller that may give up waiting. */
public final class BackgroundCall<R> {
  private static final int POLL_MILLIS = 50;

  private final CompletableFuture<R> result;

  /** Starts it. */
  public BackgroundCall(Supplier<R> call, Executor executor) {
    result = CompletableFuture.supplyAsync(call, executor);
  }

  /** Waits a moment for its end. */
  public boolean hasEnded() {
    try {
      result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (ExecutionException | TimeoutException | CancellationException e) {
      return result.isDone();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The work was interrupted.");
    }
    return true;
  }

  /** What it returned. What it threw is thrown unchanged. */
  public R result() {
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

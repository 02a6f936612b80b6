package org.arraymend.cli.session;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.arraymend.engine.catalog.BackgroundCall;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.PluginCalls;
import org.arraymend.engine.catalog.PluginException;

/**
 * Gives up on work that goes on after a stop. Searches watch their monitor and end by themselves;
 * this is for reading a file, scanning a pattern or calling a taper, which may not.
 */
public final class Backstop {
  /** For work that has no result to hand out until it is complete. */
  private static final Duration BRIEF = Duration.ofMillis(1500);

  /** For a search, whose best weights are still to be measured. */
  private static final Duration FOR_MEASURING = Duration.ofSeconds(8);

  /** The longer a search has run, the more is lost with it. */
  private static final int SEARCH_SHARE = 4;

  /** On a busy machine the grace is counted in processor time, up to this many times as long. */
  private static final int MAX_STRETCH = 5;

  private Backstop() {}

  /** Does work that has no partial result. */
  public static <T> T preparing(BooleanSupplier stop, Supplier<T> work) {
    return await(stop, work, worked -> BRIEF);
  }

  /** Does work that hands out its best result so far when it is told to stop. */
  public static <T> T searching(BooleanSupplier stop, Supplier<T> work) {
    return await(stop, work, worked -> FOR_MEASURING.plus(worked.dividedBy(SEARCH_SHARE)));
  }

  private static <T> T await(
      BooleanSupplier stop, Supplier<T> work, UnaryOperator<Duration> graceAfter) {
    long start = System.nanoTime();
    var call =
        new BackgroundCall<>(work, task -> Thread.ofPlatform().daemon().name("Task").start(task));
    boolean ended = false;
    while (!ended && !stop.getAsBoolean()) {
      ended = call.hasEnded();
    }
    if (!ended) {
      awaitWithin(call, graceAfter.apply(since(start)));
    }
    return call.result();
  }

  private static void awaitWithin(BackgroundCall<?> call, Duration grace) {
    long stopped = System.nanoTime();
    Duration spent = processorTime();
    while (!call.hasEnded()) {
      Duration waited = since(stopped);
      boolean hadItsTime =
          processorTime().minus(spent).compareTo(grace) > 0
              || waited.compareTo(grace.multipliedBy(MAX_STRETCH)) > 0;
      if (waited.compareTo(grace) > 0 && hadItsTime) {
        Optional<Entry<?>> plugin = PluginCalls.running();
        throw plugin.isPresent()
            ? PluginException.abandoned(plugin.get())
            : new CancellationException("The work was stopped before it had a result.");
      }
    }
  }

  private static Duration since(long nanos) {
    return Duration.ofNanos(System.nanoTime() - nanos);
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
  }
}

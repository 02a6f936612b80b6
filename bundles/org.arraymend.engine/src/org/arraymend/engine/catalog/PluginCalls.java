package org.arraymend.engine.catalog;

import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The calls into third-party plug-ins that are under way. Java can neither end a thread nor forbid
 * {@code System.exit}, so a call that may do harm runs on threads of its own, which its caller can
 * leave behind.
 */
public final class PluginCalls {
  /** How long a plug-in has to return once it is told to stop. */
  private static final Duration GRACE = Duration.ofMillis(1500);

  private static final Map<Thread, Entry<?>> INNERMOST = new ConcurrentHashMap<>();
  private static final Set<Entry<?>> EXITED = ConcurrentHashMap.newKeySet();
  private static final String EXIT = "called System.exit";
  private static volatile @Nullable Entry<?> latest;

  private PluginCalls() {}

  /** A third-party contribution that is being called now, if any is. */
  public static Optional<Entry<?>> running() {
    return INNERMOST.values().stream().findAny();
  }

  /**
   * Blames a thread's call of {@code System.exit} on a plug-in, whose calls fail from now on.
   *
   * @return the fault; empty where no third-party plug-in has been called
   */
  public static Optional<PluginException> blameExit(Thread exiting) {
    // A thread that the plug-in has started itself is in no call.
    Entry<?> known = INNERMOST.get(exiting);
    Entry<?> culprit = known != null ? known : running().orElse(latest);
    if (culprit == null) {
      return Optional.empty();
    }
    EXITED.add(culprit);
    return Optional.of(new PluginException(culprit, EXIT));
  }

  /** Whether the work can go on without this thread, as its caller is watching it. */
  public static boolean isSupervised(Thread thread) {
    return thread instanceof ForkJoinWorkerThread worker && worker.getPool() instanceof Sandbox;
  }

  /** Calls on this thread, and keeps track of who is being called. */
  static <R> R tracked(Entry<?> entry, Supplier<R> call) {
    requireNoExit(entry);
    Thread thread = Thread.currentThread();
    latest = entry;
    Entry<?> outer = INNERMOST.put(thread, entry);
    try {
      return call.get();
    } finally {
      if (outer == null) {
        INNERMOST.remove(thread);
      } else {
        INNERMOST.put(thread, outer);
      }
    }
  }

  /** Calls on other threads, and gives up on one of the entries that exits or outstays a stop. */
  static <R> R supervised(List<Entry<?>> entries, BooleanSupplier stop, Supplier<R> call) {
    var sandbox = new Sandbox();
    try {
      var background = new BackgroundCall<>(call, sandbox);
      long lastWanted = System.nanoTime();
      while (!background.hasEnded()) {
        entries.forEach(PluginCalls::requireNoExit);
        if (!stop.getAsBoolean()) {
          lastWanted = System.nanoTime();
        } else if (System.nanoTime() - lastWanted > GRACE.toNanos()) {
          throw PluginException.abandoned(sandbox.innermost().orElse(entries.getFirst()));
        }
      }
      return background.result();
    } finally {
      sandbox.shutdownNow();
    }
  }

  private static void requireNoExit(Entry<?> entry) {
    if (EXITED.contains(entry)) {
      throw new PluginException(entry, EXIT);
    }
  }

  /** Daemon threads, as many as the caller had, so that the host's loops stay parallel. */
  private static final class Sandbox extends ForkJoinPool {
    Sandbox() {
      super(ForkJoinTask.getPool() instanceof ForkJoinPool pool ? pool.getParallelism() : 1);
    }

    /** An optimizer calls its objective, so an objective that is running is the one that hangs. */
    Optional<Entry<?>> innermost() {
      return INNERMOST.entrySet().stream()
          .filter(
              call ->
                  call.getKey() instanceof ForkJoinWorkerThread worker && worker.getPool() == this)
          .<Entry<?>>map(Map.Entry::getValue)
          .max(Comparator.comparing(entry -> entry.kind().equals("objective")));
    }
  }
}

package org.arraymend.ui.session;

import java.util.Optional;
import org.arraymend.core.spi.Contribution;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.Shelf;
import org.jspecify.annotations.Nullable;

/**
 * The runner that the whole workbench shares. Labs' plug-ins are installed before its first use.
 */
public final class Engine {
  private static final Runner RUNNER =
      new Runner(Catalog.installed(), Runtime.getRuntime().availableProcessors());

  private Engine() {}

  public static Runner runner() {
    return RUNNER;
  }

  public static Catalog catalog() {
    return RUNNER.catalog();
  }

  /** The contribution of this id, unless it is unknown or broken; validation says which. */
  public static <T extends Contribution> Optional<Entry<?>> find(
      Shelf<T> shelf, @Nullable String id) {
    return shelf.working(problem -> {}).stream()
        .filter(entry -> entry.id().equals(id))
        .<Entry<?>>map(entry -> entry)
        .findAny();
  }
}

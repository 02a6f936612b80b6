package org.arraymend.optimizers.convex;

import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Search;

/** The host for a solve whose progress is not the run's. */
record Quiet(Host host) implements Host {
  @Override
  public RandomGenerator random() {
    return host.random();
  }

  @Override
  public Search search(long evaluations) {
    return host.search(evaluations);
  }

  @Override
  public boolean shouldStop() {
    return host.shouldStop();
  }

  @Override
  public void progress(double levelDb, OptionalDouble boundDb) {}

  @Override
  public void warn(String message) {}
}

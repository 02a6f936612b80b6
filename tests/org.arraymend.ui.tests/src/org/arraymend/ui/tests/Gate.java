package org.arraymend.ui.tests;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;

/** A lab's optimizer that ends when a test lets it, and changes no weight. */
public final class Gate implements Optimizer {
  static final AtomicInteger WAITING = new AtomicInteger();
  static volatile boolean open;

  private static final Setting DEAF = Setting.flag("deaf", false, "Whether it ignores a cancel.");

  @Override
  public String description() {
    return "Waits at a gate.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(
        DEAF,
        Setting.integer("bars", 5, 1, 9, "How many bars the gate has."),
        Setting.choice("metal", "iron", List.of("iron", "brass"), "What they are made of."));
  }

  @Override
  public Solution optimize(Problem problem, Settings settings, Host host) {
    WAITING.incrementAndGet();
    while (!open && (settings.flag(DEAF) || !host.shouldStop())) {
      LockSupport.parkNanos(5_000_000);
    }
    WAITING.decrementAndGet();
    return Solution.of(problem.damagedWeights());
  }
}

package org.example.lab;

import java.util.List;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;

/** Tries random steps from the best point, and shortens them as the budget runs out. */
public final class HillClimb implements Optimizer {
  private static final Setting TRIES =
      Setting.integer("tries", 20, 1, 1000, "How many steps are tried at once.");
  private static final Setting STEP =
      Setting.number("step", 0.05, 0.0001, 1, "The first steps' length, where the box is 1 wide.");

  @Override
  public String description() {
    return "A hill climb from the uncorrected weights.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(TRIES, STEP);
  }

  @Override
  public Solution optimize(Problem problem, Settings settings, Host host) {
    Search search = host.search(20_000);
    double[] best = search.scatter(1, 0)[0];
    double lowest = search.costs(best)[0];
    while (!search.isOver()) {
      double step = settings.number(STEP) * Math.pow(0.02, search.fraction());
      double[][] tries = new double[settings.integer(TRIES)][search.dimension()];
      for (double[] point : tries) {
        for (int i = 0; i < point.length; i++) {
          point[i] = Math.clamp(best[i] + step * host.random().nextGaussian(), 0, 1);
        }
      }
      double[] costs = search.costs(tries);
      for (int k = 0; k < costs.length; k++) {
        if (costs[k] < lowest) {
          lowest = costs[k];
          best = tries[k];
        }
      }
    }
    return search.best();
  }
}

package org.arraymend.tests.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;

/** Catalogs that hold a made-up optimizer beside the real ones. */
final class Rogues {
  static final Catalog INSTALLED = Catalog.installed();

  private Rogues() {}

  static Entry<Optimizer> entry(String id, BiFunction<Problem, Host, Solution> body) {
    var optimizer =
        new Optimizer() {
          @Override
          public String description() {
            return "Made for a test.";
          }

          @Override
          public Solution optimize(Problem problem, Settings settings, Host host) {
            return body.apply(problem, host);
          }
        };
    return new Entry<>("optimizer", id, "org.example.rogue", "2.0", () -> optimizer);
  }

  static Catalog with(Entry<Optimizer> rogue) {
    List<Entry<Optimizer>> optimizers =
        new ArrayList<>(List.of(INSTALLED.optimizers().get("convex")));
    optimizers.add(rogue);
    return new Catalog(
        optimizers, List.of(), List.of(INSTALLED.objectives().get("mask")), List.of());
  }
}

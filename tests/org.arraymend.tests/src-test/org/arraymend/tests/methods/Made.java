package org.arraymend.tests.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Contribution;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Objective;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.Runner;
import org.arraymend.engine.catalog.Catalog;
import org.arraymend.engine.catalog.Entry;
import org.arraymend.engine.catalog.Shelf;
import org.junit.jupiter.api.Assertions;

/** Runners that have one made-up contribution beside the installed ones. */
final class Made {
  static final String ID = "made";
  static final String PLUGIN = "org.example.made";

  private Made() {}

  private record MadeObjective(String description, Function<Problem, Cost> body)
      implements Objective {
    @Override
    public Cost cost(Problem problem, Settings settings) {
      return body.apply(problem);
    }
  }

  private record MadeOptimizer(String description, BiFunction<Problem, Host, Solution> body)
      implements Optimizer {
    @Override
    public Solution optimize(Problem problem, Settings settings, Host host) {
      return body.apply(problem, host);
    }
  }

  private static <T extends Contribution> List<Entry<T>> working(Shelf<T> shelf) {
    return shelf.working(Assertions::fail);
  }

  static Runner runnerWithObjective(Function<Problem, Objective.Cost> body) {
    Entry<Objective> made =
        new Entry<>("objective", ID, PLUGIN, "1.0", () -> new MadeObjective("A test.", body));
    return new Runner(
        new Catalog(working(Cases.CATALOG.optimizers()), List.of(), List.of(made), List.of()), 1);
  }

  static Runner runnerWithOptimizer(BiFunction<Problem, Host, Solution> body) {
    List<Entry<Optimizer>> all = new ArrayList<>(working(Cases.CATALOG.optimizers()));
    all.add(new Entry<>("optimizer", ID, PLUGIN, "1.0", () -> new MadeOptimizer("A test.", body)));
    return new Runner(
        new Catalog(all, List.of(), working(Cases.CATALOG.objectives()), List.of()), 1);
  }
}

package org.arraymend.tests.solver;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.GainAim;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Search;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.engine.Method;

/** A host that puts one question to the convex optimizer, with no goal of the engine around it. */
record Direct(Optional<GainAim> gainAim, Optional<Weights> neighbour, BooleanSupplier stop)
    implements Host {
  static Solution lowest(Problem problem) {
    return new Direct(Optional.empty(), Optional.empty(), () -> false).solve(problem);
  }

  static Solution strongest(Problem problem, GainAim.Gain gain, double levelDb) {
    return new Direct(Optional.of(new GainAim(gain, levelDb)), Optional.empty(), () -> false)
        .solve(problem);
  }

  Solution solve(Problem problem) {
    var convex = Cases.RUNNER.catalog().optimizers().get(Method.CONVEX);
    Settings defaults = convex.settings(Map.of());
    return convex.call(optimizer -> optimizer.optimize(problem, defaults, this));
  }

  @Override
  public RandomGenerator random() {
    return new SplittableRandom(1);
  }

  @Override
  public Search search(long evaluations) {
    throw new UnsupportedOperationException("The convex optimizer lowers no objective.");
  }

  @Override
  public boolean shouldStop() {
    return stop.getAsBoolean();
  }

  @Override
  public void progress(double levelDb, OptionalDouble boundDb) {}

  @Override
  public void warn(String message) {}
}

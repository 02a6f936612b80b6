package org.arraymend.core.spi;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import org.arraymend.core.Weights;

/** What the host gives an optimizer for one run. */
public interface Host {
  /** The run's only source of chance. */
  RandomGenerator random();

  /**
   * The search of this run, for a method that lowers the user's objective. Later calls return the
   * same one. It tells the user of the progress itself.
   *
   * @param evaluations the run's length by the method's own settings; a budget that the user gives
   *     takes its place
   */
  Search search(long evaluations);

  /**
   * The mask level that the host is looking for, where this run is one trial of its search for a
   * region. A method may end as soon as it has proven that the optimum lies well to one side of it.
   */
  default OptionalDouble aimDb() {
    return OptionalDouble.empty();
  }

  /**
   * Where present, the run is to keep the most gain at a given level, instead of seeking the lowest
   * level. The host asks this of its own convex optimizer alone.
   *
   * @since 1.1
   */
  default Optional<GainAim> gainAim() {
    return Optional.empty();
  }

  /**
   * Weights from a neighbouring trial of the same correction, from which a method may start.
   *
   * @since 1.1
   */
  default Optional<Weights> neighbour() {
    return Optional.empty();
  }

  /** Whether the user has cancelled or time is up. Then return the best weights so far. */
  boolean shouldStop();

  /**
   * Tells how far the run has got, for the user and the convergence history.
   *
   * @param levelDb the best mask level so far
   * @param boundDb the best proven bound so far, if there is one
   */
  void progress(double levelDb, OptionalDouble boundDb);

  /** Adds a sentence to the result's warnings. */
  void warn(String message);
}

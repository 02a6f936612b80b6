package org.arraymend.engine;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.problem.Problem;

/** The healthy, damaged and corrected array, measured, and under any tolerances too. */
final class States {
  private State healthy;
  private State damaged;
  private Optional<Correction> correction;
  private List<String> warnings = List.of();

  States(Job job, Optional<Correction> correction, Monitor monitor) {
    Problem problem = job.problem();
    this.correction = correction;
    damaged = Measurement.of(problem, problem.damagedWeights());
    healthy = Measurement.healthy(problem);
    job.tolerances()
        .ifPresent(
            errors -> disturb(problem, new ToleranceTrials(errors, job.method().seed()), monitor));
  }

  State healthy() {
    return healthy;
  }

  State damaged() {
    return damaged;
  }

  Optional<Correction> correction() {
    return correction;
  }

  /** Whether the tolerances were cut short. */
  boolean stoppedEarly() {
    return !warnings.isEmpty();
  }

  List<String> warnings() {
    return warnings;
  }

  private void disturb(Problem problem, ToleranceTrials trials, Monitor monitor) {
    Problem intact =
        Problem.of(problem.healthy()).withRegion(problem.region()).withNulls(problem.nulls());
    int first = trials.add(problem.band().map(intact::withBand).orElse(intact), healthy.weights());
    Optional<Integer> second =
        Optional.of(damaged.weights()).filter(w -> w.power() > 0).map(w -> trials.add(problem, w));
    Optional<Integer> third =
        correction.map(
            c -> {
              State state = c.state();
              Problem built =
                  c.redesigned() ? Redesign.of(problem, state.layout(), state.weights()) : problem;
              return trials.add(built, state.weights());
            });
    boolean whole = trials.run(monitor);
    healthy = healthy.withSpread(trials.spread(first));
    damaged = second.map(k -> damaged.withSpread(trials.spread(k))).orElse(damaged);
    correction =
        correction.map(c -> c.withState(c.state().withSpread(trials.spread(third.orElseThrow()))));
    if (!whole) {
      int run = trials.spread(first).trials();
      warnings = List.of("The tolerances were stopped early, after " + run + " trials.");
    }
  }
}

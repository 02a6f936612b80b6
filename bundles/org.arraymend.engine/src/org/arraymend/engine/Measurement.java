package org.arraymend.engine;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.problem.View;

/** Turns weights into measured states. */
final class Measurement {
  private Measurement() {}

  static State healthy(Problem problem) {
    return state(
        problem,
        problem.healthy().weights(),
        view -> view.healthy().pattern(),
        Figures::ofHealthy,
        SpecFigures::ofHealthy);
  }

  static State of(Problem problem, Weights weights) {
    return state(
        problem,
        weights,
        view -> view.pattern(weights),
        view -> Figures.of(view, weights),
        view -> SpecFigures.of(view, weights));
  }

  static Correction of(Outcome outcome, Outcome.Found found) {
    Job job = outcome.job();
    Weights weights = found.weights();
    State state =
        found
            .movedTo()
            .map(layout -> Redesign.measure(job, layout, weights))
            .orElseGet(() -> of(job.problem(), weights));
    return new Correction(
        state,
        found.movedTo().isPresent(),
        found.needed(),
        outcome.proof(),
        found.evaluations(),
        found.history(),
        outcome.stoppedEarly());
  }

  private static State state(
      Problem problem,
      Weights weights,
      Function<Problem, Pattern> radiate,
      Function<Problem, Figures> figures,
      Function<Problem, SpecFigures> spec) {
    List<State.AtFrequency> band =
        problem.band().stream()
            .flatMap(
                whole ->
                    problem.views().stream()
                        .filter(View::isPrincipal)
                        .sorted(Comparator.comparingDouble(View::frequencyRatio))
                        .map(
                            view ->
                                new State.AtFrequency(
                                    Math.rint(1e3 * view.frequencyRatio() * whole.designHz()) / 1e3,
                                    view.problem(),
                                    radiate.apply(view.problem()),
                                    figures.apply(view.problem()),
                                    spec.apply(view.problem()))))
            .toList();
    return new State(
        problem.array().layout(),
        weights,
        radiate.apply(problem),
        figures.apply(problem),
        spec.apply(problem),
        band,
        Optional.empty());
  }
}

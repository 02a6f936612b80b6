package org.arraymend.engine;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.problem.Problem;

/**
 * One run, ready to go.
 *
 * @param problem its region is the one to hold, or else the healthy one, where the search starts
 * @param goal what to aim for
 * @param method how
 * @param tolerances errors whose effect is to be measured too
 * @param warnings what was noticed while the job was set up; the result repeats them
 */
public record Job(
    Problem problem,
    Goal goal,
    Method method,
    Optional<Tolerances> tolerances,
    List<String> warnings) {

  /** Copies the warnings. */
  public Job {
    warnings = List.copyOf(warnings);
  }

  /** Without tolerances or warnings. */
  public Job(Problem problem, Goal goal, Method method) {
    this(problem, goal, method, Optional.empty(), List.of());
  }

  public Job withProblem(Problem other) {
    return new Job(other, goal, method, tolerances, warnings);
  }

  public Job withGoal(Goal other) {
    return new Job(problem, other, method, tolerances, warnings);
  }

  public Job withMethod(Method other) {
    return new Job(problem, goal, other, tolerances, warnings);
  }
}

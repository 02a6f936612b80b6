package org.arraymend.core.problem;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Direction;

/**
 * A null that keeps its angles at every frequency.
 *
 * @param constraint where it lies, and how deep
 */
record NullRequirement(NullConstraint constraint) implements Requirement {
  @Override
  public String name() {
    return "the null " + constraint.place();
  }

  @Override
  public String key() {
    Direction from = constraint.from();
    Direction to = constraint.to();
    return Sentences.of(
        "null %.4f %.4f %.4f %.4f %.4f",
        from.thetaDeg(), from.phiDeg(), to.thetaDeg(), to.phiDeg(), constraint.depthDb());
  }

  @Override
  public List<FieldLimit> fieldLimits(View view) {
    Problem there = view.problem();
    return List.of(
        FieldLimit.flat(
            there,
            FieldLimit.Role.UPPER,
            there.zoneOf(constraint),
            constraint.depthDb(),
            constraint.isPoint()));
  }

  @Override
  public String shortfall(double excessDb) {
    return Sentences.of(
        "The null %s reaches %.2f dB, not the %.2f dB asked for.",
        constraint.place(), constraint.depthDb() + excessDb, constraint.depthDb());
  }

  @Override
  public String remedy() {
    return "make it shallower or narrower (--null)";
  }

  @Override
  public Optional<Problem> droppedFrom(Problem problem) {
    return Optional.of(
        problem.withNulls(problem.nulls().stream().filter(n -> !n.equals(constraint)).toList()));
  }
}

package org.arraymend.core.problem;

import java.util.List;
import java.util.function.UnaryOperator;
import org.arraymend.core.Vector3;

/** The lowest level outside the main-lobe region: the goal where there is no mask. */
record FlatSidelobes() implements Requirement {
  @Override
  public String name() {
    return "the sidelobe level";
  }

  @Override
  public String key() {
    return "flat sidelobes";
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public List<FieldLimit> fieldLimits(View view) {
    Problem there = view.problem();
    return view.isPrincipal()
        ? List.of(FieldLimit.flat(there, FieldLimit.Role.SIDELOBE, there.mask(), 0, false))
        : List.of();
  }

  @Override
  public String shortfall(double excessDb) {
    return Sentences.of("The sidelobes lie %.2f dB too high.", excessDb);
  }

  @Override
  public String remedy() {
    return "ask for less with --target-sll";
  }

  @Override
  public boolean isKeptBy(Problem problem, UnaryOperator<Vector3> reflection) {
    return true;
  }
}

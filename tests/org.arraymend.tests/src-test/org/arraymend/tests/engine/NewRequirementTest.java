package org.arraymend.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.arraymend.core.Direction;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.View;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Result;
import org.junit.jupiter.api.Test;

/** One class is all that the solver, the verdict and the key need of a new kind of requirement. */
class NewRequirementTest {
  private static final Direction FROM = new Direction(75, 0);
  private static final Direction TO = new Direction(80, 0);
  private static final Problem LINE = Lines.of("chebyshev", 21, 90, 10);

  private record Shelter(double levelDb) implements Requirement {
    @Override
    public String name() {
      return "the shelter";
    }

    @Override
    public String key() {
      return "shelter " + levelDb;
    }

    @Override
    public List<FieldLimit> fieldLimits(View view) {
      Problem there = view.problem();
      return List.of(
          FieldLimit.flat(
              there,
              FieldLimit.Role.UPPER,
              there.healthy().sky().sector(FROM, TO),
              levelDb,
              false));
    }

    @Override
    public String shortfall(double excessDb) {
      return "The shelter is lit.";
    }

    @Override
    public String remedy() {
      return "move the shelter";
    }
  }

  @Test
  void itCostsWhatTheSameLimitCostsAsANull() {
    Problem held = LINE.withRegion(Region.of(17));
    Result sheltered = Lines.correct(held.with(new Shelter(-60)), Goal.LEVEL);
    Result nulled =
        Lines.correct(held.withNulls(List.of(new NullConstraint(FROM, TO, -60))), Goal.LEVEL);
    assertThat(Lines.maskDb(sheltered)).isCloseTo(Lines.maskDb(nulled), within(0.02));
    assertThat(Lines.maskDb(sheltered))
        .isGreaterThan(Lines.maskDb(Lines.correct(held, Goal.LEVEL)) + 1);
  }

  @Test
  void itIsBlamedByNameAndCountsInTheKey() {
    Problem problem = LINE.with(new Shelter(-60));
    assertThat(Lines.correct(problem, Goal.RESTORE).advice())
        .anyMatch(s -> s.contains("move the shelter"));
    assertThat(problem.key()).isNotEqualTo(LINE.with(new Shelter(-50)).key());
  }
}

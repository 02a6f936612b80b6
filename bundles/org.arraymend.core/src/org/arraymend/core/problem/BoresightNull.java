package org.arraymend.core.problem;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.sky.Sky;

/**
 * A difference beam's null in the steering direction. On an area it is also held a little to each
 * side along its own valley, so that an error on the other axis gives no signal.
 *
 * @param depthDb the highest level allowed, relative to the reference
 */
record BoresightNull(double depthDb) implements Requirement {
  /** For hardware that cannot cancel a field exactly. It allows an error of 1% of the beamwidth. */
  private static final double COARSE_DEPTH_DB = -40;

  /** How far along the valley, in sidelobes. */
  private static final double VALLEY = 0.25;

  static BoresightNull of(Problem problem) {
    boolean exact =
        problem.limits().control() == Control.COMPLEX
            && !problem.isQuantized()
            && (problem.band().isEmpty()
                || (problem.array().coupling().isEmpty()
                    && problem.array().embeddedPatterns().isEmpty()));
    return new BoresightNull(exact ? NullConstraint.POINT_DEPTH_DB : COARSE_DEPTH_DB);
  }

  @Override
  public String name() {
    return "the boresight null";
  }

  @Override
  public String key() {
    return "boresight null " + depthDb;
  }

  @Override
  public List<FieldLimit> fieldLimits(View view) {
    if (!view.isPrincipal()) {
      return List.of();
    }
    Problem there = view.problem();
    Sky sky = there.healthy().sky();
    List<FieldLimit> limits = new ArrayList<>(List.of(at(there, sky.steering(), depthDb)));
    boolean hasValley =
        sky.coverage() != Sky.Coverage.CUT && sky.layout().frame().form() != Frame.Form.LINE;
    if (hasValley && view.frequencyRatio() == 1) {
      boolean alongV = there.healthy().kind() == BeamKind.DIFFERENCE_X;
      for (int side = -1; side <= 1; side += 2) {
        Vector3 beside = sky.beside(side * VALLEY / Math.max(2, sky.layout().width()), alongV);
        limits.add(at(there, beside, Math.max(depthDb, COARSE_DEPTH_DB)));
      }
    }
    return limits;
  }

  @Override
  public String shortfall(double excessDb) {
    return Sentences.of(
        "The boresight null lies %.2f dB over its limit of %.0f dB.", excessDb, depthDb);
  }

  @Override
  public String remedy() {
    return "use finer codes, or --control complex";
  }

  private static FieldLimit at(Problem view, Vector3 vector, double levelDb) {
    Direction direction = Direction.of(vector);
    return FieldLimit.flat(
        view,
        FieldLimit.Role.UPPER,
        view.healthy().sky().sector(direction, direction),
        levelDb,
        true);
  }
}

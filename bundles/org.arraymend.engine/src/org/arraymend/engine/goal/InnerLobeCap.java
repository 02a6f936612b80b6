package org.arraymend.engine.goal;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.View;
import org.arraymend.core.sky.Region;

/**
 * A ceiling on all that lies beyond the main lobe, for a region that is wider than that lobe.
 *
 * @param mainLobe where the ceiling begins
 * @param levelDb relative to the reference
 */
record InnerLobeCap(Region mainLobe, double levelDb) implements Requirement {
  @Override
  public String name() {
    return "the ceiling on lobes inside the region";
  }

  @Override
  public String key() {
    return String.format(
        Locale.ROOT, "cap %.4f %.4f %.4f", mainLobe.uWidthDeg(), mainLobe.vWidthDeg(), levelDb);
  }

  @Override
  public List<FieldLimit> fieldLimits(View view) {
    Problem there = view.problem();
    if (!view.isPrincipal()) {
      return List.of();
    }
    var ring = there.healthy().sky().where(there.mainLobe()::contains, List.of(), mainLobe, true);
    return List.of(FieldLimit.flat(there, FieldLimit.Role.UPPER, ring, levelDb, false));
  }

  @Override
  public String shortfall(double excessDb) {
    return "A lobe inside the region passes its ceiling.";
  }

  @Override
  public String remedy() {
    return "hold a narrower --beamwidth";
  }

  @Override
  public boolean isKeptBy(Problem problem, UnaryOperator<Vector3> reflection) {
    return true;
  }
}

package org.arraymend.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.arraymend.core.Vector3;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.sky.Sky;
import org.arraymend.core.sky.Zone;

/**
 * The greatest margin under a mask. Grating lobes count in the margin, but no weights lower them,
 * so the optimizers are not given them.
 *
 * @param mask the limits
 * @param liftedInRegion whether its upper limits are left out within the main-lobe region
 * @param offsetDb what is taken off its levels: for a mask in dBi, the healthy directivity
 */
record MaskRequirement(Mask mask, boolean liftedInRegion, double offsetDb) implements Requirement {
  @Override
  public String name() {
    return "the mask " + mask.name();
  }

  @Override
  public String key() {
    return "mask " + mask.key() + (liftedInRegion ? " outside the region" : "");
  }

  @Override
  public boolean isGoal() {
    return true;
  }

  @Override
  public List<FieldLimit> fieldLimits(View view) {
    Problem there = view.problem();
    Sky sky = there.healthy().sky();
    // Every edge of a mask is a narrow limit. On one cut the whole mask costs little more.
    if (!view.isPrincipal() && sky.coverage() != Sky.Coverage.CUT) {
      return List.of();
    }
    return mask.parts(sky).stream()
        .map(
            part ->
                limit(
                    there,
                    part,
                    part.isLower()
                        ? sky.where(part.covers(), part.edges())
                        : sky.where(part.covers(), part.edges(), there.region(), liftedInRegion)))
        .toList();
  }

  /** The upper limits over the grating lobes, which {@link #fieldLimits} leaves out. */
  List<FieldLimit> overGratingLobes(Problem view) {
    Sky sky = view.healthy().sky();
    if (sky.gratingLobes().isEmpty()) {
      return List.of();
    }
    Zone lobes = sky.gratingZone(view.region());
    return mask.parts(sky).stream()
        .filter(part -> !part.isLower())
        .map(part -> limit(view, part, sky.where(part.covers().and(lobes::contains), part.edges())))
        .toList();
  }

  @Override
  public String shortfall(double excessDb) {
    return Sentences.of("The mask %s is missed by %.2f dB.", mask.name(), excessDb);
  }

  @Override
  public String remedy() {
    return mask.inDbi() ? "back the power off by that much" : "ease the mask where it is broken";
  }

  @Override
  public boolean isKeptBy(Problem problem, UnaryOperator<Vector3> reflection) {
    return mask.isKeptBy(problem.healthy().sky(), reflection);
  }

  private FieldLimit limit(Problem view, Mask.Part part, Zone zone) {
    return FieldLimit.varying(
        view,
        part.isLower() ? FieldLimit.Role.LOWER : FieldLimit.Role.SIDELOBE,
        zone,
        directions ->
            Arrays.stream(part.levelsDb().apply(directions)).map(db -> db - offsetDb).toArray());
  }
}

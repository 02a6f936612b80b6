package org.arraymend.sweep;

import java.util.Optional;
import org.arraymend.core.mask.Mask;
import org.arraymend.engine.Job;
import org.arraymend.report.ResultJson;

/**
 * What each correction of a sweep aims for.
 *
 * @param goal the goal's word in a result's JSON, such as "restore" or "eirp-loss"
 * @param mask the name of the mask, if there is one
 * @param ofRelease10 whether release 1.0 began the sweep: its rows have no sidelobe level
 */
public record Aim(String goal, Optional<String> mask, boolean ofRelease10) {
  static Aim of(Job job) {
    return new Aim(
        ResultJson.goal(job.goal()), job.problem().specifiedMask().map(Mask::name), false);
  }

  /** Release 1.0 minimized the level at a held region, and else the width. */
  static Aim inRelease10(boolean holdsRegion) {
    return new Aim(holdsRegion ? "level" : "width", Optional.empty(), true);
  }

  /** Whether the mask level alone is held to a target, whatever lies inside the region. */
  boolean ignoresInnerLobes() {
    return ofRelease10 || goal.equals("level");
  }
}

package org.arraymend.sweep;

import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.Vector3;
import org.arraymend.engine.Method;
import org.arraymend.report.Origin;
import org.arraymend.report.SettingColumns;

/**
 * All that is needed to present a sweep's records. Each shard keeps it, so that a merge needs
 * neither the study nor its input files.
 *
 * @param origin its title, command and input files
 * @param spec the cases and their specification
 * @param positions of the elements, in wavelengths
 * @param deadAlready the elements that are dead in every case, from 0
 * @param candidates the elements that may fail, from 0: those without a fault
 * @param settings the columns of the lookup table
 * @param aim the goal of each case
 * @param holdsRegion true where each case has its lowest level at one beamwidth, and false where it
 *     has its narrowest beam at one level
 * @param beamwidthDeg the width that is held, or else the healthy one
 * @param targetDb the level that is aimed for
 * @param specifiedDb the mask level that a good case meets
 * @param method of each correction; its seed also draws the random cases
 * @param warnings sentences for the user
 */
public record SweepPlan(
    Origin origin,
    SweepSpec spec,
    List<Vector3> positions,
    List<Integer> deadAlready,
    List<Integer> candidates,
    SettingColumns settings,
    Aim aim,
    boolean holdsRegion,
    double beamwidthDeg,
    OptionalDouble targetDb,
    OptionalDouble specifiedDb,
    Method method,
    List<String> warnings) {

  /** The failure rates of a random sweep; else none. */
  public List<Double> rates() {
    return spec.cases() instanceof Cases.Random random ? random.rates() : List.of();
  }

  /** Whether its cases are held to a mask, and so are judged by their margins. */
  public boolean isMasked() {
    return aim.mask().isPresent();
  }

  /** Whether its cases have this figure at all. */
  public boolean has(Group.Figure figure) {
    return switch (figure) {
      case DAMAGED_SLL, CORRECTED_SLL -> !aim.ofRelease10();
      case DAMAGED_MARGIN, CORRECTED_MARGIN, MARGIN_BOUND -> isMasked();
      default -> true;
    };
  }

  /** The figure that a correction gives up to meet its goal: the higher, the worse the case. */
  OptionalDouble cost(CaseResult result) {
    if (isMasked()) {
      return result.corrected().marginDb().stream().map(margin -> -margin).findAny();
    }
    OptionalDouble level = result.corrected().maskDb();
    return holdsRegion || level.isEmpty() ? level : OptionalDouble.of(result.beamwidthDeg());
  }
}

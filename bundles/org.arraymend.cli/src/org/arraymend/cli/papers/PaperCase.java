package org.arraymend.cli.papers;

import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.report.Numbers;

/**
 * One array, failure and method of a paper.
 *
 * @param name unique within its paper
 * @param flags of {@code correct}, joined by spaces
 * @param claimDb the highest sidelobe that the paper reports for it, where it reports one
 * @param printed the paper's own weights, where it prints them
 */
public record PaperCase(
    String name, String flags, OptionalDouble claimDb, Optional<PrintedWeights> printed) {

  /**
   * No paper limits the loss of efficiency, so its bound must hold without that limit. Each asks
   * for the lowest level in its region, whatever lies inside.
   */
  static PaperCase of(String name, String... flags) {
    return new PaperCase(
        name,
        String.join(" ", flags) + " --minimize level --max-efficiency-loss none",
        OptionalDouble.empty(),
        Optional.empty());
  }

  /** With point nulls of one depth, at angles between commas. */
  PaperCase withNulls(String anglesDeg, double depthDb) {
    String[] angles = anglesDeg.split(",");
    String depth = "@" + Numbers.plain(depthDb);
    return new PaperCase(
        name + ", " + Numbers.count(angles.length, "null"),
        flags + " --null " + String.join(depth + ",", angles) + depth,
        claimDb,
        printed);
  }

  PaperCase steeredTo(int thetaDeg) {
    return new PaperCase(
        name + ", steered to " + thetaDeg + "°", flags + " --steer " + thetaDeg, claimDb, printed);
  }

  PaperCase claiming(double levelDb) {
    return new PaperCase(name, flags, OptionalDouble.of(levelDb), printed);
  }

  PaperCase printing(PrintedWeights weights) {
    return new PaperCase(name, flags, claimDb, Optional.of(weights));
  }
}

package org.arraymend.cli.papers;

import java.util.Optional;
import java.util.OptionalDouble;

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

  /** No paper limits the loss of efficiency, so its bound must hold without that limit. */
  static PaperCase of(String name, String... flags) {
    return new PaperCase(
        name,
        String.join(" ", flags) + " --max-efficiency-loss none",
        OptionalDouble.empty(),
        Optional.empty());
  }

  PaperCase claiming(double levelDb) {
    return new PaperCase(name, flags, OptionalDouble.of(levelDb), printed);
  }

  PaperCase printing(PrintedWeights weights) {
    return new PaperCase(name, flags, claimDb, Optional.of(weights));
  }
}

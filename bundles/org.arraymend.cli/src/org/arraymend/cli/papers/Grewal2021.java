package org.arraymend.cli.papers;

import java.util.List;

/** The one case of Grewal 2021, with the weights of its Table 2 and the width that it reports. */
final class Grewal2021 {
  private static final String HALF =
      "0 0 0 0.0184 0 0 0.0691 0.0765 0.1054 0.1279 0.1487 0.1825 0.1975 0.2242 0.2341 0.2434";

  private Grewal2021() {}

  static Paper paper() {
    String mirrored = String.join(" ", List.of(HALF.split(" ")).reversed());
    return new Paper(
        "grewal-2021",
        "Grewal, International Conference on Emerging Technologies, CEUR-WS, 2021",
        List.of(
            PaperCase.of(
                    "32 elements, 10 failed",
                    "--linear 32 --taper chebyshev:30 --failed 1-3,5,6,27,28,30-32 --beamwidth 17",
                    "--control amplitude --optimizer bso --objective template")
                .claiming(-29.74)
                .printing(PrintedWeights.inPlace(HALF + " " + mirrored))));
  }
}

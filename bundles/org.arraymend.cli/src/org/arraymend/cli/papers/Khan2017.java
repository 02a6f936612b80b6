package org.arraymend.cli.papers;

import static org.arraymend.cli.papers.PrintedWeights.inPairs;

import java.util.List;

/**
 * The cases of Khan et al. 2017: claims from its Tables 3 and 6, and weights from Tables 2, 4 and
 * 5. Those tables count from the centre outwards and then in again, so w11 to w14 of 20 are one
 * end's four. The case of its Figures 10 and 11 comes from another paper, and counts from an end.
 */
final class Khan2017 {
  private Khan2017() {}

  static Paper paper() {
    return new Paper(
        "khan-2017",
        "Khan, Rahim, Aminu-Baba and Murad, PLoS ONE 12(12), 2017",
        List.of(
            of(20, "chebyshev:35", "17-20")
                .claiming(-32.69)
                .printing(
                    inPairs(
                        "0.50 1.31 2.12 2.93 3.74 4.55 5.36 6.17",
                        "1.00 0.93 0.81 0.64 0.45 0.31 0.26 0.09")),
            of(32, "chebyshev:35", "27-32")
                .claiming(-34)
                .printing(
                    inPairs(
                        "0.45 1.31 2.12 2.93 3.74 4.55 5.36 6.17 6.61 7.21 7.73 8.31 8.90",
                        "1.0000 0.9714 0.9082 0.8375 0.7106 0.5810 0.4548 0.3610 0.2187 0.1971"
                            + " 0.1131 0.091 0.004")),
            of(30, "taylor:35:4", "25-30")
                .printing(
                    inPairs(
                        "0.53 1.34 2.15 2.95 3.75 4.55 5.35 6.15 6.95 7.75 8.55 9.35",
                        "1.000 0.9243 0.8521 0.8173 0.7482 0.6585 0.5763 0.4887 0.3641 0.2019"
                            + " 0.1985 0.1021")),
            of(30, "chebyshev:35", "25-30"),
            of(100, "chebyshev:40", "91-100"),
            of(100, "taylor:40:4", "90,91,93-100"),
            of(32, "chebyshev:40", "10,13,14,16"),
            of(32, "chebyshev:35", "2,5,6"),
            of(32, "chebyshev:35", "2,5,6").steeredTo(120)));
  }

  private static PaperCase of(int elements, String taper, String failed) {
    return PaperCase.of(
        failed + " of " + elements + ", " + taper,
        "--linear " + elements + " --taper " + taper + " --failed " + failed,
        "--beamwidth healthy --optimizer gsco");
  }
}

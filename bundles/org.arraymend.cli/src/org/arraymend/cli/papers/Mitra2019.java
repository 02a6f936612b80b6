package org.arraymend.cli.papers;

import java.util.List;

/** The cases of Mitra et al. 2019: claims from its Table 3, and weights from Tables 1 and 2. */
final class Mitra2019 {
  private Mitra2019() {}

  static Paper paper() {
    return new Paper(
        "mitra-2019",
        "Mitra, Mandal, Kar and Chakravorty, Azerbaijan Journal of High Performance Computing 2(1),"
            + " 2019",
        List.of(
            of("ipso", 1, -14, "0 0.6243 0.6498 0.7196 0.8380 0.6618 0.6117 0.7742"),
            of("ipso", 2, -20, "0.3759 0 0.4775 0.6300 0.4877 0.4819 0.4400 0.3910"),
            of("ipso", 3, -18.5, "0.4809 0.6057 0 0.9267 0.7500 0.9271 0.7237 0.3495"),
            of("ipso", 4, -22, "0.2977 0.4752 0.6172 0 0.7659 0.5646 0.4401 0.3948"),
            of("ipso", 5, -17, "0.5183 0.4359 0.7796 0.9948 0 0.5976 0.4627 0.3743"),
            of("ipso", 6, -16, "0.4152 0.5183 0.9447 0.9277 0.9156 0 0.8147 0.5104"),
            of("ipso", 7, -25, "0.4480 0.8004 0.9521 0.7034 0.9323 0.7491 0 0.7415"),
            of("ipso", 8, -14.5, "0.9367 0.6022 0.8863 0.9146 0.8430 0.9880 0.7126 0"),
            of("ipsowm", 1, -15, "0 0.9185 0.8481 0.9200 0.9151 0.9245 0.6400 0.8534"),
            of("ipsowm", 2, -25, "0.3759 0 0.4771 0.6325 0.4873 0.4811 0.4412 0.3910"),
            of("ipsowm", 3, -22, "0.4313 0.6193 0 0.7961 0.5943 0.7516 0.5779 0.3133"),
            of("ipsowm", 4, -25, "0.1717 0.5798 0.7436 0 0.8671 0.6316 0.5564 0.4086"),
            of("ipsowm", 5, -24, "0.2482 0.3002 0.5717 0.8991 0 0.5987 0.5073 0.3752"),
            of("ipsowm", 6, -18, "0.4152 0.5183 0.9447 0.9277 0.9156 0 0.8147 0.5104"),
            of("ipsowm", 7, -30, "0.480 0.8004 0.9521 0.7034 0.9323 0.7491 0 0.7415"),
            of("ipsowm", 8, -15, "0.8153 0.4284 0.7084 0.6413 0.5844 0.6208 0.4301 0")));
  }

  private static PaperCase of(String method, int failed, double claimDb, String amplitudes) {
    return PaperCase.of(
            method + ", element " + failed + " failed",
            "--linear 8 --taper chebyshev:15 --failed " + failed,
            "--beamwidth 28 --control amplitude --optimizer " + method)
        .claiming(claimDb)
        .printing(PrintedWeights.inPlace(amplitudes));
  }
}

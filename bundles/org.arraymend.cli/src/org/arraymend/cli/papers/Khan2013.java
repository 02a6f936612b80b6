package org.arraymend.cli.papers;

import java.util.List;

/**
 * The cases of Khan et al. 2013, whose w9 and w7 are elements 20 and 18. Its Tables 3 to 5 and 7 to
 * 9 give a sidelobe and a depth beside each null: the highest of each is taken.
 */
final class Khan2013 {
  private static final String ONE = "18";
  private static final String FIRST_THREE = "18,31.43,40.94";
  private static final String SIX = "18,31.43,40.94,48.83,55.85,68.19";
  private static final String OTHER_THREE = "18,40.94,48.83";
  private static final String FIVE = "18,40.94,48.83,62.25,68.19";

  private Khan2013() {}

  static Paper paper() {
    return new Paper(
        "khan-2013",
        "Khan, Qureshi, Zaman and Naveed, Progress In Electromagnetics Research B 52, 2013",
        List.of(
            of(20, false).claiming(-28.1),
            of(20, true).claiming(-27.93),
            of(20, false).withNulls(ONE, -115.3).claiming(-27.66),
            of(20, true).withNulls(ONE, -116.4).claiming(-27.93),
            of(20, false).withNulls(FIRST_THREE, -88.19).claiming(-26.91),
            of(20, true).withNulls(FIRST_THREE, -89.58).claiming(-26.4),
            of(20, false).withNulls(SIX, -92.04).claiming(-25.94),
            of(20, true).withNulls(SIX, -96.48).claiming(-29.75),
            of(18, false).claiming(-26.36),
            of(18, true).claiming(-23.9),
            of(18, false).withNulls(ONE, -106.2).claiming(-29.07),
            of(18, true).withNulls(ONE, -107.3).claiming(-27.13),
            of(18, false).withNulls(OTHER_THREE, -96.7).claiming(-25.6),
            of(18, true).withNulls(OTHER_THREE, -101.2).claiming(-24.91),
            of(18, false).withNulls(FIVE, -87.4).claiming(-23.16),
            of(18, true).withNulls(FIVE, -95.21).claiming(-20.5),
            // The text of its third case names neither the failure nor the nulls.
            of(20, false).withNulls("40,60", -100).steeredTo(120)));
  }

  private static PaperCase of(int failed, boolean symmetric) {
    return PaperCase.of(
        "element " + failed + (symmetric ? " and mirror" : ""),
        "--linear 21 --taper chebyshev:30 --failed " + failed + (symmetric ? " --symmetric" : ""),
        "--beamwidth healthy --optimizer ga-ps --objective match --set main-lobe=true");
  }
}

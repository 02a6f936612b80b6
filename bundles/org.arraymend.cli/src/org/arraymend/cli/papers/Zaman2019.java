package org.arraymend.cli.papers;

import java.util.List;

/**
 * The cases of Zaman et al. 2019, with the highest sidelobe and null of each group in its Tables 2
 * to 5. Its 9 variables for 10 elements are amplitudes. Its text names the nulls of one case only,
 * and not the failed one of 5 elements: here the nulls are the healthy ones nearest to endfire, and
 * that element is the first.
 */
final class Zaman2019 {
  private Zaman2019() {}

  static Paper paper() {
    return new Paper(
        "zaman-2019",
        "Zaman, Hassan, Khan, Rehman, Raja and Niazi, 2019",
        List.of(
            of(10, 4),
            of(10, 4).withNulls("36.85", -85).claiming(-30),
            of(10, 4).withNulls("36.85,52.7", -98).claiming(-29),
            of(10, 4).withNulls("36.85,52.7,64.61", -108).claiming(-28),
            of(10, 4).withNulls("36.85,52.7,64.61,72.36", -68).claiming(-30),
            of(10, 9),
            of(10, 9).withNulls("36.85", -108).claiming(-31),
            of(10, 9).withNulls("36.85,52.7,64.61", -100).claiming(-28),
            of(10, 9).withNulls("36.85,52.7,64.61,72.36", -80).claiming(-30),
            of(5, 1),
            of(5, 1).withNulls("32.33,52.81", -78).claiming(-28),
            of(15, 10),
            // The fourth and the seventh, as its Figure 20 says.
            of(15, 10).withNulls("58.24,78.54", -96).claiming(-30),
            of(15, 10).withNulls("21.31,37.33,48.73,58.24", -61).claiming(-29),
            of(15, 10).withNulls("21.31,37.33,48.73,58.24,66.55,73.66,78.54", -41).claiming(-30)));
  }

  private static PaperCase of(int elements, int failed) {
    return PaperCase.of(
        "element " + failed + " of " + elements,
        "--linear " + elements + " --taper chebyshev:30 --failed " + failed,
        "--beamwidth healthy --control amplitude --optimizer bsa --objective match");
  }
}

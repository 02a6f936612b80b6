package org.arraymend.cli.papers;

import java.util.List;

/**
 * A paper whose cases can be run again.
 *
 * @param id what users type for it
 * @param citation its authors, year and place
 * @param cases in the paper's own order
 */
public record Paper(String id, String citation, List<PaperCase> cases) {
  /** The papers that define the published methods. */
  public static List<Paper> all() {
    return List.of(
        Khan2013.paper(),
        Khan2017.paper(),
        Mitra2019.paper(),
        Zaman2019.paper(),
        Grewal2021.paper());
  }
}

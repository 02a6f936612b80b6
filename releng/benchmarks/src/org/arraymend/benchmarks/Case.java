package org.arraymend.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Tapering;
import org.arraymend.engine.catalog.Catalog;

/** A damaged line (one row) or lattice at half a wavelength, with a Chebyshev taper. */
record Case(int columns, int rows, int taperDb, List<Integer> failed, double widthDeg) {
  static final Case LINE_32 = new Case(32, 1, 30, List.of(1, 2, 3, 5, 6, 27, 28, 30, 31, 32), 15.8);
  static final Case LINE_100 =
      new Case(100, 1, 40, List.of(3, 11, 17, 29, 44, 58, 71, 72, 90, 97), 4);
  static final Case LINE_1000 = new Case(1000, 1, 30, fivePercentOf(1000), 0.32);
  static final Case SQUARE_16 =
      new Case(16, 16, 30, List.of(9, 37, 64, 80, 109, 116, 126, 187, 207, 222, 236, 240), 22);

  /** With 5% failed, and a beamwidth of 11° at 32 elements a side. */
  static Case square(int side) {
    return new Case(side, side, 30, fivePercentOf(side * side), 352.0 / side);
  }

  /** Seeded element numbers. */
  static List<Integer> fivePercentOf(int size) {
    return new Random(1)
        .ints(1, size + 1)
        .distinct()
        .limit(Math.round(size / 20.0))
        .boxed()
        .toList();
  }

  static String failedFlag(List<Integer> numbers) {
    return numbers.stream().map(String::valueOf).collect(Collectors.joining(",", " --failed ", ""));
  }

  /** The command that restores the healthy level. */
  String restore() {
    return "correct "
        + (rows == 1 ? "--linear " + columns : "--planar " + columns + "x" + rows)
        + " --taper chebyshev:"
        + taperDb
        + failedFlag(failed);
  }

  /** The command that holds the beamwidth. */
  String hold() {
    return restore() + " --beamwidth " + widthDeg;
  }

  Problem problem() {
    Layout layout =
        rows == 1 ? Layout.linear(columns, 0.5) : Layout.rectangular(columns, rows, 0.5, 0.5);
    Map<String, String> settings = Map.of("sll", String.valueOf(taperDb));
    Weights taper =
        Tapering.amplitudes(Catalog.installed(), "chebyshev", settings, layout, w -> {});
    Direction broadside = Direction.of(layout.frame().broadside());
    return Problem.of(HealthyArray.tapered(AntennaArray.of(layout), taper, broadside))
        .withRegion(Region.of(widthDeg))
        .withFaults(failed.stream().map(number -> Fault.dead(number - 1)).toList());
  }
}

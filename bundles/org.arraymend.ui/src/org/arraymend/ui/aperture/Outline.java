package org.arraymend.ui.aperture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The line around a subarray: the convex hull of a disc about each of its elements. */
final class Outline {
  /** The discs' radius, in pitches: outside the elements, and clear of the next subarray. */
  static final double REACH = 0.47;

  private static final int SIDES = 16;

  private Outline() {}

  private record Corner(double x, double y) {}

  /** The corners in wavelengths, as x and y in turn. */
  static double[] around(Face face, List<Integer> members) {
    double radius = REACH * face.pitch();
    List<Corner> rims = new ArrayList<>();
    for (Corner centre :
        hull(members.stream().map(n -> new Corner(face.x(n), face.y(n))).toList())) {
      for (int k = 0; k < SIDES; k++) {
        double angle = 2 * Math.PI * k / SIDES;
        rims.add(
            new Corner(centre.x + radius * Math.cos(angle), centre.y + radius * Math.sin(angle)));
      }
    }
    return hull(rims).stream()
        .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y))
        .toArray();
  }

  /** Andrew's monotone chain. */
  private static List<Corner> hull(List<Corner> points) {
    if (points.size() < 3) {
      return points;
    }
    List<Corner> sorted =
        points.stream()
            .sorted(Comparator.comparingDouble(Corner::x).thenComparingDouble(Corner::y))
            .toList();
    return Stream.concat(chain(sorted).stream(), chain(sorted.reversed()).stream()).toList();
  }

  private static List<Corner> chain(List<Corner> sorted) {
    List<Corner> chain = new ArrayList<>();
    for (Corner next : sorted) {
      while (chain.size() > 1 && !turnsLeft(chain.get(chain.size() - 2), chain.getLast(), next)) {
        chain.removeLast();
      }
      chain.add(next);
    }
    chain.removeLast();
    return chain;
  }

  private static boolean turnsLeft(Corner a, Corner b, Corner c) {
    return (b.x - a.x) * (c.y - a.y) > (b.y - a.y) * (c.x - a.x);
  }
}

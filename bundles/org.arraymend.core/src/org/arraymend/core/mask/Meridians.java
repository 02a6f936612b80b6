package org.arraymend.core.mask;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.arraymend.core.Direction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.mask.MaskTable.Row;

/**
 * One limit of a table in θ and φ: profiles against θ at each φ, joined by straight lines in dB
 * between neighbouring values of φ. The circle closes where the gap is no wider than the others.
 */
final class Meridians {
  private final TreeMap<Double, List<Profile>> byPhi = new TreeMap<>();
  private final boolean lower;

  Meridians(List<Row> rows, boolean lower) {
    this.lower = lower;
    rowsByPhi(rows).forEach((phi, own) -> byPhi.put(phi, Profile.of(own, lower)));
    double widest = 0;
    for (double phi : byPhi.tailMap(byPhi.firstKey(), false).keySet()) {
      widest = Math.max(widest, phi - byPhi.lowerKey(phi));
    }
    double closing = byPhi.firstKey() + 360;
    if (closing > byPhi.lastKey() && closing - byPhi.lastKey() <= widest + Profile.ON_EDGE_DEG) {
      byPhi.put(closing, byPhi.firstEntry().getValue());
    }
  }

  private static Map<Double, List<Row>> rowsByPhi(List<Row> rows) {
    Map<Double, List<Row>> groups = new TreeMap<>();
    rows.forEach(row -> groups.computeIfAbsent(row.phiDeg(), phi -> new ArrayList<>()).add(row));
    return groups;
  }

  boolean isEmpty() {
    return byPhi.values().stream().allMatch(List::isEmpty);
  }

  Mask.Part part(double leastBend) {
    List<Cut> edges = new ArrayList<>();
    var thetas = new TreeSet<Double>();
    byPhi.forEach(
        (phi, profiles) -> {
          edges.add(Cut.alongTheta(phi, 0, 180));
          profiles.forEach(profile -> thetas.addAll(profile.cornersDeg(leastBend)));
        });
    thetas.forEach(theta -> edges.add(Cut.alongPhi(theta, 0, 360)));
    return new Mask.Part(
        lower,
        direction -> Double.isFinite(levelDb(direction)),
        edges,
        directions -> directions.stream().mapToDouble(this::levelDb).toArray());
  }

  /** Infinite, on the side that limits nothing, where the table has no such limit. */
  private double levelDb(Vector3 vector) {
    Direction direction = Direction.of(vector);
    double theta = direction.thetaDeg();
    if (Math.abs(vector.z()) > 1 - 1e-15) {
      return byPhi.values().stream()
          .mapToDouble(on -> along(on, theta))
          .reduce(none(), this::stricter);
    }
    double first = byPhi.firstKey() - Profile.ON_EDGE_DEG;
    double phi = direction.phiDeg() - 360 * Math.floor((direction.phiDeg() - first) / 360);
    var before = byPhi.floorEntry(phi + Profile.ON_EDGE_DEG);
    var after = byPhi.ceilingEntry(phi - Profile.ON_EDGE_DEG);
    if (before == null || after == null) {
      return none();
    }
    double start = along(before.getValue(), theta);
    double end = along(after.getValue(), theta);
    double span = after.getKey() - before.getKey();
    if (!Double.isFinite(start + end)) {
      return none();
    }
    return span <= 0 ? start : start + (end - start) * (phi - before.getKey()) / span;
  }

  private double along(List<Profile> profiles, double thetaDeg) {
    double level = none();
    for (Profile profile : profiles) {
      level = profile.covers(thetaDeg) ? stricter(level, profile.levelDb(thetaDeg)) : level;
    }
    return level;
  }

  private double stricter(double one, double other) {
    return lower ? Math.max(one, other) : Math.min(one, other);
  }

  private double none() {
    return lower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
  }
}

package org.arraymend.core.mask;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.mask.MaskTable.Row;

/** A limit against one angle, without a step or a gap: straight lines in dB between its rows. */
final class Profile {
  static final double ON_EDGE_DEG = 1e-7;

  private final double[] anglesDeg;
  private final double[] levelsDb;

  private Profile(List<Row> rows, boolean lower) {
    anglesDeg = rows.stream().mapToDouble(Row::angleDeg).toArray();
    levelsDb = rows.stream().mapToDouble(row -> cell(row, lower).orElseThrow()).toArray();
  }

  /** Splits a column at its steps and empty cells. A row that stands alone limits its own angle. */
  static List<Profile> of(List<Row> rows, boolean lower) {
    List<Profile> profiles = new ArrayList<>();
    List<Row> run = new ArrayList<>();
    for (Row row : rows) {
      boolean empty = cell(row, lower).isEmpty();
      if (!run.isEmpty() && (empty || row.angleDeg() == run.getLast().angleDeg())) {
        profiles.add(new Profile(run, lower));
        run.clear();
      }
      if (!empty) {
        run.add(row);
      }
    }
    if (!run.isEmpty()) {
      profiles.add(new Profile(run, lower));
    }
    return profiles;
  }

  boolean covers(double angleDeg) {
    return angleDeg >= anglesDeg[0] - ON_EDGE_DEG
        && angleDeg <= anglesDeg[anglesDeg.length - 1] + ON_EDGE_DEG;
  }

  /** Past either end, that end's level. */
  double levelDb(double angleDeg) {
    int found = Arrays.binarySearch(anglesDeg, angleDeg);
    int next = found >= 0 ? found : -found - 1;
    if (next == 0 || next == anglesDeg.length) {
      return levelsDb[Math.max(0, next - 1)];
    }
    return levelsDb[next] - slope(next) * (anglesDeg[next] - angleDeg);
  }

  /** Both ends, and the rows at which the slope changes by more than so many dB a degree. */
  List<Double> cornersDeg(double leastBend) {
    List<Double> corners = new ArrayList<>();
    for (int k = 0; k < anglesDeg.length; k++) {
      if (k == 0 || k == anglesDeg.length - 1 || Math.abs(slope(k + 1) - slope(k)) > leastBend) {
        corners.add(anglesDeg[k]);
      }
    }
    return corners;
  }

  private double slope(int end) {
    return (levelsDb[end] - levelsDb[end - 1]) / (anglesDeg[end] - anglesDeg[end - 1]);
  }

  private static OptionalDouble cell(Row row, boolean lower) {
    return lower ? row.lowerDb() : row.upperDb();
  }
}

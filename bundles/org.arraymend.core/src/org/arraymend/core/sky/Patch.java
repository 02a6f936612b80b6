package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;
import org.arraymend.numerics.Parallel;

/**
 * An area of directions. Peaks on its boundary are left to arcs.
 *
 * @param chart its coordinates
 * @param a the range of the first
 * @param b the range of the second
 * @param inside which directions within those ranges belong to it
 */
record Patch(Chart chart, Span a, Span b, Predicate<Vector3> inside) implements Piece {
  private static final double SCAN_PER_LOBE = 6;
  private static final int ROWS_PER_TASK = 8;
  private static final double OUTSIDE = -1;

  Patch where(Predicate<Vector3> condition) {
    return new Patch(chart, a, b, inside.and(condition));
  }

  @Override
  public List<Vector3> samples(double perLobe) {
    int rows = a.steps(perLobe);
    int columns = b.steps(perLobe);
    List<Vector3> samples = new ArrayList<>();
    for (int i = 0; i <= rows; i++) {
      for (int j = 0; j <= columns; j++) {
        Vector3 direction = chart.at(a.at(i, rows), b.at(j, columns));
        if (inside.test(direction)) {
          samples.add(direction);
        }
      }
    }
    return samples;
  }

  @Override
  public List<Candidate> scan(Pattern pattern) {
    int rows = a.steps(SCAN_PER_LOBE);
    int columns = b.steps(SCAN_PER_LOBE);
    double[][] power = new double[rows + 1][columns + 1];
    Parallel.range(
        rows + 1,
        ROWS_PER_TASK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            scanRow(pattern, a.at(i, rows), power[i]);
          }
        });
    List<Candidate> found = new ArrayList<>();
    for (int i = 0; i <= rows; i++) {
      for (int j = 0; j <= columns; j++) {
        if (power[i][j] > 0 && isSummit(power, i, j)) {
          found.add(new Candidate(a.at(i, rows), b.at(j, columns), power[i][j]));
        }
      }
    }
    return found;
  }

  @Override
  public List<Peak> refine(Pattern pattern, List<Candidate> candidates) {
    double cellA = (a.to() - a.from()) / a.steps(SCAN_PER_LOBE);
    double cellB = (b.to() - b.from()) / b.steps(SCAN_PER_LOBE);
    List<Climb> climbs =
        candidates.stream().map(start -> new Climb(chart, start, cellA, cellB)).toList();
    Climb.all(pattern, climbs, inside);
    return climbs.stream().map(Climb::best).filter(peak -> inside.test(peak.direction())).toList();
  }

  private void scanRow(Pattern pattern, double rowA, double[] power) {
    List<Vector3> directions = new ArrayList<>(power.length);
    int[] column = new int[power.length];
    for (int j = 0; j < power.length; j++) {
      Vector3 direction = chart.at(rowA, b.at(j, power.length - 1));
      if (inside.test(direction)) {
        column[directions.size()] = j;
        directions.add(direction);
      }
    }
    Arrays.fill(power, OUTSIDE);
    double[] values = pattern.powers(directions);
    for (int k = 0; k < values.length; k++) {
      power[column[k]] = values[k];
    }
  }

  private static boolean isSummit(double[][] power, int i, int j) {
    for (int m = Math.max(0, i - 1); m <= Math.min(power.length - 1, i + 1); m++) {
      for (int n = Math.max(0, j - 1); n <= Math.min(power[m].length - 1, j + 1); n++) {
        if (power[m][n] > power[i][j]) {
          return false;
        }
      }
    }
    return true;
  }
}

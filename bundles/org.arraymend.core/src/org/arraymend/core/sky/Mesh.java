package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;
import org.arraymend.numerics.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * The grid on which patches are scanned. All masks of one sky share it, so it keeps its directions
 * and the last pattern's powers. Safe to share among threads.
 */
final class Mesh {
  private static final double PER_LOBE = 6;
  private static final int ROWS_PER_TASK = 8;

  /** Past this many points, directions and powers are worked out afresh and take no memory. */
  private static final int MOST_KEPT = 1_600_000;

  private final Chart chart;
  private final Span a;
  private final Span b;
  private final Predicate<Vector3> covered;
  private final int rowSteps;
  private final int columnSteps;
  private final boolean keeps;
  private final @Nullable Row[] rows;
  private volatile @Nullable Scan last;

  /** The covered points of one row, and the column of each. */
  private record Row(List<Vector3> directions, int[] columns) {}

  private record Scan(Pattern pattern, double[][] power) {}

  /** Consecutive rows from the first on: |F|² at each point, and whether it counts. */
  record Strip(int first, double[][] power, boolean[][] counts) {}

  Mesh(Chart chart, Span a, Span b, Predicate<Vector3> covered) {
    this.chart = chart;
    this.a = a;
    this.b = b;
    this.covered = covered;
    rowSteps = a.steps(PER_LOBE);
    columnSteps = b.steps(PER_LOBE);
    keeps = (long) rowSteps * columnSteps <= MOST_KEPT;
    rows = new @Nullable Row[rowSteps + 1];
  }

  /** The step from one row to the next. */
  double cellA() {
    return (a.to() - a.from()) / rowSteps;
  }

  /** The step from one column to the next. */
  double cellB() {
    return (b.to() - b.from()) / columnSteps;
  }

  Candidate candidate(int row, int column, double power) {
    return new Candidate(a.at(row, rowSteps), b.at(column, columnSteps), power);
  }

  int rows() {
    return rows.length;
  }

  /** Whether the mesh is small enough to be scanned whole. */
  boolean keeps() {
    return keeps;
  }

  /** For each row and column, whether the point is covered and meets the condition. */
  boolean[][] select(Predicate<Vector3> condition) {
    boolean[][] selected = new boolean[rows.length][];
    eachRow(rows.length, i -> selected[i] = select(condition, row(i)));
    return selected;
  }

  /** |F|² for each row and column, and 0 where the point is not covered. Not a copy. */
  double[][] powers(Pattern pattern) {
    Scan known = last;
    if (known != null && known.pattern().equals(pattern)) {
      return known.power();
    }
    double[][] power = new double[rows.length][];
    eachRow(rows.length, i -> power[i] = powers(pattern, row(i)));
    last = new Scan(pattern, power);
    return power;
  }

  /** The powers and the selection on some rows, of which nothing is kept. */
  Strip strip(Pattern pattern, Predicate<Vector3> condition, int from, int to) {
    var strip = new Strip(from, new double[to - from][], new boolean[to - from][]);
    eachRow(
        to - from,
        i -> {
          Row row = row(from + i);
          strip.power()[i] = powers(pattern, row);
          strip.counts()[i] = select(condition, row);
        });
    return strip;
  }

  private boolean[] select(Predicate<Vector3> condition, Row row) {
    boolean[] selected = new boolean[columnSteps + 1];
    for (int k = 0; k < row.directions().size(); k++) {
      selected[row.columns()[k]] = condition.test(row.directions().get(k));
    }
    return selected;
  }

  private double[] powers(Pattern pattern, Row row) {
    double[] values = pattern.powers(row.directions());
    double[] power = new double[columnSteps + 1];
    for (int k = 0; k < values.length; k++) {
      power[row.columns()[k]] = values[k];
    }
    return power;
  }

  private static void eachRow(int count, IntConsumer work) {
    Parallel.range(
        count,
        ROWS_PER_TASK,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            work.accept(i);
          }
        });
  }

  /** Two threads may make the same row: its fields are final, so either one will do. */
  private Row row(int i) {
    Row known = rows[i];
    if (known != null) {
      return known;
    }
    List<Vector3> directions = new ArrayList<>(columnSteps + 1);
    int[] columns = new int[columnSteps + 1];
    for (int j = 0; j <= columnSteps; j++) {
      Vector3 direction = chart.at(a.at(i, rowSteps), b.at(j, columnSteps));
      if (covered.test(direction)) {
        columns[directions.size()] = j;
        directions.add(direction);
      }
    }
    var row = new Row(directions, columns);
    rows[i] = keeps ? row : null;
    return row;
  }
}

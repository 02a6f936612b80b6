package org.arraymend.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.arraymend.numerics.BatchProduct.Rows;

/**
 * Which columns of a complex matrix are each other's conjugates, and which rows within a section.
 * They are found by their products with a random real vector, so the matrix is never held whole.
 */
final class Folding {
  static final int ROWS_PER_TASK = 256;

  /** Two such products are equal within this share of the largest: a little over rounding. */
  private static final double TOLERANCE = 1e-12;

  private static final int NONE = -1;

  private final int[] columns;
  private final int[] mirrors;

  /** By section and row: its stored row, or the complement of the one that holds its conjugate. */
  private final int[][] places;

  private final int[] sources;
  private final int[] starts;
  private final int[] firstSingles;

  /** The products of each row, or of each column, with one random vector. */
  private record Signatures(double[] re, double[] im) {
    Signatures(int count) {
      this(new double[count], new double[count]);
    }

    /** For each from {@code from} on, its conjugate among the same, counted from there, or NONE. */
    int[] partners(int from, int count) {
      double tolerance = TOLERANCE * Math.max(largest(re), largest(im));
      int[] order =
          IntStream.range(0, count)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> re[from + i]))
              .mapToInt(Integer::intValue)
              .toArray();
      int[] partners = new int[count];
      Arrays.fill(partners, NONE);
      for (int k = 0; k < count; k++) {
        int a = order[k];
        for (int next = k + 1; next < count && partners[a] == NONE; next++) {
          int b = order[next];
          if (re[from + b] - re[from + a] > tolerance) {
            break;
          }
          if (partners[b] == NONE && Math.abs(im[from + a] + im[from + b]) <= tolerance) {
            partners[a] = b;
            partners[b] = a;
          }
        }
      }
      return partners;
    }

    private static double largest(double[] values) {
      double largest = 0;
      for (double value : values) {
        largest = Math.max(largest, Math.abs(value));
      }
      return largest;
    }
  }

  Folding(int[] sections, int columnCount, Rows rows) {
    var ofRows = new Signatures(Arrays.stream(sections).sum());
    int[] partners = sign(rows, ofRows, columnCount).partners(0, columnCount);
    columns = kept(partners);
    mirrors = Arrays.stream(columns).map(k -> partners[k]).filter(k -> k != NONE).toArray();
    places = new int[sections.length][];
    sources = new int[ofRows.re().length];
    starts = new int[sections.length + 1];
    firstSingles = new int[sections.length];
    for (int s = 0, first = 0; s < sections.length; first += sections[s++]) {
      place(s, first, ofRows.partners(first, sections[s]));
    }
  }

  /** The columns that are stored: one of each pair, and then those without a conjugate. */
  int[] columns() {
    return columns;
  }

  /** Writes for each stored column the sum and the difference of its factor and its partner's. */
  void fold(double[] x, double[] sums, double[] differences) {
    for (int k = 0; k < columns.length; k++) {
      double other = k < mirrors.length ? x[mirrors[k]] : 0;
      sums[k] = x[columns[k]] + other;
      differences[k] = x[columns[k]] - other;
    }
  }

  int storedRows() {
    return starts[starts.length - 1];
  }

  /** The row of the whole matrix that a stored row holds. */
  int sourceOf(int stored) {
    return sources[stored];
  }

  /** Writes even + sign · odd for each row of a section, and the other sign for a conjugate. */
  void unfold(int section, double[] even, double sign, double[] odd, double[] rows) {
    int[] place = places[section];
    for (int row = 0; row < place.length; row++) {
      int m = place[row];
      rows[row] = m >= 0 ? even[m] + sign * odd[m] : even[~m] - sign * odd[~m];
    }
  }

  /** A section's first stored row. */
  int start(int section) {
    return starts[section];
  }

  /** Where a section's stored rows that stand for a pair end, and the others begin. */
  int firstSingle(int section) {
    return firstSingles[section];
  }

  private void place(int section, int firstRow, int[] partners) {
    int[] kept = kept(partners);
    int start = starts[section];
    places[section] = new int[partners.length];
    for (int k = 0; k < kept.length; k++) {
      sources[start + k] = firstRow + kept[k];
      places[section][kept[k]] = start + k;
      if (partners[kept[k]] != NONE) {
        places[section][partners[kept[k]]] = ~(start + k);
      }
    }
    firstSingles[section] = start + partners.length - kept.length;
    starts[section + 1] = start + kept.length;
  }

  private static int[] kept(int[] partners) {
    return IntStream.concat(
            IntStream.range(0, partners.length).filter(k -> partners[k] > k),
            IntStream.range(0, partners.length).filter(k -> partners[k] == NONE))
        .toArray();
  }

  /** Fills in the rows' signatures, and returns the columns'. */
  private static Signatures sign(Rows rows, Signatures ofRows, int columnCount) {
    int rowCount = ofRows.re().length;
    var random = new SplittableRandom(1);
    double[] across = random.doubles(columnCount, -1, 1).toArray();
    double[] down = random.doubles(rowCount, -1, 1).toArray();
    Signatures[] parts = new Signatures[Math.ceilDiv(rowCount, ROWS_PER_TASK)];
    Parallel.range(
        rowCount,
        ROWS_PER_TASK,
        (from, to) -> {
          var part = new Signatures(columnCount);
          double[][] row = new double[2][columnCount];
          for (int m = from; m < to; m++) {
            rows.write(m, row[0], row[1]);
            ofRows.re()[m] = Vectors.dot(across, row[0]);
            ofRows.im()[m] = Vectors.dot(across, row[1]);
            Vectors.addScaled(part.re(), down[m], row[0]);
            Vectors.addScaled(part.im(), down[m], row[1]);
          }
          parts[from / ROWS_PER_TASK] = part;
        });
    var ofColumns = new Signatures(columnCount);
    for (Signatures part : parts) {
      Vectors.addScaled(ofColumns.re(), 1, part.re());
      Vectors.addScaled(ofColumns.im(), 1, part.im());
    }
    return ofColumns;
  }
}

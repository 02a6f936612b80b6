package org.arraymend.optimizers.classic;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Grid;
import org.arraymend.core.array.Layout;

/**
 * One period of an evenly spaced line's or lattice's array factor, cut into the bins of a Fourier
 * transform. Elements and bins are both numbered row by row.
 */
final class Period {
  /** In wavelengths: 3.6° of phase. */
  private static final double OFF_LATTICE = 0.01;

  private static final String UNSUITED =
      "The optimizer 'ift' is for evenly spaced lines and rectangular lattices only.";

  private final Grid grid;
  private final int columns;
  private final int rows;
  private final Vector3 along;
  private final Vector3 across;

  /** Refuses any other layout. {@code padding} is the least number of bins for each element. */
  Period(Layout layout, int padding) {
    Optional<Grid> found = layout.grid();
    require(found.isPresent(), UNSUITED);
    grid = found.orElseThrow();
    Vector3[][] places = new Vector3[grid.rows()][grid.columns()];
    for (int n = 0; n < layout.size(); n++) {
      places[grid.rowOf(n)][grid.columnOf(n)] = layout.positions().get(n);
    }
    Vector3 corner = places[0][0];
    along = places[0][grid.columns() - 1].minus(corner).times(1.0 / (grid.columns() - 1));
    across = places[grid.rows() - 1][0].minus(corner).times(1.0 / Math.max(1, grid.rows() - 1));
    for (int n = 0; n < layout.size(); n++) {
      Vector3 ideal = corner.plus(along.times(grid.columnOf(n))).plus(across.times(grid.rowOf(n)));
      require(layout.positions().get(n).minus(ideal).length() <= OFF_LATTICE, UNSUITED);
    }
    columns = powerOfTwo(padding * grid.columns());
    rows = grid.rows() == 1 ? 1 : powerOfTwo(padding * grid.rows());
  }

  int columns() {
    return columns;
  }

  int rows() {
    return rows;
  }

  /** Enough samples across a sidelobe that no bin in a zone goes without one. */
  double density() {
    return 1.5 * Math.max((double) columns / grid.columns(), (double) rows / grid.rows());
  }

  /** An element's place in the transform's input. */
  int cellOf(int element) {
    return grid.rowOf(element) * columns + grid.columnOf(element);
  }

  /** The bin nearest to a direction, for a transform with the kernel exp(−j2π kn/N). */
  int binOf(Vector3 direction) {
    int column = Math.floorMod(Math.round(-columns * along.dot(direction)), columns);
    return Math.floorMod(Math.round(-rows * across.dot(direction)), rows) * columns + column;
  }

  private static int powerOfTwo(int least) {
    return Integer.highestOneBit(2 * least - 1);
  }
}

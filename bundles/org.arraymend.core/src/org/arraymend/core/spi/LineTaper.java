package org.arraymend.core.spi;

import java.util.function.Consumer;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.array.Grid;
import org.arraymend.core.array.Layout;

/** A taper for a line. On a lattice it is the product of one along the rows and one across. */
public interface LineTaper extends Taper {
  /** The amplitudes of {@code count} equally spaced elements, 2 or more, at any scale. */
  double[] line(int count, Settings settings, Consumer<String> warnings);

  /** On an uneven line the amplitudes go to the elements in their order along it. */
  @Override
  default double[] amplitudes(Layout layout, Settings settings, Consumer<String> warnings) {
    Grid grid =
        layout
            .grid()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "This taper needs a line, or a lattice of whole rows and columns."));
    double[] along = line(grid.columns(), settings, warnings);
    double[] across = grid.rows() == 1 ? new double[] {1} : line(grid.rows(), settings, warnings);
    double[] amplitudes = new double[layout.size()];
    for (int n = 0; n < amplitudes.length; n++) {
      amplitudes[n] = along[grid.columnOf(n)] * across[grid.rowOf(n)];
    }
    return amplitudes;
  }
}

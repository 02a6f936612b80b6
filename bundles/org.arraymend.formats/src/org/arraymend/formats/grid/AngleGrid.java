package org.arraymend.formats.grid;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;
import java.util.Optional;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;

/**
 * The directions in which a pattern is sampled: one cut, or every φ at every θ. Values lie in one
 * array, cell by cell, with {@code width} numbers to a cell: re and im of each channel in turn.
 */
public sealed interface AngleGrid permits CutGrid, SphereGrid {
  /**
   * Where a sample belongs.
   *
   * @param cell −1 if it is not on the grid
   * @param reversed whether the grid's unit vectors of θ and φ are opposite to the sample's own
   */
  record Place(int cell, boolean reversed) {}

  /** Refuses directions that make neither a cut nor at least the hemisphere about +z. */
  static AngleGrid of(List<Angles> samples) {
    require(samples.size() >= 3, "A pattern needs at least 3 directions, not %d.", samples.size());
    return CutGrid.of(samples).orElseGet(() -> new SphereGrid(samples));
  }

  /** Cells that no sample belongs in are counted too. */
  int cells();

  Place place(Angles sample);

  Angles angles(int cell);

  /** Whether a file must give this cell. */
  boolean isSampled(int cell);

  /** The cell across a pole that is the same direction; −1 if the cell is not on a pole. */
  int twin(int cell);

  /** Fills the cells that are not sampled. */
  void complete(double[] values, int width);

  /** Empty for a sphere. */
  Optional<Cut> cut();

  /** The θ beyond which there are no samples, and the field is zero; 180 if there is none. */
  double lastThetaDeg();

  /** The widest gap between two neighbours, in degrees. */
  double widestStepDeg();

  /** The distances in cells between neighbours, along each of the grid's axes. */
  int[] strides();

  /** Adds the {@code sum.length} interpolated numbers for a unit vector to {@code sum}. */
  void interpolate(double[] values, Vector3 direction, double[] sum);
}

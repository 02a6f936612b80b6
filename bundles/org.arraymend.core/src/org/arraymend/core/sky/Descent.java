package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;

/**
 * The way down one side of a main lobe. Distances are in the path's own parameter; where the path
 * ends first, they are its length.
 *
 * @param halfPower how far the field first falls under half power
 * @param firstMinimum how far the first minimum under half power lies
 * @param falls whether the field falls under half power at all
 */
record Descent(double halfPower, double firstMinimum, boolean falls) {
  /** Powers under this share of the peak are rounding noise, and count as equal. */
  static final double NOISE = 1e-25;

  private static final int BLOCK = 128;
  private static final int ZOOM = 16;
  private static final int ZOOMS = 5;

  /** Walks from parameter 0, where the power is {@code peakPower}, to at most {@code length}. */
  static Descent along(
      Pattern pattern, DoubleFunction<Vector3> path, double length, double step, double peakPower) {
    var profile = new Profile(pattern, path, peakPower);
    int steps = (int) Math.max(1, Math.ceil(length / step));
    double pitch = length / steps;
    double halfPower = -1;
    double previous = 1;
    int floorStart = 0;
    for (int start = 1; start <= steps; start += BLOCK) {
      double[] levels = profile.at(start * pitch, pitch, Math.min(BLOCK, steps - start + 1));
      for (int k = 0; k < levels.length; k++) {
        int here = start + k;
        if (halfPower < 0 && levels[k] < 0.5) {
          halfPower = profile.crossing((here - 1) * pitch, pitch);
        }
        if (previous < 0.5 && levels[k] > previous) {
          double minimum =
              previous == NOISE && floorStart < here - 1
                  ? (floorStart + here - 1) * pitch / 2
                  : profile.minimum((here - 2) * pitch, 2 * pitch);
          return new Descent(halfPower, minimum, true);
        }
        floorStart = previous == NOISE ? floorStart : here;
        previous = levels[k];
      }
    }
    return new Descent(halfPower < 0 ? length : halfPower, length, halfPower >= 0);
  }

  private record Profile(Pattern pattern, DoubleFunction<Vector3> path, double peakPower) {
    double[] at(double from, double pitch, int count) {
      List<Vector3> directions = new ArrayList<>(count);
      for (int k = 0; k < count; k++) {
        directions.add(path.apply(from + k * pitch));
      }
      double[] levels = pattern.powers(directions);
      for (int k = 0; k < count; k++) {
        levels[k] = Math.max(NOISE, levels[k] / peakPower);
      }
      return levels;
    }

    double crossing(double from, double width) {
      double start = from;
      double pitch = width;
      for (int zoom = 0; zoom < ZOOMS; zoom++) {
        pitch /= ZOOM;
        double[] levels = at(start, pitch, ZOOM);
        int above = 0;
        while (above + 1 < ZOOM && levels[above + 1] >= 0.5) {
          above++;
        }
        start += above * pitch;
      }
      return start + pitch / 2;
    }

    double minimum(double from, double width) {
      double centre = from + width / 2;
      double pitch = width / ZOOM;
      for (int zoom = 0; zoom < ZOOMS; zoom++, pitch *= 2.0 / ZOOM) {
        double start = centre - pitch * ZOOM / 2;
        double[] levels = at(start, pitch, ZOOM + 1);
        int first = 0;
        int last = 0;
        for (int k = 1; k <= ZOOM; k++) {
          first = levels[k] < levels[first] ? k : first;
          last = levels[k] <= levels[last] ? k : last;
        }
        centre = start + (first + last) * pitch / 2;
      }
      return centre;
    }
  }
}

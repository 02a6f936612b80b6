package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;

/**
 * Beam centres in cells of direction cosines. A sparse lattice has thousands of grating lobes, and
 * a scan asks about millions of directions. Immutable.
 */
final class BeamIndex {
  private static final int FEW = 8;

  private final Frame frame;
  private final List<Vector3> beams;
  private final double cell;
  private final Map<Long, List<Vector3>> cells = new HashMap<>();

  /** {@code radius} is the greatest distance of interest, as {@link CosineSpace} measures it. */
  BeamIndex(CosineSpace space, List<Vector3> beams, double radius) {
    frame = space.frame();
    this.beams = beams;
    // A volume measures across each beam, and a chord is up to √2 times that.
    cell = Math.max(1e-6, 1.5 * radius);
    int rows = frame.form() == Form.LINE ? 0 : 1;
    for (Vector3 beam : beams.size() > FEW ? beams : List.<Vector3>of()) {
      for (int du = -1; du <= 1; du++) {
        for (int dv = -rows; dv <= rows; dv++) {
          cells.computeIfAbsent(key(beam, du, dv), key -> new ArrayList<>()).add(beam);
        }
      }
    }
  }

  /** Every beam within the radius of a direction, and perhaps a few more. */
  List<Vector3> near(Vector3 direction) {
    if (beams.size() <= FEW) {
      return beams;
    }
    List<Vector3> found = cells.get(key(direction, 0, 0));
    return found == null ? List.of() : found;
  }

  private long key(Vector3 direction, int du, int dv) {
    long u = (long) Math.floor(direction.dot(frame.first()) / cell) + du;
    long v = (long) Math.floor(direction.dot(frame.second()) / cell) + dv;
    return frame.form() == Form.LINE ? u : u * 10_000_019 + v;
  }
}

package org.arraymend.optimizers.convex;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Problem;

/**
 * Leaves out samples that would repeat earlier ones: at the same place, or at another frequency on
 * nearly the same point of the array factor. A band thus costs few samples more than one frequency.
 */
final class Thinning {
  /** Directions this close, in lobes, count as one. */
  private static final double SAME_PLACE = 1e-3;

  private final Frame frame;
  private final double lobes;
  private final double perLobe;
  private final Set<Place> places = new HashSet<>();
  private final Map<Cell, Problem> owners = new HashMap<>();

  private record Cell(long x, long y, long z) {
    static Cell of(Vector3 vector, double perUnit) {
      return new Cell(
          Math.round(vector.x() * perUnit),
          Math.round(vector.y() * perUnit),
          Math.round(vector.z() * perUnit));
    }
  }

  private record Place(Problem view, Cell cell) {}

  /** A lobe of the array factor has so many cells each way, and each goes to one frequency. */
  Thinning(Layout layout, double perLobe) {
    frame = layout.frame();
    lobes = Math.max(4, layout.width());
    this.perLobe = perLobe;
  }

  /** Whether a sample adds something to those that were admitted before it. */
  boolean admits(Sample sample) {
    Probe probe = sample.probe();
    Vector3 seen =
        switch (frame.form()) {
          case LINE -> frame.first().times(probe.wave().dot(frame.first()));
          case FLAT -> probe.wave().across(frame.broadside());
          case VOLUME -> probe.wave();
        };
    return owners.computeIfAbsent(Cell.of(seen, lobes * perLobe), cell -> probe.view())
            == probe.view()
        && places.add(new Place(probe.view(), Cell.of(probe.direction(), lobes / SAME_PLACE)));
  }
}

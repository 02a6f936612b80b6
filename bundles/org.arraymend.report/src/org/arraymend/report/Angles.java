package org.arraymend.report;

import org.arraymend.core.Direction;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.NullConstraint;

/** How directions are shown. */
public enum Angles {
  /** θ from +z and φ from +x. */
  SPHERICAL,
  /** For a line along z: 90° − θ, from −90° toward element 1 to 90° toward the last. */
  BROADSIDE;

  /** A direction, such as "120°" for a line or "30°:45°" for any other layout. */
  public String show(Direction direction, Layout layout) {
    if (this == BROADSIDE) {
      return degrees(90 - direction.thetaDeg());
    }
    return degrees(direction.thetaDeg())
        + (isAlongZ(layout) && direction.phiDeg() == 0 ? "" : ":" + degrees(direction.phiDeg()));
  }

  /** Where a null lies: "at 18°" or "40° to 50°". */
  public String show(NullConstraint constraint, Layout layout) {
    return constraint.isPoint()
        ? "at " + show(constraint.from(), layout)
        : show(constraint.from(), layout) + " to " + show(constraint.to(), layout);
  }

  private static boolean isAlongZ(Layout layout) {
    var first = layout.positions().getFirst();
    return layout.positions().stream().allMatch(p -> p.x() == first.x() && p.y() == first.y());
  }

  private static String degrees(double angle) {
    return Numbers.plain(angle) + "°";
  }
}

package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Frame;
import org.arraymend.core.array.Frame.Form;
import org.arraymend.core.array.Layout;

/**
 * Finds the copies of the beam that no weights can remove: the steering direction moved by a vector
 * of the layout's reciprocal lattice.
 */
final class GratingLobes {
  /** In turns. Phases this close leave a copy within 0.02 dB of the beam. */
  private static final double PHASE_TOLERANCE = 0.01;

  private GratingLobes() {}

  /**
   * The centres that are visible, or lie within half a sidelobe's width past the horizon, where the
   * copy still shows at about half power. The latter are vectors longer than 1.
   */
  static List<Vector3> of(Layout layout, Vector3 steering) {
    Frame frame = layout.frame();
    double reach = 1 + Math.min(0.25, 0.5 / layout.width());
    List<Vector3> basis = basis(layout);
    double volume = basis.get(0).dot(basis.get(1).cross(basis.get(2)));
    List<Vector3> duals = new ArrayList<>();
    int[] most = new int[3];
    for (int k = 0; k < 3; k++) {
      duals.add(basis.get((k + 1) % 3).cross(basis.get((k + 2) % 3)).times(1 / volume));
      most[k] =
          k > frame.form().ordinal()
              ? 0
              : (int) Math.floor((1 + reach) * basis.get(k).length() + 1e-9);
    }
    List<Vector3> lobes = new ArrayList<>();
    for (int first = -most[0]; first <= most[0]; first++) {
      for (int second = -most[1]; second <= most[1]; second++) {
        Vector3 inPlane = duals.get(0).times(first).plus(duals.get(1).times(second));
        int[] thirds =
            frame.form() == Form.VOLUME
                ? ordersNearSphere(steering.plus(inPlane), duals.get(2), reach)
                : new int[1];
        for (int third : thirds) {
          Vector3 shift = inPlane.plus(duals.get(2).times(third));
          Vector3 lobe = onSphere(frame, steering, steering.plus(shift));
          boolean near = lobe.length() <= reach && lobe.length() >= 2 - reach;
          if (shift.length() > 0 && near && repeats(layout, shift)) {
            lobes.add(frame.form() == Form.VOLUME ? lobe.unit() : lobe);
          }
        }
      }
    }
    return lobes;
  }

  /**
   * The multiples of a step that take a point into the shell between the radii 2 − reach and reach,
   * and a few beside them. A wide volume has far too many orders to try each.
   */
  private static int[] ordersNearSphere(Vector3 point, Vector3 step, double reach) {
    double squared = step.dot(step);
    double nearest = -point.dot(step) / squared;
    double missSquared = point.dot(point) - nearest * nearest * squared;
    if (missSquared > reach * reach) {
      return new int[0];
    }
    double outer = Math.sqrt((reach * reach - missSquared) / squared);
    double inner = Math.sqrt(Math.max(0, (2 - reach) * (2 - reach) - missSquared) / squared);
    int entered = (int) Math.ceil(nearest - inner);
    return IntStream.concat(
            IntStream.rangeClosed((int) Math.floor(nearest - outer), entered),
            IntStream.rangeClosed(
                Math.max(entered + 1, (int) Math.floor(nearest + inner)),
                (int) Math.ceil(nearest + outer)))
        .toArray();
  }

  /** The shortest independent steps from the first element, completed by the frame's axes. */
  private static List<Vector3> basis(Layout layout) {
    Frame frame = layout.frame();
    Vector3 origin = layout.positions().getFirst();
    List<Vector3> steps =
        layout.positions().stream()
            .skip(1)
            .map(p -> flattened(frame, p.minus(origin)))
            .sorted(Comparator.comparingDouble(Vector3::length))
            .toList();
    List<Vector3> basis = new ArrayList<>();
    List<Vector3> orthogonal = new ArrayList<>();
    for (Vector3 step : steps) {
      Vector3 rest = step;
      for (Vector3 axis : orthogonal) {
        rest = rest.across(axis);
      }
      if (rest.length() > 1e-3 * step.length() && basis.size() <= frame.form().ordinal()) {
        basis.add(step);
        orthogonal.add(rest.unit());
      }
    }
    basis.addAll(
        List.of(frame.first(), frame.second(), frame.broadside()).subList(basis.size(), 3));
    return basis;
  }

  private static Vector3 flattened(Frame frame, Vector3 vector) {
    return switch (frame.form()) {
      case LINE -> frame.first().times(vector.dot(frame.first()));
      case FLAT -> vector.across(frame.broadside());
      case VOLUME -> vector;
    };
  }

  /** Restores the part of a direction that the layout does not see. */
  private static Vector3 onSphere(Frame frame, Vector3 steering, Vector3 moved) {
    if (frame.form() == Form.VOLUME) {
      return moved;
    }
    Vector3 seen = flattened(frame, moved);
    Vector3 unseen = steering.minus(flattened(frame, steering));
    Vector3 outward = unseen.length() > 1e-9 ? unseen.unit() : frame.broadside();
    return seen.plus(outward.times(Math.sqrt(Math.max(0, 1 - seen.dot(seen)))));
  }

  private static boolean repeats(Layout layout, Vector3 shift) {
    Vector3 origin = layout.positions().getFirst();
    for (Vector3 position : layout.positions()) {
      if (Math.abs(Math.IEEEremainder(position.minus(origin).dot(shift), 1)) > PHASE_TOLERANCE) {
        return false;
      }
    }
    return true;
  }
}

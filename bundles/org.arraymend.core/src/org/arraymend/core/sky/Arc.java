package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Pattern;
import org.jspecify.annotations.Nullable;

/** A curve of directions, both ends included. */
final class Arc implements Piece {
  /** Fine enough for the narrow first sidelobes of a deep taper. */
  static final double SCAN_PER_LOBE = 16;

  private static final int LEAST_SCAN_STEPS = 16;
  private static final int REFINEMENTS = 4;
  private static final int BISECTIONS = 48;

  private final DoubleFunction<Vector3> curve;
  private final double from;
  private final double to;
  private final double lobe;
  private volatile @Nullable List<Vector3> scanPoints;

  /** {@code lobe} is the least width of an ordinary sidelobe, in the curve's own parameter. */
  Arc(DoubleFunction<Vector3> curve, double from, double to, double lobe) {
    this.curve = curve;
    this.from = from;
    this.to = to;
    this.lobe = lobe;
  }

  static Arc of(Cut cut, double lobeRadians) {
    return new Arc(cut::at, cut.fromDeg(), cut.toDeg(), Math.toDegrees(lobeRadians));
  }

  /** The points of a cut that lie on a circle, each as an arc without length. */
  static List<Arc> crossings(Cut cut, Cut circle) {
    Vector3 normal = circle.cosAxis().cross(circle.sinAxis());
    normal = normal.length() > 1e-18 ? normal.unit() : circle.centre();
    double a = cut.cosAxis().dot(normal);
    double b = cut.sinAxis().dot(normal);
    double cosine = circle.centre().minus(cut.centre()).dot(normal) / Math.hypot(a, b);
    if (!(Math.abs(cosine) <= 1 + 1e-12)) {
      return List.of();
    }
    List<Arc> points = new ArrayList<>();
    for (int side = -1; side <= 1; side += 2) {
      double turn = Math.atan2(b, a) + side * Math.acos(Math.clamp(cosine, -1, 1));
      double angle = cut.angleOf(cut.at(Math.toDegrees(turn)));
      if (angle >= cut.fromDeg() - 1e-9 && angle <= cut.toDeg() + 1e-9) {
        points.add(new Arc(cut::at, angle, angle, 1));
      }
    }
    return points;
  }

  /** The parts of this arc on which the condition holds, with their ends found by bisection. */
  List<Arc> where(Predicate<Vector3> condition) {
    List<Arc> parts = new ArrayList<>();
    int steps = scanSteps();
    List<Vector3> points = scanPoints();
    boolean inside = condition.test(points.getFirst());
    double start = from;
    for (int k = 1; k <= steps; k++) {
      double here = parameter(k, steps);
      if (condition.test(points.get(k)) != inside) {
        double before = parameter(k - 1, steps);
        if (inside) {
          parts.add(new Arc(curve, start, lastInside(condition, before, here), lobe));
        } else {
          start = lastInside(condition, here, before);
        }
        inside = !inside;
      }
    }
    if (inside) {
      parts.add(new Arc(curve, start, to, lobe));
    }
    return parts;
  }

  @Override
  public List<Vector3> samples(double perLobe) {
    return points((int) Math.ceil((to - from) / lobe * perLobe));
  }

  @Override
  public List<Candidate> scan(Pattern pattern) {
    int steps = scanSteps();
    double[] power = pattern.powers(scanPoints());
    List<Candidate> found = new ArrayList<>();
    for (int k = 0; k <= steps; k++) {
      if ((k == 0 || power[k] > power[k - 1]) && (k == steps || power[k] >= power[k + 1])) {
        found.add(new Candidate(parameter(k, steps), 0, power[k]));
      }
    }
    return found;
  }

  /** Successive parabolas through ever closer samples, for all candidates in step. */
  @Override
  public List<Peak> refine(Pattern pattern, List<Candidate> candidates) {
    List<Peak> best = new ArrayList<>();
    double[] centre = new double[candidates.size()];
    for (int c = 0; c < centre.length; c++) {
      centre[c] = candidates.get(c).a();
      best.add(new Peak(curve.apply(centre[c]), candidates.get(c).power()));
    }
    double step = (to - from) / Math.max(1, scanSteps()) / 2;
    for (int round = 0; round < REFINEMENTS && step > 0; round++, step /= 3) {
      List<Vector3> probes = new ArrayList<>(3 * centre.length);
      for (int c = 0; c < centre.length; c++) {
        centre[c] = Math.clamp(centre[c], from + step, to - step);
        for (int side = -1; side <= 1; side++) {
          probes.add(curve.apply(centre[c] + side * step));
        }
      }
      double[] power = pattern.powers(probes);
      for (int k = 0; k < power.length; k++) {
        if (power[k] > best.get(k / 3).power()) {
          best.set(k / 3, new Peak(probes.get(k), power[k]));
        }
      }
      for (int c = 0; c < centre.length; c++) {
        centre[c] += step * vertex(power[3 * c], power[3 * c + 1], power[3 * c + 2]);
      }
    }
    return best;
  }

  /** Where a parabola through samples at −1, 0 and 1 peaks, or the higher side if it does not. */
  private static double vertex(double left, double middle, double right) {
    double curvature = left - 2 * middle + right;
    return curvature < 0
        ? Math.clamp((left - right) / (2 * curvature), -2, 2)
        : Math.signum(right - left);
  }

  private int scanSteps() {
    return to > from
        ? (int) Math.max(LEAST_SCAN_STEPS, Math.ceil((to - from) / lobe * SCAN_PER_LOBE))
        : 0;
  }

  private double parameter(int k, int steps) {
    return k == steps ? to : from + (to - from) * k / steps;
  }

  private List<Vector3> scanPoints() {
    List<Vector3> known = scanPoints;
    if (known == null) {
      known = points(scanSteps());
      scanPoints = known;
    }
    return known;
  }

  private List<Vector3> points(int steps) {
    List<Vector3> points = new ArrayList<>(steps + 1);
    for (int k = 0; k <= steps; k++) {
      points.add(curve.apply(parameter(k, steps)));
    }
    return points;
  }

  private double lastInside(Predicate<Vector3> condition, double inside, double outside) {
    double in = inside;
    double out = outside;
    for (int k = 0; k < BISECTIONS; k++) {
      double middle = (in + out) / 2;
      if (condition.test(curve.apply(middle))) {
        in = middle;
      } else {
        out = middle;
      }
    }
    return in;
  }
}

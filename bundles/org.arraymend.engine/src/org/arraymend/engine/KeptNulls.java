package org.arraymend.engine;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Direction;
import org.arraymend.core.array.Cut;
import org.arraymend.core.array.Frame;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.NullConstraint;

/** Finds a line's healthy nulls, so that a correction can keep them where they were. */
public final class KeptNulls {
  private static final int SAMPLES_PER_LOBE = 32;
  private static final int REFINEMENTS = 60;

  /** A minimum counts as a null from this depth on, which leaves out the ripple of a flat top. */
  private static final double SHALLOWEST_DB = -10;

  private final HealthyArray healthy;
  private final Cut cut;
  private final double unit;

  private KeptNulls(HealthyArray healthy) {
    this.healthy = healthy;
    cut = healthy.sky().cuts().getFirst();
    unit = healthy.pattern().field(healthy.mainDirection(healthy.pattern())).power();
  }

  /**
   * The first nulls on each side of the beam, or as many as there are, in order of angle. Each is
   * as deep as it was, down to the default depth.
   */
  public static List<NullConstraint> of(HealthyArray healthy, int eachSide) {
    require(eachSide >= 1, "The number of nulls to keep must be at least 1, not %d.", eachSide);
    require(
        healthy.array().layout().frame().form() == Frame.Form.LINE,
        "Only a line's nulls can be kept, since a plane's are curves: give the directions as nulls.");
    var finder = new KeptNulls(healthy);
    List<NullConstraint> nulls = new ArrayList<>(finder.toward(finder.cut.fromDeg(), eachSide));
    nulls.addAll(finder.toward(finder.cut.toDeg(), eachSide));
    require(!nulls.isEmpty(), "The healthy pattern has no null to keep.");
    nulls.sort(Comparator.comparingDouble(kept -> finder.cut.angleOf(kept.from().vector())));
    return nulls;
  }

  private List<NullConstraint> toward(double endDeg, int most) {
    double start = cut.angleOf(healthy.sky().steering());
    double lobes =
        Math.toRadians(Math.abs(endDeg - start)) * Math.max(4, healthy.array().layout().width());
    int steps = (int) Math.ceil(lobes * SAMPLES_PER_LOBE) + 1;
    double pitch = (endDeg - start) / steps;
    double[] power =
        healthy
            .pattern()
            .powers(
                IntStream.rangeClosed(0, steps).mapToObj(k -> cut.at(start + k * pitch)).toList());
    List<NullConstraint> found = new ArrayList<>();
    for (int k = 1; k <= steps && found.size() < most; k++) {
      boolean atEnd = k == steps;
      if (power[k] < power[k - 1] && (atEnd || power[k] <= power[k + 1])) {
        double angle = atEnd ? endDeg : minimum(start + (k - 1) * pitch, start + (k + 1) * pitch);
        double depth = Decibels.ofPower(power(angle) / unit);
        // A pattern that merely falls toward the axis has no null there.
        if (depth < (atEnd ? NullConstraint.POINT_DEPTH_DB : SHALLOWEST_DB)) {
          Direction where = Direction.of(cut.at(angle));
          found.add(
              new NullConstraint(where, where, Math.max(depth, NullConstraint.POINT_DEPTH_DB)));
        }
      }
    }
    return found;
  }

  private double minimum(double fromDeg, double toDeg) {
    double from = fromDeg;
    double to = toDeg;
    for (int round = 0; round < REFINEMENTS; round++) {
      double third = (to - from) / 3;
      if (power(from + third) < power(to - third)) {
        to -= third;
      } else {
        from += third;
      }
    }
    return (from + to) / 2;
  }

  private double power(double angleDeg) {
    return healthy.pattern().field(cut.at(angleDeg)).power();
  }
}

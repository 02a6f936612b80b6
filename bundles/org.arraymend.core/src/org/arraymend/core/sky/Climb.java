package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;

/**
 * One candidate's way up to its peak on a patch: Newton's method in a trust region, with
 * derivatives from a stencil. Steps are measured in cells of the scan's grid.
 */
final class Climb {
  private static final int MOST_ROUNDS = 40;
  private static final double STENCIL = 0.01;
  private static final int[][] OFFSETS = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}};

  /** A gain in power of about 0.00001 dB. */
  private static final double NEGLIGIBLE_GAIN = 2e-6;

  private final Chart chart;
  private final double cellA;
  private final double cellB;
  private Peak best;
  private double a;
  private double b;
  private double stepA;
  private double stepB;
  private double radius = 0.75;
  private boolean started;
  private boolean done;

  Climb(Chart chart, Candidate start, double cellA, double cellB) {
    this.chart = chart;
    this.cellA = cellA;
    this.cellB = cellB;
    a = start.a();
    b = start.b();
    best = new Peak(chart.at(a, b), start.power());
  }

  /** Advances all climbs in step, so that each round is one batch of field values. */
  static void all(Pattern pattern, List<Climb> climbs, Predicate<Vector3> inside) {
    List<Climb> active = new ArrayList<>(climbs);
    for (int round = 0; round < MOST_ROUNDS && !active.isEmpty(); round++) {
      List<Vector3> probes = new ArrayList<>(active.size() * OFFSETS.length);
      active.forEach(climb -> climb.addProbes(probes));
      double[] power = pattern.powers(probes);
      for (int c = 0; c < active.size(); c++) {
        active.get(c).advance(probes.get(c * OFFSETS.length), power, c * OFFSETS.length);
      }
      active.removeIf(climb -> climb.done || !inside.test(climb.best.direction()));
    }
  }

  Peak best() {
    return best;
  }

  private void addProbes(List<Vector3> probes) {
    for (int[] offset : OFFSETS) {
      probes.add(
          chart.at(
              a + (stepA + STENCIL * offset[0]) * cellA,
              b + (stepB + STENCIL * offset[1]) * cellB));
    }
  }

  private void advance(Vector3 trial, double[] power, int at) {
    double here = power[at];
    if (started && here <= best.power()) {
      stepA /= 4;
      stepB /= 4;
      radius = Math.hypot(stepA, stepB);
      done = radius < STENCIL / 10;
      return;
    }
    started = true;
    best = new Peak(trial, here);
    a += stepA * cellA;
    b += stepB * cellB;
    double squared = STENCIL * STENCIL;
    chooseStep(
        (power[at + 1] - power[at + 2]) / (2 * STENCIL),
        (power[at + 3] - power[at + 4]) / (2 * STENCIL),
        (power[at + 1] + power[at + 2] - 2 * here) / squared,
        (power[at + 3] + power[at + 4] - 2 * here) / squared,
        (power[at + 5] - power[at + 1] - power[at + 3] + here) / squared);
    radius = Math.min(1.5, 2 * radius);
  }

  /** Maximises the quadratic along each principal axis apart, so that ridges are followed. */
  private void chooseStep(double slopeA, double slopeB, double aa, double bb, double ab) {
    double angle = Math.atan2(2 * ab, aa - bb) / 2;
    double gain = 0;
    stepA = 0;
    stepB = 0;
    for (int axis = 0; axis < 2; axis++) {
      double cos = Math.cos(angle + axis * Math.PI / 2);
      double sin = Math.sin(angle + axis * Math.PI / 2);
      double slope = slopeA * cos + slopeB * sin;
      double curvature = aa * cos * cos + 2 * ab * cos * sin + bb * sin * sin;
      double length =
          curvature < 0
              ? Math.clamp(-slope / curvature, -radius, radius)
              : Math.copySign(radius, slope);
      gain += slope * length + curvature * length * length / 2;
      stepA += length * cos;
      stepB += length * sin;
    }
    done = !(gain > NEGLIGIBLE_GAIN * best.power());
  }
}

package org.arraymend.optimizers.classic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Pattern;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Reference;
import org.arraymend.core.problem.View;
import org.arraymend.core.sky.Sky.Coverage;
import org.arraymend.core.spi.Host;
import org.arraymend.numerics.Vectors;

/** Sets up the equations of {@link LeastSquares} from a problem's field limits. */
final class PatternFit {
  private static final int CUT_DENSITY = 10;
  private static final int AREA_DENSITY = 3;

  /** A sector weighs as much as the mask where it is to lie at this level, and more under it. */
  private static final double SECTOR_PAR_DB = -20;

  private static final double MOST_SECTOR_GAIN_DB = 70;

  private final Problem problem;
  private final LinearModel model;
  private final Host host;
  private final NormalEquations equations;
  private final int density;

  /** The scale of the fitted pattern against the healthy one. */
  private final double share;

  /** Takes fields to the unit of one element's. */
  private final double perElement;

  /** A direction at one frequency, and how much it counts. */
  private record Sample(Problem view, Vector3 direction, Complex target, double weight) {}

  private PatternFit(Problem problem, LinearModel model, Host host) {
    this.problem = problem;
    this.model = model;
    this.host = host;
    equations = new NormalEquations(model.size());
    density = problem.healthy().sky().coverage() == Coverage.CUT ? CUT_DENSITY : AREA_DENSITY;
    double healthyField = reference(problem.healthy().pattern());
    // Aiming at the damaged array's field keeps the weights at the scale of any that are stuck.
    Weights damaged =
        problem.calibration().isPresent() ? problem.compensatedWeights() : problem.damagedWeights();
    double kept = reference(problem.pattern(damaged));
    share = problem.scaleIsFree() ? 1 : kept / healthyField;
    Weights healthy = problem.healthy().weights();
    double amplitudes =
        IntStream.range(0, healthy.size()).mapToDouble(n -> healthy.get(n).abs()).sum();
    perElement = amplitudes / healthyField;
  }

  /** {@code fit} is the value of the optimizer's setting of that name. */
  static NormalEquations equations(Problem problem, LinearModel model, String fit, Host host) {
    var setup = new PatternFit(problem, model, host);
    setup.fitPattern(fit);
    setup.holdReference();
    setup.addNulls();
    return setup.equations;
  }

  /** Each direction counts by the inverse of its limit, so a mask's low parts are fitted best. */
  private void fitPattern(String fit) {
    List<Sample> samples = new ArrayList<>();
    for (FieldLimit limit : problem.fieldLimits(problem.requirements().getFirst())) {
      List<Vector3> directions = limit.zone().samples(density);
      samples.addAll(samples(limit.view(), directions, limit.fields(directions), fit));
    }
    double lightest = samples.stream().mapToDouble(Sample::weight).min().orElse(1);
    for (View view : problem.views()) {
      if (fit.equals("pattern") && view.isPrincipal()) {
        List<Vector3> directions = view.problem().mainLobe().samples(density);
        double[] limits = new double[directions.size()];
        Arrays.fill(limits, 1 / lightest);
        samples.addAll(samples(view.problem(), directions, limits, fit));
      }
    }
    double factor =
        perElement / Math.sqrt(samples.stream().mapToDouble(s -> s.weight * s.weight).sum());
    for (int k = 0; k < samples.size() && !host.shouldStop(); k++) {
      Sample s = samples.get(k);
      equations.fit(model.equations(s.view, s.direction, s.target, factor * s.weight));
    }
  }

  private List<Sample> samples(
      Problem view, List<Vector3> directions, double[] limits, String fit) {
    double[] re = new double[limits.length];
    double[] im = new double[limits.length];
    if (!fit.equals("silence")) {
      view.healthy().pattern().fields(directions, re, im);
    }
    return IntStream.range(0, limits.length)
        .mapToObj(
            k ->
                new Sample(
                    view, directions.get(k), new Complex(re[k], im[k]).times(share), 1 / limits[k]))
        .toList();
  }

  private void holdReference() {
    Reference reference = problem.reference();
    double[][] rows = new double[2][model.size() + 1];
    for (int k = 0; k < reference.factors().size(); k++) {
      Vector3 direction = reference.directions().get(k);
      Complex target = problem.healthy().pattern().field(direction).times(share);
      List<double[]> parts = model.equations(problem, direction, target, perElement);
      Vectors.addScaled(rows[0], reference.factors().get(k), parts.getFirst());
      Vectors.addScaled(rows[1], reference.factors().get(k), parts.getLast());
    }
    equations.hold(Arrays.asList(rows));
  }

  /** A point null is exact at the design frequency. Over the rest of a band it is a sector. */
  private void addNulls() {
    Problem design = problem.views().getFirst().problem();
    for (FieldLimit limit : problem.fieldLimits()) {
      if (limit.role() != FieldLimit.Role.UPPER || host.shouldStop()) {
        continue;
      }
      List<Vector3> directions = limit.zone().samples(4.0 * density);
      if (limit.isPoint() && limit.view() == design) {
        equations.hold(model.equations(design, directions.getFirst(), Complex.ZERO, perElement));
        continue;
      }
      double[] fields = limit.fields(directions);
      double each = perElement / Math.sqrt((double) fields.length * problem.views().size());
      for (int k = 0; k < fields.length; k++) {
        double gainDb = Math.min(MOST_SECTOR_GAIN_DB, SECTOR_PAR_DB - Decibels.ofField(fields[k]));
        double weight = each * Decibels.toField(gainDb);
        equations.fit(model.equations(limit.view(), directions.get(k), Complex.ZERO, weight));
      }
    }
  }

  private double reference(Pattern pattern) {
    return Math.sqrt(problem.reference().power(pattern));
  }
}

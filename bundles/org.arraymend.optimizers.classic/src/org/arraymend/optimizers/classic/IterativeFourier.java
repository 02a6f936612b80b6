package org.arraymend.optimizers.classic;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.arraymend.core.Complex;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.FieldLimit.Role;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;

/**
 * The iterative Fourier technique: transform the weights, clip the sidelobes, transform back, and
 * hold the elements to what they can do. It keeps the best weights that are within the limits on
 * loss.
 */
public final class IterativeFourier implements Optimizer {
  private static final int MAX_BINS = 1 << 22;

  private static final Setting ITERATIONS =
      Setting.integer("iterations", 2000, 1, 1_000_000, "How often it transforms there and back.");
  private static final Setting LEVEL =
      Setting.number(
          "level", 0, -300, 0, "The level in dB to clip at; 0 follows the highest sidelobe down.");
  private static final Setting DEPTH =
      Setting.number("depth", 4, 0.01, 60, "How far under that sidelobe it clips at first, in dB.");
  private static final Setting PADDING =
      Setting.integer("padding", 16, 2, 256, "Bins for each element of a line; half on a lattice.");

  /** How many points the history gets. */
  private static final int REPORTS = 100;

  @Override
  public String description() {
    return "The iterative Fourier technique, for evenly spaced lines and rectangular lattices.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(ITERATIONS, LEVEL, DEPTH, PADDING);
  }

  /** One transform holds one frequency, and clipping knows only upper limits. */
  @Override
  public Set<Feature> supports() {
    return EnumSet.of(
        Feature.MASK,
        Feature.DIFFERENCE_BEAM,
        Feature.SUBARRAY_FEED,
        Feature.CALIBRATION,
        Feature.AMPLITUDE_BITS);
  }

  @Override
  public Solution optimize(Problem given, Settings settings, Host host) {
    // Rounding in every iteration would undo its small step; the host rounds the result.
    Problem problem =
        given.withLimits(given.limits().withQuantization(Quantization.NONE)).withAmplitudeBits(0);
    Period period = periodOf(problem.array(), settings.integer(PADDING));
    double[] mask = factors(problem, period, Role.SIDELOBE);
    double[] nulls = factors(problem, period, Role.UPPER);
    boolean hasNulls = Arrays.stream(nulls).anyMatch(factor -> factor > 0);
    var spectrum = new Spectrum(period);
    int iterations = settings.integer(ITERATIONS);
    double level = settings.number(LEVEL);
    Weights weights = problem.compensatedWeights();
    Weights best = weights;
    double lowest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < iterations && weights.power() > 0 && !host.shouldStop(); k++) {
      spectrum.load(scaled(problem, weights, 1));
      double reference = problem.reference().power(problem.pattern(weights));
      double highest = highest(spectrum, mask) / reference;
      // With nulls to dig, a later iterate is the better one even where its sidelobes are higher.
      if (k == 0 || ((highest < lowest || hasNulls) && Losses.areWithinLimits(problem, weights))) {
        best = weights;
        lowest = highest;
      }
      if (k % Math.ceilDiv(iterations, REPORTS) == 0) {
        host.progress(Decibels.ofPower(lowest), OptionalDouble.empty());
      }
      // Deep cuts make headway, and shallow ones level the sidelobes.
      double depth = settings.number(DEPTH) * (1 - (double) k / iterations);
      double limit = level < 0 ? Decibels.toPower(level) : highest * Decibels.toPower(-depth);
      clip(spectrum, mask, limit * reference);
      clip(spectrum, nulls, reference);
      Weights next = scaled(problem, spectrum.currents(problem.size()), -1);
      weights = problem.realizable(k == 0 && !problem.scaleIsFree() ? nudged(next) : next);
    }
    return Solution.of(best);
  }

  /** Phases alone cannot leave a symmetric start, where every step would be one of amplitude. */
  private static Weights nudged(Weights weights) {
    return Weights.of(weights.size(), n -> weights.get(n).times(Complex.polar(1, Math.sin(n * n))));
  }

  private static Period periodOf(AntennaArray array, int padding) {
    require(
        array.embeddedPatterns().isEmpty() && array.coupling().isEmpty(),
        "The optimizer 'ift' needs elements that radiate alike: no embedded patterns or coupling.");
    boolean lattice = array.layout().grid().filter(grid -> grid.rows() > 1).isPresent();
    var period = new Period(array.layout(), lattice ? Math.max(2, padding / 2) : padding);
    require(
        (long) period.rows() * period.columns() <= MAX_BINS,
        "The optimizer 'ift' takes at most %,d bins: lower its 'padding'.",
        MAX_BINS);
    return period;
  }

  /** For each bin, the element's power over the squared limit, at worst among its directions. */
  private static double[] factors(Problem problem, Period period, Role role) {
    double[] factors = new double[period.rows() * period.columns()];
    for (FieldLimit limit : problem.fieldLimits()) {
      List<Vector3> directions =
          limit.role() == role ? limit.zone().samples(period.density()) : List.of();
      double[] fields = limit.fields(directions);
      for (int k = 0; k < fields.length; k++) {
        Vector3 direction = directions.get(k);
        double gain =
            problem.array().element().map(e -> e.field(direction)).orElse(Complex.ONE).power();
        int bin = period.binOf(direction);
        factors[bin] = Math.max(factors[bin], gain / (fields[k] * fields[k]));
      }
    }
    return factors;
  }

  private static double highest(Spectrum spectrum, double[] factors) {
    double highest = 0;
    for (int bin = 0; bin < factors.length; bin++) {
      highest = Math.max(highest, factors[bin] * spectrum.power(bin));
    }
    return highest;
  }

  private static void clip(Spectrum spectrum, double[] factors, double limit) {
    for (int bin = 0; bin < factors.length; bin++) {
      double power = factors[bin] * spectrum.power(bin);
      if (power > limit) {
        spectrum.scale(bin, Math.sqrt(limit / power));
      }
    }
  }

  /** Each weight times its element's gain to this power: 1 gives currents, and −1 weights. */
  private static Weights scaled(Problem problem, Weights weights, int exponent) {
    return Weights.of(
        weights.size(),
        n -> {
          Complex gain = problem.gain(n);
          return weights
              .get(n)
              .times(
                  exponent > 0 || gain.power() == 0
                      ? gain
                      : Complex.polar(1 / gain.abs(), -gain.phaseDeg()));
        });
  }
}

package org.arraymend.optimizers.sparse;

import static org.arraymend.core.InvalidInputException.require;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.AntennaArray;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.AmplitudeGrid;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.core.spi.Optimizer;
import org.arraymend.core.spi.Setting;
import org.arraymend.core.spi.Settings;
import org.arraymend.core.spi.Solution;
import org.arraymend.optimizers.sparse.Dictionary.Fit;
import org.arraymend.optimizers.sparse.Dictionary.Sample;

/**
 * Greedy sparseness constrained optimization (Khan et al. 2017, equations 6 and 8 to 10):
 * orthogonal matching pursuit of the healthy pattern by symmetric pairs on a fine grid of
 * positions. Unlike the paper, it then lets each pair move to its best place nearby and all of them
 * spread, and it fits nulls too.
 */
public final class GreedySparse implements Optimizer {
  private static final int MAX_ELEMENTS = 256;
  private static final double MAX_LENGTH = 200;

  private static final Setting ELEMENTS =
      Setting.integer(
          "elements", 0, 0, MAX_ELEMENTS, "The most elements; 0 takes as many as have no fault.");
  private static final Setting GRID =
      Setting.number("grid", 0.01, 0.002, 0.25, "The step between positions, in wavelengths.");
  private static final Setting MIN_SPACING =
      Setting.number(
          "min-spacing", 0.25, 0.01, 2, "The least gap between elements, in wavelengths.");
  private static final Setting TOLERANCE =
      Setting.number(
          "tolerance", -100, -140, -10, "The mean squared error, in dB, at which it stops adding.");
  private static final Setting EXCHANGES =
      Setting.integer(
          "exchanges", 30, 0, 1000, "The most rounds of moving each pair; 0 is plain pursuit.");

  /** How far a pair may move in one exchange, and stand past the old ends, in wavelengths. */
  private static final double REACH = 0.25;

  private static final int SAMPLES_PER_LOBE = 8;

  /** The weight of a null beside that of the whole pattern. */
  private static final double NULL_WEIGHT = 100;

  @Override
  public String description() {
    return "Greedy sparse redesign of a line, which moves its elements (Khan et al. 2017).";
  }

  @Override
  public List<Setting> settings() {
    return List.of(ELEMENTS, GRID, MIN_SPACING, TOLERANCE, EXCHANGES);
  }

  /** It fits the healthy pencil beam with new elements, which have no feed or calibration yet. */
  @Override
  public Set<Feature> supports() {
    return Set.of(Feature.AMPLITUDE_BITS);
  }

  @Override
  public Solution optimize(Problem problem, Settings settings, Host host) {
    requireSuited(problem);
    var line = new SymmetricLine(problem);
    int given = settings.integer(ELEMENTS);
    int elements = given > 0 ? given : soundElements(problem);
    require(elements >= 2, "The optimizer 'gsco' needs at least 2 elements to place.");
    double step = settings.number(GRID);
    int size = (int) Math.ceil((line.halfLength() + REACH) / step) + 1;
    int gap = (int) Math.ceil(settings.number(MIN_SPACING) / step - 1e-9);
    var pursuit = new Pursuit(new Dictionary(size, step, samples(problem, line)), gap, elements);
    double tolerance = Decibels.toPower(settings.number(TOLERANCE));
    boolean grew = true;
    while (grew && (pursuit.atoms().size() < 2 || pursuit.fit().error() > tolerance)) {
      grew = pursuit.grow();
    }
    require(
        pursuit.atoms().stream().anyMatch(atom -> atom > 0),
        "The setting 'min-spacing' leaves no room for a pair of elements.");
    int reach = (int) Math.ceil(REACH / step);
    boolean moved = true;
    for (int round = 0; round < settings.integer(EXCHANGES) && moved; round++) {
      moved = !host.shouldStop() && (pursuit.exchange(reach) | pursuit.stretch());
    }
    return design(problem, line, pursuit, step, host);
  }

  private static void requireSuited(Problem problem) {
    require(
        problem.limits().control() != Control.PHASE,
        "The optimizer 'gsco' sets amplitudes, so it cannot work with phase control.");
    Layout layout = problem.array().layout();
    require(
        layout.size() <= MAX_ELEMENTS && layout.width() <= MAX_LENGTH,
        "The optimizer 'gsco' takes lines of at most %d elements and %.0f wavelengths.",
        MAX_ELEMENTS,
        MAX_LENGTH);
    // Refuses embedded patterns and coupling before any work is done.
    problem.array().movedTo(layout);
  }

  /** The mirror of a dead element counts as lost where the limits switch it off. */
  private static int soundElements(Problem problem) {
    return (int)
        IntStream.range(0, problem.size())
            .filter(n -> !problem.drive(n).isOff())
            .filter(n -> problem.faults().stream().noneMatch(fault -> fault.index() == n))
            .count();
  }

  private static List<Sample> samples(Problem problem, SymmetricLine line) {
    int count = (int) Math.ceil(SAMPLES_PER_LOBE * line.reach() * (2 * line.halfLength() + 1));
    List<Sample> samples = new ArrayList<>(Sample.across(line.reach(), count, line::pattern));
    for (NullConstraint constraint : problem.nulls()) {
      List<Vector3> directions = problem.zoneOf(constraint).samples(SAMPLES_PER_LOBE);
      for (Vector3 direction : directions) {
        samples.add(new Sample(line.offsetOf(direction), NULL_WEIGHT / directions.size(), 0));
      }
    }
    return samples;
  }

  private static Solution design(
      Problem problem, SymmetricLine line, Pursuit pursuit, double step, Host host) {
    List<Integer> atoms = pursuit.atoms();
    Fit fit = pursuit.fit();
    SortedMap<Integer, Double> amplitudes = new TreeMap<>();
    for (int i = 0; i < atoms.size(); i++) {
      amplitudes.merge(atoms.get(i), fit.coefficient(i) / 2, Double::sum);
      amplitudes.merge(-atoms.get(i), fit.coefficient(i) / 2, Double::sum);
    }
    if (problem.limits().control() == Control.AMPLITUDE
        && amplitudes.values().removeIf(amplitude -> amplitude <= 0)) {
      host.warn("Elements that the fit drives in antiphase are left out: the phases are fixed.");
    }
    Layout layout = Layout.of(amplitudes.keySet().stream().map(k -> line.at(k * step)).toList());
    AntennaArray array = problem.array().movedTo(layout);
    Weights taper = Weights.real(amplitudes.values().stream().mapToDouble(a -> a).toArray());
    var built = HealthyArray.tapered(array, taper, problem.healthy().steering());
    int bits =
        problem
            .amplitudeGrid()
            .filter(AmplitudeGrid::isLinear)
            .map(grid -> Integer.bitCount(grid.lastCode()))
            .orElse(0);
    var onHardware =
        new Problem(
                built,
                List.of(),
                List.of(),
                problem.limits().withSymmetric(false),
                problem.region())
            .withAmplitudeBits(bits);
    return Solution.redesigned(layout, onHardware.realizable(built.weights()));
  }
}

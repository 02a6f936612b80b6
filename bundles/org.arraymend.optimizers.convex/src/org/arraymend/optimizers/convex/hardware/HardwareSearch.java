package org.arraymend.optimizers.convex.hardware;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Host;
import org.arraymend.optimizers.convex.hardware.Merit.Measured;

/**
 * Finds weights where the problem is not convex. L-BFGS minimises a p-norm of the pattern over what
 * can vary smoothly, from several starts, and settings on a grid are annealed on that grid. The
 * effort depends on the problem's size alone, so a seed gives the same weights on any machine.
 */
public final class HardwareSearch {
  private static final int MOST_ANNEALS = 4;
  private static final int EXCHANGES = 4;

  /** Exchanges go on up to so many while an inner lobe sets the level, or a gain aim is missed. */
  private static final int MOST_EXCHANGES = 8;

  /** A descent's exchanges end once a round changes the merit by less than this. */
  private static final double STALLED_DB = 0.003;

  /** From so many channels on, a step that stays near its start sees only the active samples. */
  private static final int MANY_CHANNELS = 512;

  /** The share of the worst power from which a sample is active. A descent moves farther. */
  private static final double ACTIVE_ON_GRID = 0.6;

  private static final double ACTIVE_IN_DESCENT = 0.3;

  /** A grid is fine if rounding costs less than this, so that the lobes stay where they are. */
  private static final double FINE_GRID_DB = 2;

  /** A trial ends early once its level is this far under what the host looks for. */
  private static final double WELL_UNDER_DB = 0.5;

  /** A gain aim's level is approached to within this, from below. */
  private static final double AIM_WINDOW_DB = 0.01;

  /** The most by which the level asked of the samples may lie under a gain aim's. */
  private static final double MOST_AIM_SHIFT_DB = 2;

  private final Problem problem;
  private final Host host;
  private final Controls controls;
  private final Merit merit;
  private final SplittableRandom random;
  private Samples samples;

  /** The best settings so far that the hardware can take. */
  private Measured incumbent;

  private HardwareSearch(Problem problem, Weights relaxed, Host host) {
    this.problem = problem;
    this.host = host;
    controls = new Controls(problem);
    merit =
        new Merit(problem, host.gainAim(), host.aimDb().isPresent() || host.gainAim().isPresent());
    random = new SplittableRandom(host.random().nextLong());
    samples = Samples.of(problem, controls);
    incumbent = merit.measure(controls.rounded(controls.settingsOf(relaxed)));
  }

  /**
   * Whether the problem is not convex: it has a lower limit, a channel that keeps its amplitude
   * while its phase is free, or settings on a grid.
   */
  public static boolean isNeeded(Problem problem) {
    var controls = new Controls(problem);
    return isShaped(problem) || controls.hasPhaseOnlyChannel() || controls.hasGrid();
  }

  /**
   * The best element weights found: those of the lowest level, or under the host's gain aim those
   * of the most gain at its level. They are never worse than the start, the compensated weights or
   * the host's neighbour, each rounded. In a trial of a region, and under a gain aim, the lobes
   * inside the region count toward the level.
   *
   * @param start the optimum of the convex relaxation, or the compensated weights if there is none
   */
  public static Weights refine(Problem problem, Weights start, Host host) {
    return new HardwareSearch(problem, start, host).from(start);
  }

  private static boolean isShaped(Problem problem) {
    return problem.features().contains(Feature.SHAPED_BEAM);
  }

  private Weights from(Weights start) {
    Weights uncorrected = controls.settingsOf(problem.compensatedWeights());
    Optional<Weights> neighbour = host.neighbour().map(controls::settingsOf);
    offer(uncorrected);
    neighbour.ifPresent(this::offer);
    Weights ideal = controls.settingsOf(start);
    if (!isOver() && (isShaped(problem) || controls.hasPhaseOnlyChannel())) {
      ideal = smooth(ideal, uncorrected, neighbour);
    }
    if (!isOver() && controls.hasGrid()) {
      onGrid(ideal);
    }
    Weights best = controls.weightsOf(incumbent.settings());
    host.progress(problem.levelDb(best), OptionalDouble.empty());
    return best;
  }

  /** The best settings without regard to a grid. */
  private Weights smooth(Weights relaxed, Weights uncorrected, Optional<Weights> neighbour) {
    var starts = new Starts(samples, isShaped(problem) ? merit.withoutAim() : merit, host, random);
    List<Weights> ends =
        new ArrayList<>(
            isShaped(problem) ? starts.shaped(relaxed) : starts.about(relaxed, uncorrected));
    neighbour.ifPresent(n -> ends.add(new SmoothCost(samples, merit, false).sharpen(n, host)));
    // On coarse samples an end misses a gain aim's level by a little, which the polish mends.
    Merit ranking = merit.aim().map(aim -> merit.aimedAt(aim.levelDb() + 1)).orElse(merit);
    Measured best = polished(best(ends, ranking), false);
    if (merit.aim().isPresent() && neighbour.isPresent() && !reachesGainAim(best)) {
      best = better(best, polished(merit.measure(neighbour.get()), false));
    }
    return best.settings();
  }

  private void onGrid(Weights ideal) {
    samples = samples.withPeaksOf(controls.weightsOf(ideal), List.of());
    Measured rounded = merit.measure(controls.rounded(ideal));
    boolean staysNear =
        isLarge()
            && rounded.holdsConstraints()
            && rounded.levelDb() < problem.levelDb(controls.weightsOf(ideal)) + FINE_GRID_DB;
    exchange(
        staysNear ? rounded : annealed(ideal),
        false,
        (aimed, from) -> {
          // A lobe that is high in the ideal pattern, and low here by luck, would rise unseen.
          Samples seen =
              staysNear ? samples.activeUnder(List.of(ideal, from), ACTIVE_ON_GRID) : samples;
          return new Annealing(seen, aimed, random.split()).settle(from, host);
        });
    if (new Variables(controls, true).count() > 0) {
      polished(incumbent, true);
    }
  }

  private Measured annealed(Weights ideal) {
    return best(
        Starts.inParallel(
            Starts.afforded(samples, MOST_ANNEALS),
            random,
            (run, chance) -> new Annealing(samples, merit, chance).anneal(ideal, host)),
        merit);
  }

  private Measured polished(Measured start, boolean holdsGrid) {
    // In search of gain a descent raises the low lobes, so it must see them all.
    boolean onActive = isLarge() && merit.aim().isEmpty();
    return exchange(
        start,
        true,
        (aimed, from) -> {
          Samples seen = onActive ? samples.activeUnder(List.of(from), ACTIVE_IN_DESCENT) : samples;
          return new SmoothCost(seen, aimed, holdsGrid).polish(from, host);
        });
  }

  private boolean isLarge() {
    return controls.size() >= MANY_CHANNELS;
  }

  /**
   * Adds the true peaks to the samples and improves again, round by round, and returns the best.
   * Under a gain aim each round corrects the level that it asks of the samples by the last one's
   * miss, as a method of multipliers does.
   */
  private Measured exchange(
      Measured start, boolean isSmooth, BiFunction<Merit, Weights, Weights> improve) {
    Measured best = start;
    Measured last = start;
    offer(start);
    double shiftDb = AIM_WINDOW_DB / 2;
    boolean stalled = false;
    for (int round = 0; round < MOST_EXCHANGES && !isOver(); round++) {
      if ((round >= EXCHANGES || stalled)
          && last.innerLobes().isEmpty()
          && isSettled(last, isSmooth)) {
        break;
      }
      samples = withPeaksOf(last);
      double levelDb = merit.aim().map(aim -> aim.levelDb()).orElse(0.0);
      Merit aimed = merit.aim().isPresent() ? merit.aimedAt(levelDb - shiftDb) : merit;
      double before = last.merit();
      last = merit.measure(improve.apply(aimed, last.settings()));
      stalled = isSmooth && Math.abs(last.merit() - before) < STALLED_DB;
      double missDb = last.levelDb() - levelDb + AIM_WINDOW_DB / 2;
      // A first miss is mostly that of peaks between the samples, which the next round adds.
      shiftDb += round == 0 || !last.innerLobes().isEmpty() ? 0 : isSmooth ? missDb : missDb / 2;
      shiftDb = Math.clamp(shiftDb, isSmooth ? -AIM_WINDOW_DB * 10 : 0, MOST_AIM_SHIFT_DB);
      best = better(best, last);
      offer(last);
    }
    return best;
  }

  private boolean isSettled(Measured last, boolean isSmooth) {
    return merit.aim().isEmpty()
        || (reachesGainAim(last)
            && (!isSmooth || last.levelDb() >= merit.aim().get().levelDb() - 2 * AIM_WINDOW_DB));
  }

  private boolean reachesGainAim(Measured measured) {
    return measured.levelDb() <= merit.aim().orElseThrow().levelDb();
  }

  private Samples withPeaksOf(Measured measured) {
    return samples.withPeaksOf(controls.weightsOf(measured.settings()), measured.innerLobes());
  }

  private boolean isOver() {
    return host.shouldStop()
        || (merit.aim().isEmpty()
            && incumbent.holdsConstraints()
            && incumbent.levelDb() < host.aimDb().orElse(Double.NEGATIVE_INFINITY) - WELL_UNDER_DB);
  }

  private void offer(Weights settings) {
    incumbent = better(incumbent, merit.measure(controls.rounded(settings)));
  }

  /** Measures afresh only where rounding or scaling could make these settings the best. */
  private void offer(Measured measured) {
    if (measured != incumbent
        && (merit.aim().isPresent() || measured.merit() < incumbent.merit())) {
      offer(measured.settings());
    }
  }

  private Measured best(List<Weights> candidates, Merit ranking) {
    Measured best =
        candidates.stream()
            .limit(host.shouldStop() ? 1 : candidates.size())
            .map(ranking::measure)
            .min(Comparator.comparingDouble(Measured::merit))
            .orElseThrow();
    return ranking == merit ? best : merit.measure(best.settings());
  }

  private static Measured better(Measured one, Measured other) {
    return other.merit() < one.merit() ? other : one;
  }
}

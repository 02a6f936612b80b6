package org.arraymend.report;

import static org.arraymend.report.Numbers.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.arraymend.core.problem.BeamKind;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.spi.Bound;
import org.arraymend.core.spi.GainAim.Gain;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;

/** What is proven about a correction. "Optimal" always names the figure that it is about. */
final class BoundText {
  /** The convex optimizer's promise: a gap this small is the optimum. */
  private static final double OPTIMAL_GAP_DB = 0.03;

  private final Result result;
  private final Correction correction;
  private final Problem problem;

  private BoundText(Result result, Correction correction) {
    this.result = result;
    this.correction = correction;
    problem = result.job().problem();
  }

  /** One phrase for each bound, or one that says why there is none. */
  static List<String> of(Result result, Correction correction) {
    var text = new BoundText(result, correction);
    List<String> phrases = new ArrayList<>();
    correction.proof().gainDb().ifPresent(bound -> phrases.add(text.gain(bound)));
    correction.proof().level().ifPresent(bound -> phrases.addAll(text.level(bound)));
    if (phrases.isEmpty()) {
      phrases.add(
          text.problem.features().contains(Feature.SHAPED_BEAM)
              ? "none is proven: a lower limit is not convex, so this is the best that was found"
              : "none was proven");
    }
    return phrases;
  }

  private String gain(double boundDb) {
    boolean eirp = result.job().goal().gain().orElseThrow() == Gain.EIRP;
    Figures figures = correction.state().figures();
    double gap = boundDb - (eirp ? figures.eirpDb() : figures.efficiencyDb()).orElse(Double.NaN);
    String name = eirp ? "EIRP" : "efficiency";
    return "no weights reach the goal in this region with an %s over %s dB; %s"
        .formatted(name, figure(boundDb), distance(-gap, name));
  }

  private List<String> level(Bound bound) {
    if (problem.specifiedMask().isEmpty() && problem.healthy().kind() == BeamKind.SUM) {
      return correction.gapDb().stream().mapToObj(gap -> flat(bound, gap)).toList();
    }
    double gap = problem.levelDb(correction.state().weights()) - bound.levelDb();
    String relaxed = bound.fromRelaxation() ? ", from a relaxation" : "";
    List<String> phrases = new ArrayList<>();
    OptionalDouble margin = correction.proof().marginDb();
    double over =
        correction.state().spec().marginDb().orElse(Double.NaN) - margin.orElse(Double.NaN);
    // In dBi the margin's bound covers spoilt beams too, and says something only where it is
    // missed.
    if (margin.isPresent()
        && (!problem.specifiedMask().orElseThrow().inDbi() || margin.getAsDouble() < 0)) {
      phrases.add(
          "no weights pass a margin of %s dB%s; %s"
              .formatted(figure(margin), relaxed, distance(over, "margin")));
    }
    if (problem.healthy().kind() != BeamKind.SUM) {
      phrases.add(
          "for the same slope, no weights lower the sidelobes by over %s dB%s"
              .formatted(figure(Math.max(0, gap)), relaxed));
    } else if (problem.specifiedMask().orElseThrow().inDbi()) {
      phrases.add(
          "no weights allow over %s dB more on-axis EIRP under this envelope%s"
              .formatted(figure(Math.max(0, gap)), relaxed));
    }
    return phrases;
  }

  private String flat(Bound bound, double gap) {
    String level = figure(bound.levelDb()) + " dB";
    if (correction.redesigned()) {
      return level + " for the elements where they were; " + distance(gap, "");
    }
    if (bound.fromRelaxation()) {
      return level + ", from a relaxation, so perhaps out of reach; " + distance(gap, "");
    }
    boolean soughtGain = result.job().goal().restores() || result.job().goal().gain().isPresent();
    if (soughtGain && result.goalMet() && gap > OPTIMAL_GAP_DB) {
      return "no weights get the mask under %s in this region; the rest is kept as gain"
          .formatted(level);
    }
    return "no weights get the mask under %s in this region; %s"
        .formatted(level, distance(gap, "mask level"));
  }

  /** {@code overDb} is the result minus the bound. */
  private String distance(double overDb, String figure) {
    boolean optimal = Math.abs(overDb) <= OPTIMAL_GAP_DB && result.goalMet() && !figure.isEmpty();
    return optimal
        ? "the " + figure + " is optimal"
        : "the result is "
            + figure(Math.abs(overDb))
            + (overDb <= -0.005 ? " dB under it" : " dB above it");
  }
}

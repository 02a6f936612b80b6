package org.arraymend.plots.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Peak;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;
import org.arraymend.plots.Pen;
import org.arraymend.report.VerdictText;

/**
 * The patterns that are drawn together.
 *
 * @param traces those that radiate. The last is the subject, which the limits are held against
 * @param result gives the levels that are drawn across the sidelobes
 * @param overlays from other results, for comparison
 */
public record Patterns(
    Problem problem, List<Trace> traces, Optional<Result> result, List<Trace> overlays) {
  public static final String HEALTHY = "Healthy";
  public static final String DAMAGED = "Damaged";
  public static final String CORRECTED = "Corrected";

  /** The healthy and damaged array, before anything has been measured. */
  public static Patterns of(Problem problem) {
    boolean damaged = VerdictText.isDamaged(problem);
    List<Trace> traces = new ArrayList<>();
    traces.add(
        Trace.unmeasured(
            HEALTHY, damaged ? Pen.HEALTHY : Pen.CORRECTED, problem, problem.healthy().pattern()));
    Weights weights = problem.damagedWeights();
    if (damaged && weights.power() > 0) {
      traces.add(Trace.unmeasured(DAMAGED, Pen.DAMAGED, problem, problem.pattern(weights)));
    }
    return of(problem, traces);
  }

  /** A result's states. Damaged weights that are handed back are not drawn as corrected ones. */
  public static Patterns of(Result result) {
    Problem problem = result.job().problem();
    Optional<State> corrected = correctedOf(result);
    boolean damaged = VerdictText.isDamaged(problem);
    List<Trace> traces = new ArrayList<>();
    Pen healthy = damaged || corrected.isPresent() ? Pen.HEALTHY : Pen.CORRECTED;
    traces.add(Trace.of(HEALTHY, healthy, problem, result.healthy()));
    if (damaged && result.damaged().figures().eirpDb().isPresent()) {
      traces.add(Trace.of(DAMAGED, Pen.DAMAGED, problem, result.damaged()));
    }
    corrected.ifPresent(state -> traces.add(Trace.of(CORRECTED, Pen.CORRECTED, problem, state)));
    boolean silent = damaged && traces.size() == 1;
    return new Patterns(
        problem, traces, silent ? Optional.empty() : Optional.of(result), List.of());
  }

  /** One trace or more, with no levels. */
  public static Patterns of(Problem problem, List<Trace> traces) {
    return new Patterns(problem, traces, Optional.empty(), List.of());
  }

  /** The corrected array, unless there is none or its weights are the damaged ones. */
  public static Optional<State> correctedOf(Result result) {
    return result
        .correction()
        .filter(c -> c.redesigned() || (c.needed() && !sameWeights(c.state(), result.damaged())))
        .map(c -> c.state());
  }

  /** With other results' patterns, less those that are known on another cut only. */
  public Patterns withOverlays(List<Trace> others) {
    List<Trace> drawable =
        others.stream()
            .filter(
                other -> {
                  var only = other.design().view().array().onlyCut();
                  return only.isEmpty() || only.equals(problem.array().onlyCut());
                })
            .toList();
    return new Patterns(problem, traces, result, drawable);
  }

  public Trace subject() {
    return traces.getLast();
  }

  /** Whether there are patterns at several frequencies. */
  public boolean hasBand() {
    return subject().band().size() > 1;
  }

  /** Directivity needs the field over the whole sphere. */
  public boolean supports(Scale scale) {
    return scale != Scale.DIRECTIVITY || problem.array().onlyCut().isEmpty();
  }

  /** The scale on which the mask is stated. */
  public Scale naturalScale() {
    return problem.specifiedMask().filter(Mask::inDbi).isPresent()
        ? Scale.DIRECTIVITY
        : Scale.OWN_BEAM;
  }

  /** Where the subject is worst against the goal's limits, at the design frequency. */
  public Optional<Vector3> worstDirection() {
    return Limits.worst(subject().design()).map(Peak::direction);
  }

  /** The lowest of the traces' sidelobe levels, relative to their beams. */
  double sidelobesDb() {
    return Math.min(-15, traces.stream().mapToDouble(Trace::sidelobesDb).min().orElse(0));
  }

  /** The flat level that a correction aimed for and missed, if it did. */
  OptionalDouble missedTargetDb() {
    return result
        .filter(found -> !found.goalMet())
        .map(Result::targetDb)
        .orElse(OptionalDouble.empty());
  }

  private static boolean sameWeights(State one, State other) {
    return one.weights().equals(other.weights());
  }
}

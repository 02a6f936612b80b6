package org.arraymend.study.task;

import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__BAND;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__CALIBRATION;
import static org.arraymend.model.ModelPackage.Literals.ARRAY_SPEC__FEED;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__STEER;
import static org.arraymend.model.ModelPackage.Literals.EXCITATION__STEER_BY;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__BEAMWIDTH;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__KEEP_NULLS;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__MINIMIZE;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__TARGET_SLL;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__AMPLITUDE_BITS;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__SYMMETRIC;
import static org.arraymend.model.ModelPackage.Literals.STUDY__NULLS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.arraymend.core.array.Frame;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.Band;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Feature;
import org.arraymend.core.problem.Feed;
import org.arraymend.core.problem.HealthyArray;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Job;
import org.arraymend.engine.JobChecks;
import org.arraymend.engine.KeptNulls;
import org.arraymend.model.Analysis;
import org.arraymend.model.ArraySpec;
import org.arraymend.model.ComparisonTask;
import org.arraymend.model.Excitation;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.LimitsSpec;
import org.arraymend.model.MaskSpec;
import org.arraymend.model.Minimize;
import org.arraymend.model.NullSpec;
import org.arraymend.model.SteerBy;
import org.arraymend.model.Study;
import org.arraymend.model.Task;
import org.arraymend.model.TradeoffTask;
import org.arraymend.model.support.Studies;
import org.arraymend.study.Work;
import org.arraymend.study.array.Hardware;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.goal.Constraints;
import org.arraymend.study.goal.Constraints.Aim;
import org.arraymend.study.goal.Masks;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The parts of a task's problem that do not depend on the steering, and their sum for one beam. */
final class TaskProblem {
  private final Study study;
  private final Task task;
  private final Diagnostics diagnostics;
  private final Optional<GoalSpec> goalSpec;
  private final Optional<MaskSpec> maskSpec;
  private final Optional<LimitsSpec> limitsSpec;
  private final Optional<Aim> aim;
  private final Optional<Limits> limits;
  private final Optional<Function<HealthyArray, Mask>> mask;
  private final Map<NullSpec, NullConstraint> nulls = new LinkedHashMap<>();

  /** Reads and checks all that needs no array. */
  TaskProblem(Study study, Task task, Path base, Diagnostics diagnostics) {
    this.study = study;
    this.task = task;
    this.diagnostics = diagnostics;
    var constraints = new Constraints(study.getAngles(), diagnostics);
    goalSpec = Studies.goalOf(study, task);
    maskSpec = Studies.maskOf(study, task);
    limitsSpec = Studies.limitsOf(study, task);
    aim = goalSpec.map(constraints::aimOf).orElse(Optional.of(Aim.DEFAULT));
    limits = limitsSpec.flatMap(constraints::limitsOf);
    mask = maskSpec.flatMap(spec -> new Masks(spec, base, study.getAngles(), diagnostics).read());
    goalSpec.ifPresent(this::checkGoalSuitsTask);
    List<NullSpec> specs = Studies.nullsOf(study, task);
    if (diagnostics.require(
        specs.size() <= Problem.MAX_NULLS,
        study,
        STUDY__NULLS,
        "%d nulls are past the limit of %d.",
        specs.size(),
        Problem.MAX_NULLS)) {
      specs.forEach(spec -> constraints.nullOf(spec).ifPresent(value -> nulls.put(spec, value)));
    }
  }

  /** The goal, once {@link #on} has succeeded. */
  Goal goal() {
    Goal goal = aim.orElseThrow().goal();
    // Optimizers are ranked by one figure, so a comparison weighs it against no other.
    if (task instanceof ComparisonTask
        && goal.minimize().isEmpty()
        && (goal.holdsRegion() || maskSpec.isEmpty())) {
      return goal.minimizing(goal.holdsRegion() ? Goal.Minimize.LEVEL : Goal.Minimize.WIDTH);
    }
    return goal;
  }

  /** Refuses what the engine would, and has not been laid at a part of its own. */
  void checkCorrectable(Job job) {
    diagnostics.check(
        goalPlace(),
        goalSpec.isPresent() ? GOAL_SPEC__MINIMIZE : null,
        () -> JobChecks.requireCorrectable(job));
  }

  /** Refuses a goal that leaves no level to aim for. */
  void checkTarget(Job job) {
    diagnostics.check(
        goalPlace(),
        goalSpec.isPresent() ? GOAL_SPEC__TARGET_SLL : null,
        () -> JobChecks.targetDb(job));
  }

  /** The problem for one steering direction. Each part that is refused is reported and left out. */
  Optional<Problem> on(
      Hardware hardware, HealthyArray healthy, List<Fault> faults, Optional<Work> work) {
    // This comes first, since the checks that follow would scan such an array for many seconds.
    if (!(task instanceof Analysis)
        && !diagnostics.check(
            study.getArray(),
            null,
            () -> JobChecks.requireFewEnoughLobes(healthy.array().layout()))) {
      return Optional.empty();
    }
    Optional<Problem> bare =
        aim.flatMap(value -> bare(healthy, value)).map(this::withMask).filter(this::isPointed);
    if (bare.isEmpty()) {
      return bare;
    }
    List<NullConstraint> all = nulls(narrowest(bare.get(), work));
    Limits known = limits.orElse(Limits.DEFAULT);
    return diagnostics
        .attempt(
            limitsSpec.<EObject>map(spec -> spec).orElse(task),
            known.symmetric() ? LIMITS_SPEC__SYMMETRIC : null,
            () -> bare.get().withFaults(faults).withLimits(known).withNulls(all))
        .map(problem -> withHardware(problem, hardware));
  }

  private void checkGoalSuitsTask(GoalSpec spec) {
    Minimize figure = spec.getMinimize();
    boolean cost = figure == Minimize.EFFICIENCY_LOSS || figure == Minimize.EIRP_LOSS;
    diagnostics.require(
        !cost || !(task instanceof ComparisonTask),
        spec,
        GOAL_SPEC__MINIMIZE,
        "A comparison ranks optimizers by their level, so it cannot minimize %s.",
        figure.getLiteral());
    diagnostics.require(
        figure != Minimize.WIDTH || !(task instanceof TradeoffTask),
        spec,
        GOAL_SPEC__MINIMIZE,
        "A trade-off is given its beamwidths, so it cannot minimize the width.");
    diagnostics.require(
        figure != Minimize.WIDTH || maskSpec.isEmpty(),
        spec,
        GOAL_SPEC__MINIMIZE,
        "A mask states the beam's width itself, so that cannot be minimized.");
    diagnostics.require(
        spec.getTargetSll() == null || maskSpec.isEmpty(),
        spec,
        GOAL_SPEC__TARGET_SLL,
        "A mask and a target level each set the level to reach: give one of them.");
  }

  private EObject goalPlace() {
    return goalSpec.<EObject>map(spec -> spec).orElse(study);
  }

  /**
   * A shaped beam has no peak to point and no main lobe to keep clear, and an analysis takes any.
   */
  private boolean needsMainLobe(Problem problem) {
    return !(task instanceof Analysis) && !problem.features().contains(Feature.SHAPED_BEAM);
  }

  private boolean isPointed(Problem problem) {
    Optional<EAttribute> table = BeamList.sourceOf(task);
    EObject excitation = study.getExcitation() == null ? study : study.getExcitation();
    return !needsMainLobe(problem)
        || diagnostics.check(
            table.isPresent() ? task : excitation,
            table.orElse(excitation == study ? null : EXCITATION__STEER),
            () -> JobChecks.requirePointed(problem.healthy()));
  }

  /** The problem without faults, nulls or limits. */
  private Optional<Problem> bare(HealthyArray array, Aim value) {
    var width = goalSpec.isPresent() ? GOAL_SPEC__BEAMWIDTH : null;
    diagnostics.require(
        array.array().layout().frame().form() != Frame.Form.LINE
            || value.region().filter(region -> region.uWidthDeg() != region.vWidthDeg()).isEmpty(),
        goalPlace(),
        width,
        "A line has one beamwidth, not two.");
    return diagnostics.attempt(
        goalPlace(),
        width,
        () ->
            new Problem(
                array,
                List.of(),
                List.of(),
                Limits.DEFAULT,
                value.region().orElseGet(array::region)));
  }

  /** A null has to lie outside only the narrowest region of a trade-off. */
  private static Problem narrowest(Problem problem, Optional<Work> work) {
    if (work.isPresent() && work.get() instanceof Work.TradeOff(List<Double> widths)) {
      Region healthy = problem.healthy().region();
      return problem.withRegion(
          widths.isEmpty() ? healthy : problem.region().scaledTo(widths.getFirst()));
    }
    return problem;
  }

  /**
   * The nulls that are named, and then those that are kept, so that the first keep their numbers.
   */
  private List<NullConstraint> nulls(Problem bare) {
    List<NullConstraint> all = new ArrayList<>();
    nulls.forEach(
        (spec, constraint) -> {
          if (diagnostics.check(
              spec, Constraints.placeOf(spec), () -> requireFit(constraint, bare))) {
            all.add(constraint);
          }
        });
    goalSpec
        .flatMap(spec -> diagnostics.attempt(spec, GOAL_SPEC__KEEP_NULLS, () -> kept(spec, bare)))
        .ifPresent(all::addAll);
    return all;
  }

  private List<NullConstraint> kept(GoalSpec spec, Problem bare) {
    int count = Constraints.keptNulls(spec);
    List<NullConstraint> kept = count == 0 ? List.of() : KeptNulls.of(bare.healthy(), count);
    kept.forEach(constraint -> requireFit(constraint, bare));
    return kept;
  }

  private void requireFit(NullConstraint constraint, Problem bare) {
    Problem problem = bare.withNulls(List.of(constraint));
    if (needsMainLobe(problem)) {
      JobChecks.requireOutsideMainLobe(problem, constraint);
    }
  }

  private Problem withHardware(Problem plain, Hardware hardware) {
    ArraySpec array = study.getArray();
    Problem problem = plain;
    if (hardware.feed() != Feed.ELEMENT) {
      problem = changed(problem, array, ARRAY_SPEC__FEED, p -> p.withFeed(hardware.feed()));
    }
    if (hardware.calibration().isPresent()) {
      problem =
          changed(
              problem,
              array,
              ARRAY_SPEC__CALIBRATION,
              p -> p.withCalibration(hardware.calibration().get()));
    }
    if (limits.isPresent() && limitsSpec.orElseThrow().getAmplitudeBits() instanceof Integer bits) {
      problem =
          changed(
              problem,
              limitsSpec.get(),
              LIMITS_SPEC__AMPLITUDE_BITS,
              p -> p.withAmplitudeBits(bits));
    }
    Excitation excitation = study.getExcitation();
    boolean byDelay = excitation != null && excitation.getSteerBy() == SteerBy.DELAY;
    if (hardware.band().isPresent()) {
      Band band = hardware.band().get();
      var steered =
          new Band(band.fromHz(), band.toHz(), band.designHz(), byDelay, band.arrayAtHz());
      problem = changed(problem, array, ARRAY_SPEC__BAND, p -> withViews(p.withBand(steered)));
    } else if (excitation != null && byDelay) {
      diagnostics.warn(
          excitation, EXCITATION__STEER_BY, "Steering by delay has no effect without a band.");
    }
    return problem;
  }

  /** Making them refuses a beam that squints out of sight. */
  private static Problem withViews(Problem problem) {
    problem.views();
    return problem;
  }

  private Problem withMask(Problem problem) {
    if (mask.isEmpty()) {
      return problem;
    }
    MaskSpec spec = maskSpec.orElseThrow();
    return changed(
        problem, spec, Masks.sourceOf(spec), p -> p.withMask(mask.get().apply(p.healthy()), false));
  }

  private Problem changed(
      Problem problem, EObject part, EStructuralFeature feature, UnaryOperator<Problem> change) {
    return diagnostics.attempt(part, feature, () -> change.apply(problem)).orElse(problem);
  }
}

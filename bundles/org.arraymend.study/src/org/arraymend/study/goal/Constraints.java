package org.arraymend.study.goal;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__BEAMWIDTH;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__KEEP_NULLS;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__MINIMIZE;
import static org.arraymend.model.ModelPackage.Literals.GOAL_SPEC__TARGET_SLL;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__AMPLITUDE_BITS;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__ATTENUATOR_RANGE;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__ATTENUATOR_STEP;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__MAX_EFFICIENCY_LOSS;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__MAX_EIRP_LOSS;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__PHASE_BITS;
import static org.arraymend.model.ModelPackage.Literals.NULL_SPEC__AT;
import static org.arraymend.model.ModelPackage.Literals.NULL_SPEC__DEPTH;
import static org.arraymend.model.ModelPackage.Literals.NULL_SPEC__FROM;
import static org.arraymend.model.ModelPackage.Literals.NULL_SPEC__TO;
import static org.arraymend.model.ModelPackage.Literals.TOLERANCE_SPEC__AMPLITUDE_ERROR;
import static org.arraymend.model.ModelPackage.Literals.TOLERANCE_SPEC__PHASE_ERROR;
import static org.arraymend.model.ModelPackage.Literals.TOLERANCE_SPEC__TRIALS;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.problem.Control;
import org.arraymend.core.problem.Limits;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Quantization;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Tolerances;
import org.arraymend.model.AngleConvention;
import org.arraymend.model.GoalSpec;
import org.arraymend.model.LimitsSpec;
import org.arraymend.model.Minimize;
import org.arraymend.model.NullSpec;
import org.arraymend.model.ToleranceSpec;
import org.arraymend.study.Directions;
import org.arraymend.study.check.Diagnostics;
import org.arraymend.study.file.Values;
import org.eclipse.emf.ecore.EAttribute;
import org.jspecify.annotations.Nullable;

/** Turns nulls, goals, limits and tolerances into the engine's values. None needs the array. */
public final class Constraints {
  private static final double SECTOR_DEPTH_DB = -60;

  /** A goal with its region, which is empty for that of the healthy main lobe. */
  public record Aim(Goal goal, Optional<Region> region) {
    public static final Aim DEFAULT = new Aim(Goal.RESTORE, Optional.empty());
  }

  private final AngleConvention angles;
  private final Diagnostics diagnostics;

  public Constraints(AngleConvention angles, Diagnostics diagnostics) {
    this.angles = angles;
    this.diagnostics = diagnostics;
  }

  public static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** The attribute that says where a null is. */
  public static EAttribute placeOf(NullSpec spec) {
    return Values.given(spec.getFrom()) ? NULL_SPEC__FROM : NULL_SPEC__AT;
  }

  public Optional<NullConstraint> nullOf(NullSpec spec) {
    boolean point = Values.given(spec.getAt());
    if (!diagnostics.require(
        Values.given(spec.getFrom()) != point && Values.given(spec.getTo()) != point,
        spec,
        point || !Values.given(spec.getFrom()) ? NULL_SPEC__AT : NULL_SPEC__TO,
        "A null needs either 'at' for a point, or 'from' and 'to' for a sector.")) {
      return Optional.empty();
    }
    Optional<Direction> from = direction(spec, placeOf(spec));
    Optional<Direction> to = point ? from : direction(spec, NULL_SPEC__TO);
    double depth =
        optional(spec.getDepth()).orElse(point ? NullConstraint.POINT_DEPTH_DB : SECTOR_DEPTH_DB);
    var anywhere = new Direction(0, 0);
    return diagnostics
        .attempt(
            spec,
            NULL_SPEC__DEPTH,
            () -> new NullConstraint(from.orElse(anywhere), to.orElse(anywhere), depth))
        .filter(constraint -> from.isPresent() && to.isPresent());
  }

  public Optional<Aim> aimOf(GoalSpec spec) {
    String width = Values.format(spec.getBeamwidth()).strip();
    Optional<Goal> goal =
        diagnostics
            .attempt(
                spec,
                GOAL_SPEC__TARGET_SLL,
                () -> new Goal(!width.isEmpty(), optional(spec.getTargetSll())))
            .flatMap(
                plain ->
                    diagnostics.attempt(
                        spec, GOAL_SPEC__MINIMIZE, () -> minimizing(plain, spec.getMinimize())));
    diagnostics.check(spec, GOAL_SPEC__KEEP_NULLS, () -> keptNulls(spec));
    if (width.isEmpty() || width.equalsIgnoreCase("healthy")) {
      return goal.map(value -> new Aim(value, Optional.empty()));
    }
    Optional<Region> region = diagnostics.attempt(spec, GOAL_SPEC__BEAMWIDTH, () -> region(width));
    return goal.filter(value -> region.isPresent()).map(value -> new Aim(value, region));
  }

  /** How many nulls stay on each side of the beam: the largest int for all, and 0 for none. */
  public static int keptNulls(GoalSpec spec) {
    String text = Values.format(spec.getKeepNulls()).strip().toLowerCase(Locale.ROOT);
    require(
        text.matches("|none|all|[1-9]\\d{0,8}"),
        "The nulls to keep on each side are a number from 1, or all, not '%s'.",
        text);
    return switch (text) {
      case "", "none" -> 0;
      case "all" -> Integer.MAX_VALUE;
      default -> Integer.parseInt(text);
    };
  }

  public Optional<Limits> limitsOf(LimitsSpec spec) {
    int before = diagnostics.errors();
    double efficiency = spec.getMaxEfficiencyLoss();
    double eirp = optional(spec.getMaxEirpLoss()).orElse(Double.POSITIVE_INFINITY);
    int bits = Objects.requireNonNullElse(spec.getPhaseBits(), 0);
    double step = optional(spec.getAttenuatorStep()).orElse(0);
    double range = optional(spec.getAttenuatorRange()).orElse(0);
    diagnostics.check(
        spec,
        LIMITS_SPEC__MAX_EFFICIENCY_LOSS,
        () -> Limits.DEFAULT.withMaxEfficiencyLossDb(efficiency));
    diagnostics.check(
        spec, LIMITS_SPEC__MAX_EIRP_LOSS, () -> Limits.DEFAULT.withMaxEirpLossDb(eirp));
    diagnostics.check(spec, LIMITS_SPEC__PHASE_BITS, () -> new Quantization(bits, 0, 0));
    diagnostics.require(
        bits != 0 || spec.getPhaseBits() == null,
        spec,
        LIMITS_SPEC__PHASE_BITS,
        "A phase shifter has 1 to 16 bits, not 0.");
    diagnostics.check(
        spec,
        step > 0 && range < step ? LIMITS_SPEC__ATTENUATOR_RANGE : LIMITS_SPEC__ATTENUATOR_STEP,
        () -> new Quantization(0, step, range));
    if (spec.getAmplitudeBits() instanceof Integer gainBits) {
      diagnostics.require(
          gainBits >= 1 && gainBits <= 16,
          spec,
          LIMITS_SPEC__AMPLITUDE_BITS,
          "A gain code has 1 to 16 bits, not %d.",
          gainBits);
      diagnostics.require(
          step == 0,
          spec,
          LIMITS_SPEC__AMPLITUDE_BITS,
          "Amplitudes come from a gain code or from an attenuator: give one of them.");
    }
    if (diagnostics.errors() > before) {
      return Optional.empty();
    }
    Control control = Control.valueOf(spec.getControl().getName());
    return Optional.of(
        new Limits(
            control, spec.isSymmetric(), efficiency, eirp, new Quantization(bits, step, range)));
  }

  public Optional<Tolerances> tolerancesOf(ToleranceSpec spec) {
    int before = diagnostics.errors();
    int usual = Tolerances.DEFAULT_TRIALS;
    diagnostics.check(
        spec,
        TOLERANCE_SPEC__AMPLITUDE_ERROR,
        () -> new Tolerances(spec.getAmplitudeError(), 0, usual));
    diagnostics.check(
        spec, TOLERANCE_SPEC__PHASE_ERROR, () -> new Tolerances(0, spec.getPhaseError(), usual));
    diagnostics.check(spec, TOLERANCE_SPEC__TRIALS, () -> new Tolerances(0, 0, spec.getTrials()));
    return diagnostics.errors() > before
        ? Optional.empty()
        : Optional.of(
            new Tolerances(spec.getAmplitudeError(), spec.getPhaseError(), spec.getTrials()));
  }

  private Optional<Direction> direction(NullSpec spec, EAttribute corner) {
    return diagnostics.attempt(
        spec, corner, () -> Directions.parse(Values.format(spec.eGet(corner)), angles));
  }

  private static Goal minimizing(Goal goal, Minimize figure) {
    return figure == Minimize.AUTO
        ? goal
        : goal.minimizing(Goal.Minimize.valueOf(figure.getName()));
  }

  private static Region region(String text) {
    String[] widths = text.replace("°", "").split("[xX×]", -1);
    InvalidInputException.require(
        widths.length <= 2 && text.matches("[-+−.\\d].*"),
        "Write a beamwidth like 16, 16x24 or healthy, not '%s'.",
        text);
    return new Region(
        Values.number(widths[0], "A beamwidth"),
        Values.number(widths[widths.length - 1], "A beamwidth"));
  }
}

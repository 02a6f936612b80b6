package org.arraymend.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Direction;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Fault;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.NullConstraint;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.core.sky.Beam;
import org.arraymend.core.spi.Bound;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Method;
import org.arraymend.engine.Proof;
import org.arraymend.engine.Result;
import org.arraymend.engine.Spread;
import org.arraymend.engine.State;

/** A result for scripts. Directions are always [θ, φ] in degrees, and elements count from 1. */
public final class ResultJson {
  private ResultJson() {}

  /** An analysis has no {@code corrected}; where a correction found no weights, it is null. */
  public static JsonObject of(Result result) {
    Problem problem = result.job().problem();
    JsonObject json = describe(problem);
    json.add("beamwidthDeg", Json.number(problem.region().widthDeg()));
    json.add(
        "beamwidthsDeg", Json.numbers(problem.region().uWidthDeg(), problem.region().vWidthDeg()));
    json.add("targetDb", Json.number(result.targetDb()));
    json.addProperty("goalMet", result.goalMet());
    json.addProperty("goal", goal(result.job().goal()));
    json.addProperty("correctionNeeded", result.correctionNeeded());
    json.add("healthy", state(result.healthy()));
    json.add("damaged", state(result.damaged()));
    Optional<Correction> correction = result.correction();
    if (correction.isPresent()) {
      json.add("corrected", corrected(correction.get()));
    } else if (!result.goalMet()) {
      json.add("corrected", JsonNull.INSTANCE);
    }
    addProof(json, correction.map(Correction::proof));
    addMethod(json, result.job().method());
    json.addProperty("evaluations", correction.map(Correction::evaluations).orElse(0L));
    json.addProperty("stoppedEarly", result.stoppedEarly());
    json.add("shortfalls", Json.strings(result.shortfalls()));
    json.add("advice", Json.strings(result.advice()));
    json.add("warnings", Json.strings(result.warnings()));
    json.add("plugins", Json.strings(result.plugins()));
    json.add("seconds", Json.number(result.seconds()));
    return json;
  }

  /** A new document with the problem's positions, faults, steering and nulls. */
  public static JsonObject describe(Problem problem) {
    JsonObject json = Json.document();
    json.add("positions", positions(problem.array().layout()));
    json.add("failed", Json.integers(FaultText.deadElements(problem.faults())));
    json.add(
        "faults",
        Json.array(
            problem.faults().stream().filter(fault -> fault.kind() != Fault.Kind.DEAD).toList(),
            ResultJson::fault));
    json.add("steeringDeg", direction(problem.healthy().steering()));
    json.add("nulls", Json.array(problem.nulls(), ResultJson::nullConstraint));
    problem.specifiedMask().ifPresent(mask -> json.addProperty("mask", mask.name()));
    problem.band().ifPresent(band -> json.add("bandHz", Json.numbers(band.fromHz(), band.toHz())));
    return json;
  }

  /** One set of weights with its figures. */
  public static JsonObject state(State state) {
    var json = new JsonObject();
    json.add("weights", weights(state.weights()));
    addFigures(json, state.figures(), state.spec());
    if (!state.band().isEmpty()) {
      json.add("band", Json.array(state.band(), ResultJson::atFrequency));
    }
    state.spread().ifPresent(spread -> json.add("tolerances", spread(spread)));
    return json;
  }

  private static JsonElement atFrequency(State.AtFrequency at) {
    var json = new JsonObject();
    json.add("frequencyHz", Json.number(at.frequencyHz()));
    json.add("steeringDeg", direction(at.view().healthy().steering()));
    addFigures(json, at.figures(), at.spec());
    return json;
  }

  private static void addFigures(JsonObject json, Figures figures, SpecFigures spec) {
    json.add("maskDb", Json.number(figures.maskDb()));
    json.add("sllDb", Json.number(figures.sllDb()));
    json.add("fnbwDeg", Json.number(figures.fnbwDeg()));
    json.add("hpbwDeg", Json.number(figures.hpbwDeg()));
    json.add("directivityDbi", Json.number(figures.directivityDbi()));
    json.add("eirpDb", Json.number(figures.eirpDb()));
    json.add("efficiencyDb", Json.number(figures.efficiencyDb()));
    json.add("nullDepthsDb", Json.array(figures.nullDepthsDb(), depth -> Json.number(depth)));
    json.add("cuts", Json.array(figures.widths(), ResultJson::widths));
    json.add("gratingLobeDb", Json.number(spec.gratingLobeDb()));
    json.add("marginDb", Json.number(spec.marginDb()));
    json.add("rippleDb", Json.number(spec.rippleDb()));
    json.add("boresightDb", Json.number(spec.boresightDb()));
    json.add("nullShiftDeg", Json.number(spec.nullShiftDeg()));
    json.add("slopeDb", Json.number(spec.slopeDb()));
  }

  /** "restore", "beamwidth", or the value of --minimize. */
  public static String goal(Goal goal) {
    return goal.minimize()
        .map(figure -> figure.name().toLowerCase(Locale.ROOT).replace('_', '-'))
        .orElse(goal.holdsRegion() ? "beamwidth" : "restore");
  }

  static JsonObject corrected(Correction correction) {
    JsonObject json = state(correction.state());
    if (correction.redesigned()) {
      json.add("positions", positions(correction.state().layout()));
    }
    return json;
  }

  static void addProof(JsonObject json, Optional<Proof> proof) {
    OptionalDouble none = OptionalDouble.empty();
    json.add("boundDb", Json.number(levelOf(proof.flatMap(Proof::mask))));
    json.add("marginBoundDb", Json.number(proof.map(Proof::marginDb).orElse(none)));
    json.add("gainBoundDb", Json.number(proof.map(Proof::gainDb).orElse(none)));
    json.addProperty(
        "boundFromRelaxation",
        proof.flatMap(Proof::level).map(Bound::fromRelaxation).orElse(false));
  }

  static OptionalDouble levelOf(Optional<Bound> bound) {
    return bound.stream().mapToDouble(Bound::levelDb).findAny();
  }

  /** Adds the fields that say how weights were found. */
  public static void addMethod(JsonObject json, Method method) {
    json.addProperty("optimizer", method.optimizer());
    json.add("settings", Json.strings(method.settings()));
    json.addProperty("objective", method.objective());
    json.add("objectiveSettings", Json.strings(method.objectiveSettings()));
    json.addProperty("seed", method.seed());
  }

  private static JsonArray positions(Layout layout) {
    return Json.array(layout.positions(), p -> Json.numbers(p.x(), p.y(), p.z()));
  }

  private static JsonArray weights(Weights weights) {
    var json = new JsonArray();
    for (int n = 0; n < weights.size(); n++) {
      json.add(Json.numbers(weights.get(n).re(), weights.get(n).im()));
    }
    return json;
  }

  private static JsonElement direction(Direction direction) {
    return Json.numbers(direction.thetaDeg(), direction.phiDeg());
  }

  /** One fault, with the values that its kind has. */
  public static JsonObject fault(Fault fault) {
    var json = new JsonObject();
    Fault.Kind kind = fault.kind();
    json.addProperty("element", fault.index() + 1);
    json.addProperty("kind", kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    if (kind != Fault.Kind.STUCK_PHASE) {
      json.add("amplitude", Json.number(fault.amplitude()));
    }
    if (kind == Fault.Kind.STUCK || kind == Fault.Kind.STUCK_PHASE) {
      json.add("phaseDeg", Json.number(fault.phaseDeg()));
    }
    return json;
  }

  private static JsonElement nullConstraint(NullConstraint constraint) {
    var json = new JsonObject();
    json.add("fromDeg", direction(constraint.from()));
    json.add("toDeg", direction(constraint.to()));
    json.add("depthDb", Json.number(constraint.depthDb()));
    return json;
  }

  private static JsonElement widths(Beam.Widths widths) {
    var json = new JsonObject();
    json.add("fnbwDeg", Json.number(widths.firstNullDeg()));
    json.add("hpbwDeg", Json.number(widths.halfPowerDeg()));
    return json;
  }

  private static JsonElement spread(Spread spread) {
    var json = new JsonObject();
    json.add("amplitudeDb", Json.number(spread.tolerances().amplitudeDb()));
    json.add("phaseDeg", Json.number(spread.tolerances().phaseDeg()));
    json.addProperty("trials", spread.trials());
    json.add("maskDb", spread.maskDb().map(ResultJson::range).orElse(JsonNull.INSTANCE));
    json.add("nullDepthsDb", Json.array(spread.nullDepthsDb(), ResultJson::range));
    return json;
  }

  private static JsonElement range(Spread.Range range) {
    var json = new JsonObject();
    json.add("p5", Json.number(range.p5()));
    json.add("median", Json.number(range.median()));
    json.add("p95", Json.number(range.p95()));
    return json;
  }
}

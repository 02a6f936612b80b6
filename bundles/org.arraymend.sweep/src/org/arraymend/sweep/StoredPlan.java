package org.arraymend.sweep;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Function;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Quantization;
import org.arraymend.engine.Method;
import org.arraymend.report.Json;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultJson;
import org.arraymend.report.SettingColumns;

/** A plan as it stands in a journal's header. Every later release must read these names. */
final class StoredPlan {
  private StoredPlan() {}

  static JsonObject toJson(SweepPlan plan) {
    var json = new JsonObject();
    json.addProperty("title", plan.origin().title());
    json.addProperty("command", plan.origin().command());
    json.add("inputs", Json.strings(plan.origin().inputs().stream().map(Path::toString).toList()));
    json.add("spec", toJson(plan.spec()));
    json.add("positions", Json.array(plan.positions(), p -> Json.numbers(p.x(), p.y(), p.z())));
    json.add("deadAlready", Json.integers(plan.deadAlready()));
    json.add("candidates", Json.integers(plan.candidates()));
    Quantization grid = plan.settings().grid();
    json.addProperty("phaseBits", grid.phaseBits());
    json.addProperty("attenuatorStepDb", grid.attenuatorStepDb());
    json.addProperty("attenuatorRangeDb", grid.attenuatorRangeDb());
    json.addProperty("amplitudeBits", plan.settings().amplitudeBits());
    json.addProperty("channels", plan.settings().channels());
    if (!plan.aim().ofRelease10()) {
      json.addProperty("goal", plan.aim().goal());
    }
    plan.aim().mask().ifPresent(name -> json.addProperty("mask", name));
    json.addProperty("holdsRegion", plan.holdsRegion());
    json.addProperty("beamwidthDeg", plan.beamwidthDeg());
    json.add("targetDb", Json.number(plan.targetDb()));
    json.add("specifiedDb", Json.number(plan.specifiedDb()));
    ResultJson.addMethod(json, plan.method());
    plan.method().evaluations().ifPresent(budget -> json.addProperty("budget", budget));
    json.add("warnings", Json.strings(plan.warnings()));
    return json;
  }

  static JsonObject toJson(SweepSpec spec) {
    var json = new JsonObject();
    switch (spec.cases()) {
      case Cases.EverySet(int failures) -> json.addProperty("failures", failures);
      case Cases.Random(long count, List<Double> rates) -> {
        json.addProperty("random", count);
        json.add("rates", Json.array(rates, rate -> Json.number(rate.doubleValue())));
      }
    }
    json.add("maskDb", Json.number(spec.specification().maskDb()));
    json.add("beamwidthDeg", Json.number(spec.specification().beamwidthDeg()));
    json.add("eirpLossDb", Json.number(spec.specification().eirpLossDb()));
    json.addProperty("lookupTable", spec.lookupTable());
    return json;
  }

  static SweepPlan fromJson(JsonObject json) {
    return new SweepPlan(
        new Origin(
            json.get("title").getAsString(),
            json.get("command").getAsString(),
            list(json, "inputs", name -> Path.of(name.getAsString()))),
        spec(json.getAsJsonObject("spec")),
        list(json, "positions", StoredPlan::position),
        list(json, "deadAlready", JsonElement::getAsInt),
        list(json, "candidates", JsonElement::getAsInt),
        new SettingColumns(
            json.getAsJsonArray("positions").size(),
            countOrZero(json, "channels"),
            new Quantization(
                json.get("phaseBits").getAsInt(),
                json.get("attenuatorStepDb").getAsDouble(),
                json.get("attenuatorRangeDb").getAsDouble()),
            countOrZero(json, "amplitudeBits")),
        aim(json),
        json.get("holdsRegion").getAsBoolean(),
        json.get("beamwidthDeg").getAsDouble(),
        optional(json, "targetDb"),
        optional(json, "specifiedDb"),
        method(json),
        list(json, "warnings", JsonElement::getAsString));
  }

  private static Aim aim(JsonObject json) {
    return json.has("goal")
        ? new Aim(
            json.get("goal").getAsString(),
            json.has("mask") ? Optional.of(json.get("mask").getAsString()) : Optional.empty(),
            false)
        : Aim.inRelease10(json.get("holdsRegion").getAsBoolean());
  }

  private static int countOrZero(JsonObject json, String name) {
    return json.has(name) ? json.get(name).getAsInt() : 0;
  }

  private static SweepSpec spec(JsonObject json) {
    return new SweepSpec(
        json.has("failures")
            ? Cases.everySetOf(json.get("failures").getAsInt())
            : Cases.random(
                json.get("random").getAsLong(), list(json, "rates", JsonElement::getAsDouble)),
        new Specification(
            optional(json, "maskDb"), optional(json, "beamwidthDeg"), optional(json, "eirpLossDb")),
        json.get("lookupTable").getAsBoolean());
  }

  private static Method method(JsonObject json) {
    return new Method(
        json.get("optimizer").getAsString(),
        texts(json, "settings"),
        json.get("objective").getAsString(),
        texts(json, "objectiveSettings"),
        json.get("seed").getAsLong(),
        json.has("budget")
            ? OptionalLong.of(json.get("budget").getAsLong())
            : OptionalLong.empty());
  }

  private static Map<String, String> texts(JsonObject json, String name) {
    Map<String, String> texts = new LinkedHashMap<>();
    json.getAsJsonObject(name).asMap().forEach((key, value) -> texts.put(key, value.getAsString()));
    return texts;
  }

  private static Vector3 position(JsonElement json) {
    JsonArray xyz = json.getAsJsonArray();
    return new Vector3(
        xyz.get(0).getAsDouble(), xyz.get(1).getAsDouble(), xyz.get(2).getAsDouble());
  }

  private static OptionalDouble optional(JsonObject json, String name) {
    JsonElement value = json.get(name);
    return value.isJsonNull() ? OptionalDouble.empty() : OptionalDouble.of(value.getAsDouble());
  }

  private static <T> List<T> list(JsonObject json, String name, Function<JsonElement, T> member) {
    return json.getAsJsonArray(name).asList().stream().map(member).toList();
  }
}

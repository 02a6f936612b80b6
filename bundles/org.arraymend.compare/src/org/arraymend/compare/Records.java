package org.arraymend.compare;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.arraymend.compare.Comparison.Entrant;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.report.Json;

/** What a shard stores, to and from JSON: the terms once, and one line for each run. */
final class Records {
  private Records() {}

  /** Why a run gave no weights, and whether a plug-in is to blame. */
  record Failure(String message, boolean faulty) {}

  static String line(Run run) {
    JsonObject json = ComparisonJson.of(run);
    json.add("curve", Json.array(run.curve(), cost -> Json.number(cost)));
    return json.toString();
  }

  static String line(Failure failure) {
    var json = new JsonObject();
    json.addProperty("failure", failure.message());
    json.addProperty("faulty", failure.faulty());
    return json.toString();
  }

  static void read(String line, Consumer<Run> runs, Consumer<Failure> failures) {
    JsonObject json = JsonParser.parseString(line).getAsJsonObject();
    if (json.has("failure")) {
      failures.accept(
          new Failure(json.get("failure").getAsString(), json.get("faulty").getAsBoolean()));
    } else {
      runs.accept(
          new Run(
              json.get("seed").getAsLong(),
              json.get("maskDb").getAsDouble(),
              figure(json, "marginDb"),
              json.get("evaluations").getAsLong(),
              json.get("seconds").getAsDouble(),
              json.get("redesigned").getAsBoolean(),
              list(json, "shortfalls", JsonElement::getAsString),
              list(json, "curve", JsonElement::getAsDouble)));
    }
  }

  static JsonObject context(Terms terms) {
    JsonObject json = ComparisonJson.of(terms);
    json.add("optimizers", Json.array(terms.entrants(), entrant -> ComparisonJson.of(entrant)));
    return json;
  }

  static Terms terms(JsonObject json) {
    return new Terms(
        list(json, "optimizers", element -> entrant(element.getAsJsonObject())),
        json.get("objective").getAsString(),
        strings(json, "objectiveSettings"),
        json.get("evaluations").getAsLong(),
        json.get("seed").getAsLong(),
        json.get("runs").getAsInt(),
        list(json, "failed", JsonElement::getAsInt),
        json.get("beamwidthDeg").getAsDouble(),
        figure(json, "damagedMaskDb"),
        figure(json, "boundDb"),
        json.get("boundFromRelaxation").getAsBoolean(),
        json.has("damagedMarginDb")
            ? Optional.of(
                new Comparison.Margins(
                    figure(json, "damagedMarginDb"), figure(json, "marginBoundDb")))
            : Optional.empty(),
        list(json, "shortfalls", JsonElement::getAsString),
        list(json, "warnings", JsonElement::getAsString));
  }

  private static Entrant entrant(JsonObject json) {
    return new Entrant(
        json.get("label").getAsString(), json.get("id").getAsString(), strings(json, "settings"));
  }

  private static OptionalDouble figure(JsonObject json, String name) {
    return json.has(name) && !json.get(name).isJsonNull()
        ? OptionalDouble.of(json.get(name).getAsDouble())
        : OptionalDouble.empty();
  }

  private static Map<String, String> strings(JsonObject json, String name) {
    Map<String, String> strings = new LinkedHashMap<>();
    json.getAsJsonObject(name)
        .asMap()
        .forEach((key, value) -> strings.put(key, value.getAsString()));
    return strings;
  }

  private static <T> List<T> list(JsonObject json, String name, Function<JsonElement, T> member) {
    return json.getAsJsonArray(name).asList().stream().map(member).toList();
  }
}

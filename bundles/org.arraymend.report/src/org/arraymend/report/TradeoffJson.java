package org.arraymend.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;

/** A trade-off for scripts: one point for each beamwidth, with its weights. */
public final class TradeoffJson {
  private TradeoffJson() {}

  public static JsonObject of(Tradeoff tradeoff) {
    Result first = tradeoff.results().getFirst();
    JsonObject json = ResultJson.describe(tradeoff.job().problem());
    json.add("points", Json.array(tradeoff.results(), TradeoffJson::point));
    ResultJson.addMethod(json, first.job().method());
    json.addProperty("stoppedEarly", tradeoff.stoppedEarly());
    json.add(
        "warnings",
        Json.strings(
            tradeoff.results().stream().flatMap(r -> r.warnings().stream()).distinct().toList()));
    json.add("plugins", Json.strings(first.plugins()));
    json.add("seconds", Json.number(tradeoff.seconds()));
    return json;
  }

  private static JsonElement point(Result result) {
    var json = new JsonObject();
    json.add("beamwidthDeg", Json.number(result.job().problem().region().widthDeg()));
    json.addProperty("goalMet", result.goalMet());
    json.add("damagedMaskDb", Json.number(result.damaged().figures().maskDb()));
    json.add(
        "corrected",
        result.correction().<JsonElement>map(ResultJson::corrected).orElse(JsonNull.INSTANCE));
    ResultJson.addProof(json, result.correction().map(Correction::proof));
    json.add("shortfalls", Json.strings(result.shortfalls()));
    return json;
  }
}

package org.arraymend.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.arraymend.report.Json;
import org.arraymend.report.ResultJson;
import org.arraymend.store.shard.Shard;
import org.arraymend.sweep.CaseResult.Status;

/** A sweep's summary for scripts. The rows themselves are in results.csv. */
public final class SweepJson {
  private SweepJson() {}

  public static JsonObject of(SweepSummary summary) {
    SweepPlan plan = summary.plan();
    JsonObject json = Json.document();
    json.addProperty("elements", plan.positions().size());
    json.addProperty("shard", summary.shard().toString());
    json.addProperty("cases", summary.cases());
    json.addProperty("planned", summary.planned());
    json.addProperty("resumed", summary.resumed());
    json.addProperty("complete", summary.shard().equals(Shard.WHOLE) && !summary.stoppedEarly());
    json.addProperty("stoppedEarly", summary.stoppedEarly());
    json.addProperty("goal", plan.aim().goal());
    json.add("specification", specification(plan));
    json.add("groups", Json.array(summary.groups(), group -> group(plan, group)));
    json.add("critical", Json.array(summary.critical(), SweepJson::element));
    json.add("worst", Json.array(summary.worst(), SweepJson::row));
    ResultJson.addMethod(json, plan.method());
    json.add("warnings", Json.strings(SweepText.remarks(summary)));
    json.add("seconds", Json.number(summary.seconds()));
    return json;
  }

  private static JsonElement specification(SweepPlan plan) {
    var json = new JsonObject();
    json.add("maskDb", Json.number(plan.specifiedDb()));
    json.add("beamwidthDeg", Json.number(plan.spec().specification().beamwidthDeg()));
    json.add("eirpLossDb", Json.number(plan.spec().specification().eirpLossDb()));
    return json;
  }

  private static JsonElement group(SweepPlan plan, Group group) {
    var json = new JsonObject();
    json.add("rate", Json.number(group.rate()));
    json.addProperty("cases", group.cases());
    for (Status status : Status.values()) {
      json.addProperty(status.word(), group.count(status));
    }
    json.add("damagedMeetSpec", share(group.before()));
    json.add("correctedMeetSpec", share(group.after()));
    for (Group.Figure figure : Stream.of(Group.Figure.values()).filter(plan::has).toList()) {
      var percentiles = new JsonObject();
      for (int percent : Distribution.PERCENTS) {
        percentiles.add(
            Distribution.nameOf(percent),
            Json.number(group.distribution(figure).percentile(percent)));
      }
      json.add(figure.key(), percentiles);
    }
    return json;
  }

  private static JsonElement share(Share share) {
    var json = new JsonObject();
    json.addProperty("cases", share.met());
    json.add("share", Json.number(share.value()));
    json.add("interval", Json.numbers(share.low(), share.high()));
    return json;
  }

  private static JsonElement element(Criticality element) {
    var json = new JsonObject();
    json.addProperty("element", element.element() + 1);
    json.addProperty("cases", element.cases());
    json.addProperty("goalMissed", element.goalMissed());
    json.addProperty("specMissed", element.specificationMissed());
    json.add("meanDamagedMaskDb", Json.number(element.damagedMaskDb()));
    json.add("meanCorrectedMaskDb", Json.number(element.correctedMaskDb()));
    element.marginDb().ifPresent(margin -> json.add("meanCorrectedMarginDb", Json.number(margin)));
    json.add("meanBeamwidthDeg", Json.number(element.beamwidthDeg()));
    return json;
  }

  private static JsonElement row(Row row) {
    var json = new JsonObject();
    json.addProperty("case", row.index() + 1);
    json.add("failed", Json.integers(row.failedNumbers()));
    json.addProperty("status", row.result().status().word());
    json.add("beamwidthDeg", Json.number(row.result().beamwidthDeg()));
    json.add("correctedMaskDb", Json.number(row.result().corrected().maskDb()));
    row.result()
        .corrected()
        .marginDb()
        .ifPresent(margin -> json.add("correctedMarginDb", Json.number(margin)));
    json.addProperty("note", row.result().note());
    return json;
  }
}

package org.arraymend.diagnosis;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Stream;
import org.arraymend.core.Decibels;
import org.arraymend.core.Vector3;
import org.arraymend.core.problem.Fault;
import org.arraymend.report.Json;
import org.arraymend.report.ResultJson;

/** A diagnosis for scripts, with elements numbered from 1. */
public final class DiagnosisJson {
  private DiagnosisJson() {}

  /** The warnings are the notes on the input, and then the doubts. */
  public static JsonObject of(Diagnosis diagnosis, List<String> notes, double seconds) {
    JsonObject json = Json.document();
    json.add("failed", numbers(diagnosis.faulty()));
    json.add("findings", Json.array(diagnosis.findings(), DiagnosisJson::finding));
    json.addProperty("samples", diagnosis.samples());
    json.addProperty("hasPhase", diagnosis.hasPhase());
    json.addProperty("nearField", diagnosis.isNear());
    Vector3 offset = diagnosis.offset();
    json.add("offset", Json.numbers(offset.x(), offset.y(), offset.z()));
    json.add("residualDb", Json.number(diagnosis.residualDb()));
    json.add("healthyResidualDb", Json.number(diagnosis.healthyResidualDb()));
    json.addProperty("conclusive", diagnosis.isConclusive());
    json.add("alternatives", Json.array(diagnosis.alternatives(), DiagnosisJson::numbers));
    json.add("channels", Json.array(diagnosis.calibration().channels(), DiagnosisJson::channel));
    json.add("unseen", numbers(diagnosis.unseen()));
    json.add(
        "warnings",
        Json.strings(Stream.concat(notes.stream(), diagnosis.doubts().stream()).toList()));
    json.add("seconds", Json.number(seconds));
    return json;
  }

  private static JsonObject finding(Finding finding) {
    JsonObject json = ResultJson.fault(finding.fault());
    if (finding.fault().kind() != Fault.Kind.DEAD) {
      json.add("gainDb", Json.number(Decibels.ofField(finding.gain().abs())));
      json.add("phaseErrorDeg", Json.number(finding.gain().phaseDeg()));
    }
    json.addProperty("certain", finding.certain());
    return json;
  }

  private static JsonObject channel(ChannelGain channel) {
    var json = new JsonObject();
    json.addProperty("element", channel.index() + 1);
    json.add("gainDb", Json.number(channel.gainDb()));
    json.add("phaseDeg", Json.number(channel.gain().phaseDeg()));
    json.add("uncertaintyDb", Json.number(channel.uncertaintyDb()));
    json.add("uncertaintyDeg", Json.number(channel.uncertaintyDeg()));
    return json;
  }

  private static JsonArray numbers(List<Integer> indices) {
    return Json.integers(indices.stream().map(index -> index + 1).toList());
  }
}

package org.arraymend.compare;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.function.Function;
import org.arraymend.compare.Comparison.CurvePoint;
import org.arraymend.compare.Comparison.Entrant;
import org.arraymend.compare.Comparison.PairTest;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Summary;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.report.Json;

/** A comparison for scripts. */
public final class ComparisonJson {
  private ComparisonJson() {}

  public static JsonObject of(Comparison comparison) {
    JsonObject json = Json.document();
    of(comparison.terms()).asMap().forEach(json::add);
    json.addProperty("complete", comparison.complete());
    json.addProperty("stoppedEarly", comparison.stoppedEarly());
    json.add("seconds", Json.number(comparison.seconds()));
    json.add(
        "optimizers",
        Json.array(
            comparison.terms().entrants(),
            entrant -> {
              int index = comparison.terms().entrants().indexOf(entrant);
              return standing(entrant, comparison.standings().get(index));
            }));
    json.add("kruskalWallisP", Json.number(comparison.overallP()));
    json.add("tests", Json.array(comparison.pairs(), ComparisonJson::test));
    return json;
  }

  /** Without the entrants. */
  static JsonObject of(Terms terms) {
    var json = new JsonObject();
    json.add("failed", Json.integers(terms.failed()));
    json.add("beamwidthDeg", Json.number(terms.beamwidthDeg()));
    json.add("damagedMaskDb", Json.number(terms.damagedMaskDb()));
    json.add("boundDb", Json.number(terms.boundDb()));
    json.addProperty("boundFromRelaxation", terms.boundFromRelaxation());
    terms
        .margins()
        .ifPresent(
            margins -> {
              json.add("damagedMarginDb", Json.number(margins.damagedDb()));
              json.add("marginBoundDb", Json.number(margins.boundDb()));
            });
    json.addProperty("objective", terms.objective());
    json.add("objectiveSettings", Json.strings(terms.objectiveSettings()));
    json.addProperty("evaluations", terms.evaluations());
    json.addProperty("seed", terms.firstSeed());
    json.addProperty("runs", terms.runs());
    json.add("shortfalls", Json.strings(terms.shortfalls()));
    json.add("warnings", Json.strings(terms.warnings()));
    return json;
  }

  static JsonObject of(Entrant entrant) {
    var json = new JsonObject();
    json.addProperty("id", entrant.optimizer());
    json.addProperty("label", entrant.label());
    json.add("settings", Json.strings(entrant.settings()));
    return json;
  }

  /** Without its curve. */
  static JsonObject of(Run run) {
    var json = new JsonObject();
    json.addProperty("seed", run.seed());
    json.add("maskDb", Json.number(run.maskDb()));
    run.marginDb().ifPresent(margin -> json.add("marginDb", Json.number(margin)));
    json.addProperty("evaluations", run.evaluations());
    json.add("seconds", Json.number(run.seconds()));
    json.addProperty("redesigned", run.redesigned());
    json.add("shortfalls", Json.strings(run.shortfalls()));
    return json;
  }

  private static JsonObject standing(Entrant entrant, Standing standing) {
    JsonObject json = of(entrant);
    json.add(
        "maskDb",
        standing.maskDb().<JsonElement>map(ComparisonJson::summary).orElse(JsonNull.INSTANCE));
    standing.marginDb().ifPresent(margins -> json.add("marginDb", summary(margins)));
    json.add("gapDb", Json.number(standing.gapDb()));
    json.add("medianSeconds", Json.number(standing.medianSeconds()));
    json.add("errors", Json.strings(standing.failures()));
    json.add("runs", Json.array(standing.runs(), run -> of(run)));
    var curve = new JsonObject();
    curve.add("evaluations", column(standing, CurvePoint::evaluations));
    curve.add("lowerQuartile", column(standing, point -> point.cost().lowerQuartile()));
    curve.add("median", column(standing, point -> point.cost().median()));
    curve.add("upperQuartile", column(standing, point -> point.cost().upperQuartile()));
    json.add("convergence", curve);
    return json;
  }

  private static JsonElement column(Standing standing, Function<CurvePoint, Number> value) {
    return Json.array(standing.curve(), point -> new JsonPrimitive(value.apply(point)));
  }

  private static JsonObject summary(Summary summary) {
    var json = new JsonObject();
    json.add("best", Json.number(summary.best()));
    json.add("lowerQuartile", Json.number(summary.lowerQuartile()));
    json.add("median", Json.number(summary.median()));
    json.add("upperQuartile", Json.number(summary.upperQuartile()));
    json.add("worst", Json.number(summary.worst()));
    json.add("mean", Json.number(summary.mean()));
    json.add("deviation", Json.number(summary.deviation()));
    return json;
  }

  private static JsonObject test(PairTest test) {
    var json = new JsonObject();
    json.addProperty("first", test.first());
    json.addProperty("second", test.second());
    json.add("firstWins", Json.number(test.firstWins()));
    json.add("p", Json.number(test.p()));
    json.add("adjustedP", Json.number(test.adjustedP()));
    json.add(
        "winner", test.winner().<JsonElement>map(JsonPrimitive::new).orElse(JsonNull.INSTANCE));
    return json;
  }
}

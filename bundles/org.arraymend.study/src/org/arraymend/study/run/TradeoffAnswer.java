package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.arraymend.engine.Result;
import org.arraymend.engine.Tradeoff;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.ResultText;
import org.arraymend.report.TradeoffFiles;
import org.arraymend.report.TradeoffJson;
import org.arraymend.report.TradeoffText;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.study.Expected;

/** The answer of a trade-off. A width at which the constraints cannot hold is part of it. */
public record TradeoffAnswer(Tradeoff tradeoff) implements Answer {
  @Override
  public String text(Angles angles) {
    return TradeoffText.of(tradeoff, angles);
  }

  @Override
  public JsonObject json() {
    return TradeoffJson.of(tradeoff);
  }

  @Override
  public Map<String, String> files(Angles angles) {
    return TradeoffFiles.of(tradeoff);
  }

  @Override
  public Map<String, String> report(Angles angles, Origin origin, List<String> missed) {
    return HtmlReport.of(tradeoff, angles, origin, missed);
  }

  @Override
  public boolean stoppedEarly() {
    return tradeoff.stoppedEarly();
  }

  @Override
  public String brief() {
    List<Result> results = tradeoff.results();
    return "%s, %s to %s%s"
        .formatted(
            Numbers.count(results.size(), "beamwidth"),
            widthOf(results.getFirst()),
            widthOf(results.getLast()),
            tradeoff.stoppedEarly() ? ", stopped early" : "");
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (Result result : tradeoff.results()) {
      warnings.addAll(result.warnings());
      result.shortfalls().forEach(text -> warnings.add("At " + widthOf(result) + ": " + text));
    }
    return warnings.stream().distinct().toList();
  }

  @Override
  public List<String> shortfalls() {
    if (stoppedEarly()) {
      return List.of("The trade-off was stopped before all of its beamwidths were done.");
    }
    return tradeoff.results().stream().anyMatch(Result::goalMet)
        ? List.of()
        : List.of("The constraints hold at none of the beamwidths.");
  }

  @Override
  public List<Reading> readings(Expected expected) {
    List<Reading> readings = new ArrayList<>();
    for (Result result : tradeoff.results()) {
      for (Reading reading : new ResultAnswer(result).readings(expected)) {
        readings.add(reading.within("at " + widthOf(result)));
      }
    }
    if (tradeoff.stoppedEarly()) {
      readings.add(Reading.UNFINISHED);
    }
    return readings;
  }

  private static String widthOf(Result result) {
    return ResultText.region(result.job().problem().region());
  }
}

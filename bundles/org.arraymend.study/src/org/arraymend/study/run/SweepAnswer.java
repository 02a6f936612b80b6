package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.arraymend.model.FigureKind;
import org.arraymend.model.StateKind;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.study.Expected;
import org.arraymend.sweep.CaseResult.Status;
import org.arraymend.sweep.Distribution;
import org.arraymend.sweep.Group;
import org.arraymend.sweep.SweepJson;
import org.arraymend.sweep.SweepSummary;
import org.arraymend.sweep.SweepText;

/** The answer of a sweep. Expectations are held against every case, and each rate's yield. */
public record SweepAnswer(SweepSummary summary) implements Answer {
  @Override
  public String text(Angles angles) {
    return SweepText.of(summary);
  }

  @Override
  public JsonObject json() {
    return SweepJson.of(summary);
  }

  @Override
  public Map<String, String> files(Angles angles) {
    return Map.of();
  }

  @Override
  public List<String> storedFiles() {
    return summary.tables();
  }

  @Override
  public Map<String, String> report(Angles angles, Origin origin, List<String> missed) {
    return HtmlReport.of(summary, angles, missed);
  }

  @Override
  public boolean stoppedEarly() {
    return summary.stoppedEarly();
  }

  @Override
  public String brief() {
    long met = summary.groups().stream().mapToLong(group -> group.after().met()).sum();
    return met + " of " + Numbers.count(summary.cases(), "case") + " within the specification";
  }

  @Override
  public List<String> warnings() {
    return SweepText.remarks(summary);
  }

  /** A case that misses the goal is a finding, and no failure of the sweep. */
  @Override
  public List<String> shortfalls() {
    return summary.stoppedEarly() ? List.of("The sweep is unfinished.") : List.of();
  }

  @Override
  public List<String> faults() {
    long errors = summary.count(Status.ERROR);
    return errors > 0
        ? List.of("A plug-in failed in " + Numbers.count(errors, "case") + ".")
        : List.of();
  }

  @Override
  public List<Reading> readings(Expected expected) {
    if (summary.stoppedEarly()) {
      return List.of(Reading.UNFINISHED);
    }
    List<Reading> readings = new ArrayList<>();
    for (Group group : summary.groups()) {
      for (Reading reading : readings(expected, group)) {
        readings.add(group.rate().isPresent() ? reading.within(SweepText.name(group)) : reading);
      }
    }
    return readings;
  }

  private static List<Reading> readings(Expected expected, Group group) {
    boolean damaged = expected.state() == StateKind.DAMAGED;
    if (expected.figure() == FigureKind.YIELD) {
      double share = (damaged ? group.before() : group.after()).value();
      return List.of(new Reading("", OptionalDouble.of(share)));
    }
    Distribution values =
        group.distribution(
            switch (expected.figure()) {
              case SLL_DB -> damaged ? Group.Figure.DAMAGED_SLL : Group.Figure.CORRECTED_SLL;
              case MARGIN_DB ->
                  damaged ? Group.Figure.DAMAGED_MARGIN : Group.Figure.CORRECTED_MARGIN;
              case EIRP_DB -> Group.Figure.CORRECTED_EIRP;
              case BEAMWIDTH_DEG -> Group.Figure.BEAMWIDTH;
              default -> damaged ? Group.Figure.DAMAGED_MASK : Group.Figure.CORRECTED_MASK;
            });
    long without = group.cases() - values.count();
    return without > 0
        ? List.of(new Reading("in " + Numbers.count(without, "case"), OptionalDouble.empty()))
        : List.of(
            new Reading("the lowest case", values.percentile(0)),
            new Reading("the highest case", values.percentile(100)));
  }
}

package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.arraymend.compare.Comparison;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Summary;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.compare.ComparisonFiles;
import org.arraymend.compare.ComparisonJson;
import org.arraymend.compare.ComparisonText;
import org.arraymend.model.FigureKind;
import org.arraymend.model.StateKind;
import org.arraymend.report.Angles;
import org.arraymend.report.Numbers;
import org.arraymend.report.Origin;
import org.arraymend.report.html.HtmlReport;
import org.arraymend.study.Expected;

/** The answer of a comparison. Expectations are held against each optimizer's median. */
public record ComparisonAnswer(Comparison comparison) implements Answer {
  @Override
  public String text(Angles angles) {
    return ComparisonText.of(comparison);
  }

  @Override
  public JsonObject json() {
    return ComparisonJson.of(comparison);
  }

  @Override
  public Map<String, String> files(Angles angles) {
    return ComparisonFiles.of(comparison);
  }

  @Override
  public Map<String, String> report(Angles angles, Origin origin, List<String> missed) {
    return HtmlReport.of(comparison, angles, origin, missed);
  }

  @Override
  public boolean stoppedEarly() {
    return comparison.stoppedEarly();
  }

  @Override
  public String brief() {
    return "%s, %s each"
        .formatted(
            Numbers.count(comparison.standings().size(), "optimizer"),
            Numbers.count(comparison.terms().runs(), "run"));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(comparison.terms().warnings());
    warnings.addAll(failures(false));
    return warnings;
  }

  @Override
  public List<String> shortfalls() {
    List<String> shortfalls = new ArrayList<>(comparison.terms().shortfalls());
    if (comparison.stoppedEarly()) {
      shortfalls.add("The comparison was stopped before all of its runs were done.");
    } else if (comparison.complete() && !comparison.hasRuns()) {
      shortfalls.add("No optimizer gave weights.");
    }
    return shortfalls;
  }

  @Override
  public List<String> faults() {
    return failures(true);
  }

  @Override
  public List<Reading> readings(Expected expected) {
    Terms terms = comparison.terms();
    boolean ofMargin = expected.figure() == FigureKind.MARGIN_DB;
    if (!comparison.complete()) {
      return List.of(Reading.UNFINISHED);
    } else if (expected.state() == StateKind.DAMAGED) {
      OptionalDouble margin =
          terms.margins().map(Comparison.Margins::damagedDb).orElse(OptionalDouble.empty());
      return List.of(new Reading("", ofMargin ? margin : terms.damagedMaskDb()));
    } else if (expected.figure() == FigureKind.MARGIN_BOUND_DB) {
      return List.of(
          new Reading(
              "", terms.margins().map(Comparison.Margins::boundDb).orElse(OptionalDouble.empty())));
    } else if (expected.figure() == FigureKind.BOUND_DB) {
      return List.of(new Reading("", terms.boundDb()));
    } else if (expected.figure() == FigureKind.BEAMWIDTH_DEG) {
      return List.of(new Reading("", OptionalDouble.of(terms.beamwidthDeg())));
    }
    return IntStream.range(0, comparison.standings().size())
        .filter(place -> expected.contender().orElse(place) == place)
        .mapToObj(comparison.standings()::get)
        .map(
            standing ->
                new Reading(
                    standing.label(),
                    expected.figure() == FigureKind.GAP_DB
                        ? standing.gapDb()
                        : (ofMargin ? standing.marginDb() : standing.maskDb())
                            .stream().mapToDouble(Summary::median).findAny()))
        .toList();
  }

  private List<String> failures(boolean faulty) {
    return comparison.standings().stream()
        .filter(standing -> standing.faulty() == faulty)
        .map(Standing::failures)
        .flatMap(List::stream)
        .toList();
  }
}

package org.arraymend.compare;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.arraymend.compare.Comparison.CurvePoint;
import org.arraymend.compare.Comparison.PairTest;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Summary;
import org.arraymend.formats.Csv;
import org.arraymend.report.Json;

/** A comparison's tables and its JSON. Only summary.csv and the JSON hold times, which vary. */
public final class ComparisonFiles {
  private static final List<String> SUMMARY =
      List.of("best", "lower_quartile", "median", "upper_quartile", "worst", "mean", "deviation");

  /** The names of the tables. */
  public static final List<String> TABLES =
      List.of("results.csv", "summary.csv", "convergence.csv", "tests.csv");

  private ComparisonFiles() {}

  /** The texts by file name. */
  public static Map<String, String> of(Comparison comparison) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("results.csv", results(comparison));
    files.put("summary.csv", summary(comparison));
    files.put("convergence.csv", curves(comparison));
    files.put("tests.csv", tests(comparison));
    files.put("result.json", Json.text(ComparisonJson.of(comparison)));
    return files;
  }

  private static String results(Comparison comparison) {
    Optional<OptionalDouble> marginBound =
        comparison.terms().margins().map(Comparison.Margins::boundDb);
    var text =
        new StringBuilder(
            line(
                List.of("optimizer", "seed", "mask_db", "bound_db", "evaluations", "shortfalls"),
                marginBound.isPresent() ? List.of("margin_db", "margin_bound_db") : List.of()));
    for (Standing standing : comparison.standings()) {
      for (Run run : standing.runs()) {
        text.append(
            line(
                List.of(
                    standing.label(),
                    run.seed(),
                    run.maskDb(),
                    run.redesigned() ? OptionalDouble.empty() : comparison.terms().boundDb(),
                    run.evaluations(),
                    String.join(" ", run.shortfalls())),
                marginBound.isPresent() ? List.of(run.marginDb(), marginBound.get()) : List.of()));
      }
    }
    return text.toString();
  }

  private static String summary(Comparison comparison) {
    boolean masked = comparison.terms().margins().isPresent();
    var text =
        new StringBuilder(
            line(
                List.of("optimizer", "runs", "runs_within_constraints"),
                SUMMARY.stream().map(name -> name + "_db").toList(),
                List.of("gap_db", "median_seconds", "errors"),
                masked ? SUMMARY.stream().map(name -> name + "_margin_db").toList() : List.of()));
    for (Standing standing : comparison.standings()) {
      text.append(
          line(
              List.of(standing.label(), standing.runs().size(), standing.runsWithinConstraints()),
              cells(standing.maskDb()),
              List.of(
                  standing.gapDb(),
                  standing.medianSeconds(),
                  String.join(" ", standing.failures())),
              masked ? cells(standing.marginDb()) : List.of()));
    }
    return text.toString();
  }

  private static String curves(Comparison comparison) {
    var text = new StringBuilder(line(List.of("optimizer", "evaluations"), SUMMARY));
    for (Standing standing : comparison.standings()) {
      for (CurvePoint point : standing.curve()) {
        text.append(
            line(List.of(standing.label(), point.evaluations()), cells(Optional.of(point.cost()))));
      }
    }
    return text.toString();
  }

  private static String tests(Comparison comparison) {
    var text =
        new StringBuilder(Csv.line("first", "second", "first_wins", "p", "adjusted_p", "winner"));
    for (PairTest test : comparison.pairs()) {
      text.append(
          Csv.line(
              test.first(),
              test.second(),
              test.firstWins(),
              test.p(),
              test.adjustedP(),
              test.winner().orElse("")));
    }
    return text.toString();
  }

  private static List<?> cells(Optional<Summary> summary) {
    if (summary.isEmpty()) {
      return Collections.nCopies(SUMMARY.size(), "");
    }
    Summary s = summary.get();
    return List.of(
        s.best(),
        s.lowerQuartile(),
        s.median(),
        s.upperQuartile(),
        s.worst(),
        s.mean(),
        s.deviation());
  }

  private static String line(List<?>... parts) {
    return Csv.line(Stream.of(parts).flatMap(List::stream).toArray());
  }
}

package org.arraymend.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.arraymend.compare.Comparison.PairTest;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Summary;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;
import org.hipparchus.util.CombinatoricsUtils;

/** A comparison for people. */
public final class ComparisonText {
  /** More pairs than those of six optimizers are left to the files. */
  private static final int MOST_PAIRS_SHOWN = 15;

  private ComparisonText() {}

  public static String of(Comparison comparison) {
    var text = new StringBuilder(heading(comparison)).append("\n\n").append(standings(comparison));
    int pairs = comparison.pairs().size();
    if (pairs > 0 && pairs <= MOST_PAIRS_SHOWN) {
      text.append('\n').append(tests(comparison));
    }
    List<String> notes = notes(comparison);
    if (!notes.isEmpty()) {
      text.append('\n');
      notes.forEach(note -> text.append(TextTable.printable(note)).append('\n'));
    }
    return text.toString();
  }

  /** Two lines on what all runs have in common. */
  public static String heading(Comparison comparison) {
    Terms terms = comparison.terms();
    OptionalDouble bound = terms.margins().map(Comparison.Margins::boundDb).orElse(terms.boundDb());
    return String.format(
        Locale.ROOT,
        "%s of each from seed %d, with %,d evaluations of the objective '%s'.\n"
            + "%s %s dB uncorrected; %s.",
        Numbers.count(terms.runs(), "run"),
        terms.firstSeed(),
        terms.evaluations(),
        TextTable.printable(terms.objective()),
        terms.margins().isPresent()
            ? "Levels are margins under the mask, and more is better:"
            : "Beamwidth " + Numbers.figure(terms.beamwidthDeg()) + "°; mask level",
        Numbers.figure(
            terms.margins().map(Comparison.Margins::damagedDb).orElse(terms.damagedMaskDb())),
        bound.isEmpty()
            ? "no bound"
            : "bound "
                + Numbers.figure(bound)
                + (terms.boundFromRelaxation() ? " dB, from a relaxation" : " dB"));
  }

  /** One row for each optimizer. Levels are mask levels in dB, or margins under a mask. */
  public static TextTable standings(Comparison comparison) {
    var table =
        new TextTable(
            "Optimizer",
            "Runs",
            "Feasible",
            "Best dB",
            "Median dB",
            "Worst dB",
            "IQR dB",
            "Gap dB",
            "Seconds",
            "Beats");
    for (Standing standing : comparison.standings()) {
      Optional<String> self = Optional.of(standing.label());
      table.row(
          standing.label(),
          String.valueOf(standing.runs().size()),
          String.valueOf(standing.runsWithinConstraints()),
          level(standing, Summary::best),
          level(standing, Summary::median),
          level(standing, Summary::worst),
          level(standing, summary -> summary.upperQuartile() - summary.lowerQuartile()),
          Numbers.figure(standing.gapDb()),
          Numbers.fixed(standing.medianSeconds().orElse(Double.NaN), 3),
          String.valueOf(comparison.pairs().stream().filter(p -> p.winner().equals(self)).count()));
    }
    return table;
  }

  /** One row for each pair. */
  public static TextTable tests(Comparison comparison) {
    var table =
        new TextTable("First", "Second", "First wins", "p", "Holm p", "Lower").leftColumns(2);
    for (PairTest test : comparison.pairs()) {
      table.row(
          test.first(),
          test.second(),
          Numbers.fixed(100 * test.firstWins(), 0) + "%",
          probability(test.p()),
          probability(test.adjustedP()),
          test.winner().orElse("undecided"));
    }
    return table;
  }

  /** Sentences on how to read the tables. Failures and the terms' warnings are not among them. */
  public static List<String> notes(Comparison comparison) {
    List<String> notes = new ArrayList<>();
    if (comparison.overallP().isPresent()) {
      notes.add(
          "Beats counts the optimizers with higher levels by the Mann-Whitney test, at a"
              + " Holm-adjusted p under "
              + Comparison.SIGNIFICANCE
              + ". Kruskal-Wallis p over all: "
              + probability(comparison.overallP().getAsDouble())
              + ".");
      if (comparison.pairs().stream().allMatch(p -> p.winner().isEmpty())
          && tooFewRuns(comparison)) {
        notes.add("So few runs can hardly show a difference among so many pairs: run more.");
      }
    }
    for (Standing standing : comparison.standings()) {
      if (standing.runs().stream().anyMatch(Run::redesigned)) {
        notes.add(
            "'" + standing.label() + "' moves elements: a redesign, to which no bound applies.");
      }
    }
    if (comparison.standings().stream()
        .anyMatch(s -> s.runsWithinConstraints() < s.runs().size())) {
      notes.add(
          "A run that is not feasible misses a null or a limit. Its level may lie under the bound,"
              + " and the tests rank it behind every feasible run.");
    }
    if (!comparison.complete()) {
      notes.add(
          comparison.stoppedEarly()
              ? "It was stopped early: these are the runs that had finished."
              : "These are the runs of one shard: 'merge' joins the shards.");
    }
    return notes;
  }

  /** Whether two samples without overlap or ties would still not be significant. */
  private static boolean tooFewRuns(Comparison comparison) {
    int runs = comparison.standings().stream().mapToInt(s -> s.runs().size()).max().orElse(0);
    double leastP = 2 * Math.exp(-CombinatoricsUtils.binomialCoefficientLog(2 * runs, runs));
    return leastP * comparison.pairs().size() >= Comparison.SIGNIFICANCE;
  }

  private static String level(Standing standing, ToDoubleFunction<Summary> figure) {
    return Numbers.figure(
        standing.marginDb().or(standing::maskDb).stream().mapToDouble(figure).findAny());
  }

  private static String probability(double p) {
    return p < 0.001 ? String.format(Locale.ROOT, "%.1e", p) : Numbers.fixed(p, 3);
  }
}

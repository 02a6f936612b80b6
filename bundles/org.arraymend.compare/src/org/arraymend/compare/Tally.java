package org.arraymend.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.arraymend.compare.Comparison.CurvePoint;
import org.arraymend.compare.Comparison.PairTest;
import org.arraymend.compare.Comparison.Run;
import org.arraymend.compare.Comparison.Standing;
import org.arraymend.compare.Comparison.Summary;
import org.arraymend.compare.Comparison.Terms;
import org.arraymend.store.shard.Shard;

/**
 * Gathers the records of tasks into a comparison. Task t is run t / n of contender t mod n, so that
 * every shard, and a comparison that is stopped, has some runs of each.
 */
final class Tally {
  private final Terms terms;
  private final SortedMap<Long, String> records = new TreeMap<>();

  Tally(Terms terms) {
    this.terms = terms;
  }

  /** Returns how many records it then holds. */
  synchronized int add(long task, String record) {
    records.put(task, record);
    return records.size();
  }

  /**
   * {@code allKept} is false where some records are in no journal, so that a merge would miss them.
   */
  synchronized Comparison comparison(Shard shard, boolean allKept) {
    int count = terms.entrants().size();
    int tasks = count * terms.runs();
    List<Standing> standings = IntStream.range(0, count).mapToObj(this::standing).toList();
    List<Standing> tested = standings.stream().filter(s -> s.runs().size() >= 2).toList();
    List<double[]> levels = tested.stream().map(s -> values(s.runs(), Run::rank)).toList();
    return new Comparison(
        terms,
        standings,
        levels.size() >= 2
            ? OptionalDouble.of(Statistics.kruskalWallis(levels))
            : OptionalDouble.empty(),
        pairs(tested, levels),
        allKept && records.size() == tasks,
        !allKept || records.size() < shard.size(tasks),
        Optional.empty());
  }

  private Standing standing(int contender) {
    List<Run> runs = new ArrayList<>();
    List<Records.Failure> failures = new ArrayList<>();
    records.forEach(
        (task, record) -> {
          if (task % terms.entrants().size() == contender) {
            Records.read(record, runs::add, failures::add);
          }
        });
    Optional<Summary> levels = summary(runs, Run::maskDb);
    Optional<Summary> margins =
        summary(
                runs.stream().filter(run -> run.marginDb().isPresent()).toList(),
                run -> -run.marginDb().getAsDouble())
            .map(Summary::negated);
    OptionalDouble gapDb =
        terms.margins().isPresent()
            ? overBound(margins, terms.margins().get().boundDb()).stream()
                .map(gap -> -gap)
                .findAny()
            : overBound(levels, terms.boundDb());
    return new Standing(
        terms.entrants().get(contender).label(),
        List.copyOf(runs),
        levels,
        margins,
        runs.stream().anyMatch(Run::redesigned) ? OptionalDouble.empty() : gapDb,
        summary(runs, Run::seconds).stream().mapToDouble(Summary::median).findAny(),
        curve(runs.stream().filter(run -> !run.curve().isEmpty()).toList()),
        failures.stream().map(Records.Failure::message).distinct().toList(),
        failures.stream().anyMatch(Records.Failure::faulty));
  }

  private static OptionalDouble overBound(Optional<Summary> values, OptionalDouble bound) {
    return values.isPresent() && bound.isPresent()
        ? OptionalDouble.of(values.get().median() - bound.getAsDouble())
        : OptionalDouble.empty();
  }

  private List<CurvePoint> curve(List<Run> runs) {
    List<Long> checkpoints = Checkpoints.of(terms.evaluations());
    List<CurvePoint> curve = new ArrayList<>();
    for (int k = 0; k < checkpoints.size() && !runs.isEmpty(); k++) {
      int index = k;
      double[] costs = values(runs, run -> run.curve().get(index));
      curve.add(new CurvePoint(checkpoints.get(k), Statistics.summary(costs)));
    }
    return List.copyOf(curve);
  }

  private static List<PairTest> pairs(List<Standing> standings, List<double[]> levels) {
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < levels.size(); a++) {
      for (int b = a + 1; b < levels.size(); b++) {
        pairs.add(new int[] {a, b});
      }
    }
    double[] p =
        pairs.stream()
            .mapToDouble(pair -> Statistics.mannWhitney(levels.get(pair[0]), levels.get(pair[1])))
            .toArray();
    double[] adjusted = Statistics.holm(p);
    List<PairTest> tests = new ArrayList<>();
    for (int k = 0; k < p.length; k++) {
      int a = pairs.get(k)[0];
      int b = pairs.get(k)[1];
      double wins = Statistics.winShare(levels.get(a), levels.get(b));
      tests.add(
          new PairTest(
              standings.get(a).label(), standings.get(b).label(), wins, p[k], adjusted[k]));
    }
    return List.copyOf(tests);
  }

  private static Optional<Summary> summary(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.isEmpty()
        ? Optional.empty()
        : Optional.of(Statistics.summary(values(runs, figure)));
  }

  private static double[] values(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).toArray();
  }
}

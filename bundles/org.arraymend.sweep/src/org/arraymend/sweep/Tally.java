package org.arraymend.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.arraymend.engine.Result;
import org.arraymend.store.shard.Shard;
import org.arraymend.sweep.CaseResult.Status;

/** Gathers a sweep's statistics row by row, in memory that does not depend on their number. */
final class Tally {
  private static final int WORST_KEPT = 10;

  private final SweepPlan plan;
  private final CaseList cases;
  private final long startNanos = System.nanoTime();
  private final Map<OptionalDouble, Group> groups = new LinkedHashMap<>();
  private final Map<Integer, Element> elements = new TreeMap<>();
  private final List<Row> worst = new ArrayList<>();
  private final Comparator<Row> worstFirst;

  private static final class Element {
    private final DoubleSummaryStatistics damaged = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics corrected = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics width = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics margin = new DoubleSummaryStatistics();
    private long cases;
    private long goalMissed;
    private long specificationMissed;

    void add(CaseResult result) {
      cases++;
      goalMissed += result.status() == Status.OK ? 0 : 1;
      specificationMissed += result.corrected().meetsSpecification() ? 0 : 1;
      result.damaged().maskDb().ifPresent(damaged);
      result.corrected().marginDb().ifPresent(margin);
      result.corrected().maskDb().ifPresent(corrected);
      result.corrected().maskDb().ifPresent(level -> width.accept(result.beamwidthDeg()));
    }

    Criticality of(int index) {
      return new Criticality(
          index,
          cases,
          goalMissed,
          specificationMissed,
          mean(damaged),
          mean(corrected),
          mean(width),
          mean(margin));
    }

    private static OptionalDouble mean(DoubleSummaryStatistics values) {
      return values.getCount() == 0
          ? OptionalDouble.empty()
          : OptionalDouble.of(values.getAverage());
    }
  }

  Tally(SweepPlan plan) {
    this.plan = plan;
    cases = new CaseList(plan.spec().cases(), plan.candidates(), plan.method().seed());
    plan.candidates().forEach(index -> elements.put(index, new Element()));
    worstFirst =
        Comparator.comparing((Row row) -> row.result().status())
            .thenComparingDouble(row -> plan.cost(row.result()).orElse(0))
            .reversed();
  }

  /** A case with its result. This does not count it. */
  Row row(long index, CaseResult result) {
    List<Integer> failed =
        Stream.concat(plan.deadAlready().stream(), cases.failed(index).stream()).sorted().toList();
    return new Row(index, cases.rate(index), failed, result);
  }

  void add(Row row) {
    groups.computeIfAbsent(row.rate(), Group::new).add(row.result());
    for (int index : row.failed()) {
      Element element = elements.get(index);
      if (element != null) {
        element.add(row.result());
      }
    }
    if (worst.stream().noneMatch(kept -> kept.failed().equals(row.failed()))) {
      worst.add(row);
      worst.sort(worstFirst);
      if (worst.size() > WORST_KEPT) {
        worst.removeLast();
      }
    }
  }

  SweepSummary summary(Shard shard, long resumed, Optional<Result> worstCorrection) {
    return new SweepSummary(
        plan,
        shard,
        shard.size(cases.size()),
        resumed,
        List.copyOf(groups.values()),
        critical(),
        worst(),
        worstCorrection,
        (System.nanoTime() - startNanos) / 1e9);
  }

  private List<Criticality> critical() {
    return elements.entrySet().stream()
        .map(element -> element.getValue().of(element.getKey()))
        .filter(element -> element.cases() > 0)
        .sorted(Criticality.worstFirst(plan.holdsRegion()))
        .toList();
  }

  List<Row> worst() {
    return List.copyOf(worst);
  }
}

package org.arraymend.sweep;

import static org.arraymend.report.Numbers.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;
import org.arraymend.store.shard.Shard;
import org.arraymend.sweep.CaseResult.Status;
import org.arraymend.sweep.Group.Figure;

/** A sweep for people. The terminal and the HTML report show the same sentences and tables. */
public final class SweepText {
  private static final int CRITICAL_ON_TERMINAL = 5;
  private static final int MOST_FAILURES_LISTED = 12;

  private SweepText() {}

  /** The whole text but the warnings, which belong on standard error. */
  public static String of(SweepSummary summary) {
    var text = new StringBuilder(headline(summary) + "\n");
    text.append(goal(summary.plan())).append('\n');
    text.append(specification(summary.plan())).append('\n');
    if (summary.cases() > 0) {
      text.append('\n').append(shares(summary));
      summary.groups().forEach(g -> text.append('\n').append(percentiles(summary.plan(), g)));
    }
    if (!summary.critical().isEmpty()) {
      text.append('\n').append(critical(summary, CRITICAL_ON_TERMINAL));
    }
    return text.toString();
  }

  /** Which cases the figures cover. */
  public static String headline(SweepSummary summary) {
    SweepPlan plan = summary.plan();
    String array = Numbers.count(plan.positions().size(), "element");
    int faulty = plan.positions().size() - plan.candidates().size();
    String cases =
        switch (plan.spec().cases()) {
          case Cases.EverySet(int failures) ->
              failures == 1 ? "every single failure" : "every set of " + failures + " failures";
          case Cases.Random(long count, List<Double> rates) ->
              "random failures at "
                  + rates.stream().map(SweepText::rate).collect(Collectors.joining(", "));
        };
    return "%s%s, %s: %s%s case%s%s"
        .formatted(
            array,
            faulty == 0 ? "" : " (" + faulty + " faulty already)",
            cases,
            summary.stoppedEarly() ? whole(summary.cases()) + " of " : "",
            whole(summary.planned()),
            summary.planned() == 1 ? "" : "s",
            summary.shard().equals(Shard.WHOLE) ? "" : " in shard " + summary.shard());
  }

  /** What each correction aims for. */
  public static String goal(SweepPlan plan) {
    String level = figure(plan.targetDb()) + " dB";
    String width = " at a beamwidth of " + figure(plan.beamwidthDeg()) + "°";
    String reaching =
        plan.aim()
            .mask()
            .map(name -> " under the mask " + TextTable.printable(name))
            .orElse(" with sidelobes at " + level + (plan.holdsRegion() ? width : ""));
    String aim =
        switch (plan.aim().goal()) {
          case "efficiency-loss" -> "the highest efficiency" + reaching;
          case "eirp-loss" -> "the highest EIRP" + reaching;
          case "width" -> "the narrowest beam with a mask level of " + level;
          default -> {
            if (plan.isMasked()) {
              yield "the greatest margin" + reaching;
            }
            yield plan.holdsRegion()
                ? "the lowest mask level" + width
                : "the least cost in beamwidth and gain" + reaching;
          }
        };
    return "Goal: " + aim + ", by " + plan.method().optimizer() + ".";
  }

  /** What a good case meets. */
  public static String specification(SweepPlan plan) {
    List<String> parts = new ArrayList<>();
    Specification given = plan.spec().specification();
    String level = plan.aim().ignoresInnerLobes() ? "mask level" : "mask and sidelobe level";
    plan.aim().mask().ifPresent(name -> parts.add("a margin of at least 0 dB"));
    plan.specifiedDb().ifPresent(db -> parts.add(level + " at most " + figure(db) + " dB"));
    given.beamwidthDeg().ifPresent(deg -> parts.add("beamwidth at most " + figure(deg) + "°"));
    given.eirpLossDb().ifPresent(db -> parts.add("EIRP loss at most " + figure(db) + " dB"));
    parts.add("every null and limit held");
    return "Specification: " + String.join(", ", parts) + ".";
  }

  /** How many cases meet the specification, at each rate. */
  public static TextTable shares(SweepSummary summary) {
    boolean sampled = !summary.plan().rates().isEmpty();
    var table =
        new TextTable(
            sampled ? "In spec (95% interval)" : "In spec",
            "damaged",
            "corrected",
            "goal missed",
            "no weights");
    for (Group group : summary.groups()) {
      table.row(
          name(group),
          share(group.before(), sampled),
          share(group.after(), sampled),
          whole(group.count(Status.MISSED)),
          whole(group.count(Status.UNSOLVED) + group.count(Status.ERROR)));
    }
    return table;
  }

  /** The spread of each figure in one group. */
  public static TextTable percentiles(SweepPlan plan, Group group) {
    List<String> headings = new ArrayList<>(List.of(name(group)));
    Distribution.PERCENTS.forEach(percent -> headings.add(Distribution.nameOf(percent)));
    var table = new TextTable(headings);
    for (Figure figure : Figure.values()) {
      if (isShown(plan, figure)) {
        List<String> cells = new ArrayList<>(List.of(figure.label()));
        Distribution values = group.distribution(figure);
        Distribution.PERCENTS.forEach(percent -> cells.add(figure(values.percentile(percent))));
        table.row(cells);
      }
    }
    return table;
  }

  private static boolean isShown(SweepPlan plan, Figure figure) {
    return switch (figure) {
      case BEAMWIDTH -> !plan.holdsRegion();
      case DAMAGED_MASK, CORRECTED_MASK, BOUND -> !plan.isMasked();
      default -> plan.has(figure);
    };
  }

  /** The elements whose failure costs most. */
  public static TextTable critical(SweepSummary summary, int most) {
    boolean held = summary.plan().holdsRegion();
    boolean masked = summary.plan().isMasked();
    String cost = held ? "mean corrected mask (dB)" : "mean beamwidth (°)";
    var table =
        new TextTable(
            "Most critical",
            "cases",
            "goal missed",
            "out of spec",
            masked ? "mean margin (dB)" : cost);
    for (Criticality element : summary.critical().stream().limit(most).toList()) {
      table.row(
          "Element " + (element.element() + 1),
          whole(element.cases()),
          whole(element.goalMissed()),
          whole(element.specificationMissed()),
          figure(masked ? element.marginDb() : element.cost(held)));
    }
    return table;
  }

  /** The worst cases. */
  public static TextTable worst(SweepSummary summary) {
    boolean masked = summary.plan().isMasked();
    String unit = masked ? " margin (dB)" : " (dB)";
    var table =
        new TextTable(
            "Failed", "case", "status", "beamwidth (°)", "damaged" + unit, "corrected" + unit);
    for (Row row : summary.worst()) {
      table.row(
          failed(row),
          whole(row.index() + 1),
          row.result().status().word(),
          figure(row.result().beamwidthDeg()),
          figure((masked ? Figure.DAMAGED_MARGIN : Figure.DAMAGED_MASK).of(row.result())),
          figure((masked ? Figure.CORRECTED_MARGIN : Figure.CORRECTED_MASK).of(row.result())));
    }
    return table;
  }

  /** All that belongs on standard error. */
  public static List<String> remarks(SweepSummary summary) {
    List<String> sentences = new ArrayList<>(summary.plan().warnings());
    sentences.addAll(trouble(summary));
    return sentences;
  }

  /** Sentences on the cases that have no weights or were not done, if there are any. */
  public static List<String> trouble(SweepSummary summary) {
    List<String> sentences = new ArrayList<>();
    withoutWeights(summary).ifPresent(sentences::add);
    if (summary.stoppedEarly()) {
      sentences.add(
          "The sweep was stopped after %s of %s cases. Run again on the same --out folder, it goes on."
              .formatted(whole(summary.cases()), whole(summary.planned())));
    }
    return sentences;
  }

  private static Optional<String> withoutWeights(SweepSummary summary) {
    long without = summary.count(Status.UNSOLVED) + summary.count(Status.ERROR);
    return summary.worst().stream()
        .findFirst()
        .filter(row -> without > 0)
        .map(
            row ->
                "No weights were found in %s of %s cases. Case %s: %s"
                    .formatted(
                        whole(without),
                        whole(summary.cases()),
                        whole(row.index() + 1),
                        row.result().note()));
  }

  /** "5% failing", or "All cases". */
  public static String name(Group group) {
    return group.rate().isPresent() ? rate(group.rate().getAsDouble()) + " failing" : "All cases";
  }

  /** To a tenth of a percent, but 0% and 100% only where they are exact. */
  public static String percent(double share) {
    if (share == 0 || share == 1) {
      return Math.round(100 * share) + "%";
    }
    if (share < 0.0005 || share >= 0.9995) {
      return share < 0.5 ? "<0.1%" : ">99.9%";
    }
    return Numbers.fixed(100 * share, 1) + "%";
  }

  /** With a comma between thousands. */
  public static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String rate(double rate) {
    return BigDecimal.valueOf(rate).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
  }

  private static String share(Share share, boolean sampled) {
    String detail =
        sampled ? percent(share.low()) + " to " + percent(share.high()) : whole(share.met());
    return percent(share.value()) + " (" + detail + ")";
  }

  private static String failed(Row row) {
    int count = row.failed().size();
    return count == 0 || count > MOST_FAILURES_LISTED
        ? Numbers.count(count, "element")
        : Numbers.ranges(row.failedNumbers());
  }
}

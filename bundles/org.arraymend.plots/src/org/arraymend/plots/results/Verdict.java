package org.arraymend.plots.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.engine.Result;
import org.arraymend.report.Numbers;
import org.arraymend.report.TextTable;
import org.arraymend.report.VerdictText;

/**
 * What stands above a result's plots, in the words of the command line.
 *
 * @param cost against the healthy array and then the damaged one; empty without a correction
 * @param remarks a sentence for each miss, caution and piece of advice
 */
public record Verdict(Tone tone, String headline, List<String> cost, List<String> remarks) {
  /** How a verdict is coloured. Its words say the same, for grey print. */
  public enum Tone {
    GOOD,
    BAD,
    PLAIN
  }

  /** That of a correction or an analysis. */
  public static Verdict of(Result result) {
    Optional<String> headline = VerdictText.headline(result);
    if (headline.isEmpty()) {
      return new Verdict(Tone.PLAIN, asItIs(result), List.of(), List.of());
    }
    List<String> remarks = new ArrayList<>();
    if (result.correction().isEmpty() && !result.plugins().isEmpty()) {
      remarks.addAll(result.shortfalls());
    }
    VerdictText.table(result).ifPresent(table -> remarks.addAll(remarksIn(table)));
    boolean redesigned = result.correction().filter(c -> c.redesigned()).isPresent();
    if (redesigned) {
      remarks.add("Elements were moved: this is a redesign, and no field repair.");
    }
    boolean harmful = isWorseThanDamaged(result);
    if (harmful) {
      remarks.addFirst("Beware: these weights give a higher level than no correction.");
    }
    Tone met = result.stoppedEarly() || redesigned || harmful ? Tone.PLAIN : Tone.GOOD;
    return new Verdict(
        result.goalMet() ? met : Tone.BAD,
        "Goal " + headline.get(),
        VerdictText.costs(result),
        remarks);
  }

  /** A run with no target meets its goal whatever it finds. A null may cost some level. */
  private static boolean isWorseThanDamaged(Result result) {
    Problem problem = result.job().problem();
    double before = result.damaged().figures().maskDb().orElse(Double.POSITIVE_INFINITY);
    return result.targetDb().isEmpty()
        && problem.specifiedMask().isEmpty()
        && problem.nulls().isEmpty()
        && result.corrected(state -> state.figures().maskDb()).orElse(Decibels.FLOOR)
            > before + Requirement.TOLERANCE_DB;
  }

  /** The rows under the goal and the cost, with their broken lines joined again. */
  private static List<String> remarksIn(TextTable table) {
    List<String> phrases = new ArrayList<>();
    for (List<String> row : table.rows()) {
      String start = row.getFirst().isEmpty() ? phrases.removeLast() : row.getFirst() + ":";
      phrases.add(start + " " + row.getLast());
    }
    return phrases.stream().skip(1).filter(phrase -> !phrase.startsWith("Cost:")).toList();
  }

  private static String asItIs(Result result) {
    Figures damaged = result.damaged().figures();
    Figures healthy = result.healthy().figures();
    if (damaged.sllDb().isEmpty()) {
      return damaged.eirpDb().isEmpty() ? "The array radiates nothing" : "There is no sidelobe";
    }
    String level = "The highest sidelobe is at " + Numbers.figure(damaged.sllDb()) + " dB";
    return VerdictText.isDamaged(result.job().problem()) && healthy.sllDb().isPresent()
        ? level + ", against " + Numbers.figure(healthy.sllDb()) + " dB when healthy"
        : level;
  }
}

package org.arraymend.report;

import static org.arraymend.report.Numbers.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.arraymend.core.Decibels;
import org.arraymend.core.mask.Mask;
import org.arraymend.core.problem.Figures;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;
import org.arraymend.core.problem.SpecFigures;
import org.arraymend.engine.Correction;
import org.arraymend.engine.Goal;
import org.arraymend.engine.Result;
import org.arraymend.engine.State;

/** Whether to load the weights: what was restored, what it cost, and what was not restored. */
public final class VerdictText {
  /** The table's phrases are broken into lines of at most so many characters. */
  private static final int LINE = 88;

  private VerdictText() {}

  /** The verdict in one phrase; empty for an analysis that is held to nothing. */
  public static Optional<String> headline(Result result) {
    Optional<Mask> mask = result.job().problem().specifiedMask();
    if (result.correction().isEmpty()) {
      return mask.isPresent() && result.plugins().isEmpty()
          ? Optional.of(met(result) + margin(mask.get(), result.damaged().spec()))
          : Optional.of("NOT MET: no weights found").filter(words -> !result.goalMet());
    }
    State corrected = result.correction().get().state();
    if (!result.correctionNeeded()) {
      return Optional.of(
          "met as it is, so the weights stay: " + sidelobes(corrected.figures()) + target(result));
    }
    if (!result.goalMet() && corrected.weights().equals(result.damaged().weights())) {
      return Optional.of("NOT MET: the damaged weights are handed back unchanged");
    }
    if (mask.isPresent()) {
      return Optional.of(
          met(result)
              + margin(mask.get(), corrected.spec())
              + was(result.damaged().spec().marginDb()));
    }
    boolean maskAlone = result.job().goal().minimizes(Goal.Minimize.LEVEL);
    Figures before = result.damaged().figures();
    Figures after = corrected.figures();
    return Optional.of(
        met(result)
            + (maskAlone ? "a mask level of " + figure(after.maskDb()) + " dB" : sidelobes(after))
            + target(result)
            + was(maskAlone ? before.maskDb() : before.sllDb()));
  }

  /** What a correction costs against the healthy array, and then against the damaged one. */
  public static List<String> costs(Result result) {
    List<String> costs = new ArrayList<>();
    Optional<State> corrected = result.correction().map(Correction::state);
    if (corrected.isPresent() && (result.correctionNeeded() || isDamaged(result.job().problem()))) {
      costs.add(cost(corrected.get(), result.healthy()) + " against healthy");
      if (result.correctionNeeded() && isDamaged(result.job().problem())) {
        costs.add(cost(corrected.get(), result.damaged()) + " against damaged");
      }
    }
    return costs;
  }

  /** A label and a phrase in each row, without headings; empty where there is no headline. */
  public static Optional<TextTable> table(Result result) {
    return headline(result)
        .map(
            headline -> {
              TextTable table = new TextTable().leftColumns(2);
              add(table, "Goal", List.of(headline));
              add(table, "Cost", costs(result));
              add(table, "Missed", beyondHeadline(result));
              add(table, "Beware", gratingLobe(result).stream().toList());
              add(table, "Advice", result.advice());
              if (result.correction().filter(Correction::stoppedEarly).isPresent()) {
                table.row("Stopped", "early: these are the best weights so far");
              }
              return table;
            });
  }

  /** How far the power must be backed off to keep under an envelope. */
  public static OptionalDouble backOffDb(SpecFigures spec) {
    return spec.marginDb().stream().map(margin -> Math.max(0, -margin)).findAny();
  }

  /** Whether the damaged array differs from the healthy one. */
  public static boolean isDamaged(Problem problem) {
    return !problem.faults().isEmpty() || problem.calibration().isPresent();
  }

  /** The shortfalls, unless the only one is the missed level or margin that the headline gives. */
  private static List<String> beyondHeadline(Result result) {
    double miss =
        Math.max(
            -result.corrected(state -> state.spec().marginDb()).orElse(0),
            result.targetDb().isPresent()
                ? result.corrected(state -> state.figures().sllDb()).orElse(Decibels.FLOOR)
                    - result.targetDb().getAsDouble()
                : 0);
    boolean told =
        result.shortfalls().size() == 1
            && miss > Requirement.TOLERANCE_DB
            && !result.advice().isEmpty();
    return told || result.correction().isEmpty() ? List.of() : result.shortfalls();
  }

  private static void add(TextTable table, String label, List<String> phrases) {
    String first = label;
    for (String phrase : phrases) {
      String rest = phrase;
      while (!rest.isEmpty()) {
        int space = rest.length() > LINE ? rest.lastIndexOf(' ', LINE) : -1;
        table.row(first, space > 0 ? rest.substring(0, space) : rest);
        rest = space > 0 ? rest.substring(space + 1) : "";
        first = "";
      }
    }
  }

  private static Optional<String> gratingLobe(Result result) {
    State last = result.correction().map(Correction::state).orElse(result.damaged());
    OptionalDouble level = last.spec().gratingLobeDb();
    double sidelobes = last.figures().sllDb().orElse(Double.NEGATIVE_INFINITY);
    return level.isPresent() && level.getAsDouble() > sidelobes + Requirement.TOLERANCE_DB
        ? Optional.of("a grating lobe stands at " + figure(level) + " dB, and no weights remove it")
        : Optional.empty();
  }

  private static String sidelobes(Figures figures) {
    return figures.sllDb().isPresent()
        ? "sidelobes at " + figure(figures.sllDb()) + " dB"
        : "no sidelobes";
  }

  private static String met(Result result) {
    return result.goalMet() ? "met: " : "NOT MET: ";
  }

  private static String target(Result result) {
    OptionalDouble healthy = result.healthy().figures().sllDb();
    if (result.targetDb().isPresent()) {
      return " for a target of " + figure(result.targetDb());
    }
    return healthy.isPresent() ? " (no target; healthy " + figure(healthy) + ")" : "";
  }

  private static String was(OptionalDouble damaged) {
    return damaged.isPresent() ? ", from " + figure(damaged) + " dB" : "";
  }

  private static String margin(Mask mask, SpecFigures spec) {
    return "a margin of " + figure(spec.marginDb()) + " dB under the mask " + mask.name();
  }

  private static String cost(State corrected, State other) {
    Figures now = corrected.figures();
    Figures before = other.figures();
    OptionalDouble ripple = corrected.spec().rippleDb();
    return String.join(
        ", ",
        // A shaped beam's first minima may be those of its ripple.
        ripple.isPresent()
            ? "ripple " + change(ripple, other.spec().rippleDb(), " dB")
            : "beamwidth " + change(now.fnbwDeg(), before.fnbwDeg(), "°"),
        "directivity " + change(now.directivityDbi(), before.directivityDbi(), " dB"),
        "EIRP " + change(now.eirpDb(), before.eirpDb(), " dB"));
  }

  private static String change(OptionalDouble now, OptionalDouble before, String unit) {
    return now.isPresent() && before.isPresent()
        ? Numbers.signed(now.getAsDouble() - before.getAsDouble()) + unit
        : Numbers.ABSENT;
  }
}

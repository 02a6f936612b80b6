package org.arraymend.optimizers.convex;

import static java.lang.Double.POSITIVE_INFINITY;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Drive;
import org.arraymend.core.problem.FieldLimit;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Requirement;

/** Finds the requirement to blame where no weights meet them all: drop it, and solve again. */
final class Conflicts {
  private final Problem problem;
  private final Test test;

  /** The constraints that can be dropped: those on the pattern, and those on the gain. */
  private final List<Requirement> onPattern;

  private final List<Requirement> onGain;

  /** Whether a problem may have a solution, with its main lobe under a ceiling. */
  interface Test {
    boolean isPossible(Problem problem, double ceiling);
  }

  Conflicts(Problem problem, Test test) {
    this.problem = problem;
    this.test = test;
    List<Requirement> droppable =
        problem.requirements().stream()
            .filter(r -> !r.isGoal() && r.droppedFrom(problem).isPresent())
            .toList();
    onPattern = droppable.stream().filter(r -> !problem.fieldLimits(r).isEmpty()).toList();
    onGain = droppable.stream().filter(r -> problem.fieldLimits(r).isEmpty()).toList();
  }

  /** Whether the problem has a solution once the constraints on its pattern are dropped. */
  boolean isDueToPattern(double ceiling) {
    return !onPattern.isEmpty() && test.isPossible(without(problem, onPattern), ceiling);
  }

  /** Whether it has none even then, wherever the beam peaks. */
  boolean isDueToGain() {
    return !test.isPossible(without(problem, onPattern), POSITIVE_INFINITY);
  }

  /** Names the first constraint on the pattern that cannot join those before it. */
  String onPattern(double ceiling) {
    if (onPattern.isEmpty()) {
      return onGain();
    }
    int possible = 0;
    int impossible = onPattern.size();
    while (impossible - possible > 1) {
      int middle = (possible + impossible) / 2;
      if (test.isPossible(withFirst(middle), ceiling)) {
        possible = middle;
      } else {
        impossible = middle;
      }
    }
    Requirement culprit = onPattern.get(possible);
    String reason =
        Double.isFinite(ceiling) ? " with the beam peaking in the steering direction" : "";
    String remedy = culprit.remedy();
    Problem eased = withFirst(impossible);
    for (Requirement limit : onGain.reversed()) {
      eased = without(eased, List.of(limit));
      if (test.isPossible(eased, ceiling)) {
        reason = " within " + limit.name();
        remedy += ", or " + limit.remedy();
        break;
      }
    }
    String beside =
        possible == 0 ? "" : ", beside the nulls before it" + (reason.isEmpty() ? "" : ",");
    return format("%s%s%s: %s.", cannotReach(culprit), beside, reason, remedy);
  }

  /** Names the fewest limits on the gain that no weights keep within. */
  String onGain() {
    Problem bare = without(problem, onPattern);
    double most = greatestReference(bare);
    for (Requirement limit : onGain) {
      // At no power, the efficiency cannot be what falls short.
      double excessDb = limit.gainExcessDb(bare, most * most, 0);
      if (excessDb > 0) {
        double healthy = bare.reference().power(bare.healthy().pattern());
        return format(
            "No weights keep within %s, since the working elements lose at least %.2f dB: %s.",
            limit.name(), Decibels.ofPower(healthy / (most * most)), limit.remedy());
      }
    }
    if (onGain.isEmpty() || !test.isPossible(without(bare, onGain), POSITIVE_INFINITY)) {
      List<Requirement> kept =
          without(bare, onGain).requirements().stream().filter(r -> !r.isGoal()).toList();
      return kept.isEmpty()
          ? "No weights give a beam in the steering direction."
          : sentence("No weights give", kept);
    }
    for (Requirement limit : onGain) {
      List<Requirement> others = onGain.stream().filter(r -> !r.equals(limit)).toList();
      if (others.isEmpty() || !test.isPossible(without(bare, others), POSITIVE_INFINITY)) {
        return sentence("No weights keep within", List.of(limit));
      }
    }
    return sentence("No weights keep within both", onGain);
  }

  private Problem withFirst(int count) {
    return without(problem, onPattern.subList(count, onPattern.size()));
  }

  private String cannotReach(Requirement requirement) {
    FieldLimit limit = problem.fieldLimits(requirement).getFirst();
    double[] fields = limit.fields(limit.zone().samples(1));
    String name = requirement.name();
    return Character.toUpperCase(name.charAt(0))
        + name.substring(1)
        + (fields.length == 0
            ? " cannot be met"
            : format(" cannot reach %.2f dB", Decibels.ofField(fields[0])));
  }

  /** The reference with every working port at its greatest amplitude, and all in phase. */
  private static double greatestReference(Problem problem) {
    var ports = new Ports(problem);
    Phasors reference = ports.reference(problem);
    double most = 0;
    for (int n = 0; n < ports.size(); n++) {
      Drive drive = ports.drive(n);
      double share = drive.amplitudeIsFree() ? 1 : drive.amplitude();
      most += reference.get(n).abs() * ports.fullDrive(n) * share;
    }
    return most;
  }

  private static Problem without(Problem problem, List<Requirement> dropped) {
    Problem left = problem;
    for (Requirement requirement : dropped) {
      left = requirement.droppedFrom(left).orElse(left);
    }
    return left;
  }

  private static String sentence(String opening, List<Requirement> blamed) {
    return format(
        "%s %s: %s.",
        opening,
        blamed.stream().map(Requirement::name).collect(joining(" and ")),
        blamed.stream().map(Requirement::remedy).collect(joining(", or ")));
  }

  private static String format(String pattern, Object... arguments) {
    return String.format(Locale.ROOT, pattern, arguments);
  }
}

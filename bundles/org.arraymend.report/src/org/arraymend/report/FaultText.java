package org.arraymend.report;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Decibels;
import org.arraymend.core.problem.Fault;

/** Faults in words, with elements numbered from 1. */
public final class FaultText {
  private static final int MOST_LISTED = 16;

  private FaultText() {}

  /** The numbers of the elements that radiate nothing. */
  public static List<Integer> deadElements(List<Fault> faults) {
    return faults.stream()
        .filter(fault -> fault.kind() == Fault.Kind.DEAD)
        .map(fault -> fault.index() + 1)
        .sorted()
        .toList();
  }

  /** Such as "3 failed (1, 2, 9); 7 stuck at 0.5∠90°". Long lists are only counted. */
  public static String summary(List<Fault> faults) {
    List<String> parts = new ArrayList<>();
    List<Integer> dead = deadElements(faults);
    if (!dead.isEmpty()) {
      String ranges = Numbers.ranges(dead);
      boolean fits = ranges.split(",").length <= MOST_LISTED;
      parts.add(dead.size() + " failed" + (fits ? " (" + ranges + ")" : ""));
    }
    List<Fault> others = faults.stream().filter(f -> f.kind() != Fault.Kind.DEAD).toList();
    if (others.size() > MOST_LISTED / 4) {
      parts.add(others.size() + " stuck or weak");
    } else {
      others.forEach(fault -> parts.add("element " + (fault.index() + 1) + " " + state(fault)));
    }
    return parts.isEmpty() ? "no faults" : String.join("; ", parts);
  }

  /** What is wrong with the element, such as "stuck at phase 90°". */
  public static String state(Fault fault) {
    String amplitude = Numbers.plain(fault.amplitude());
    String phase = Numbers.plain(fault.phaseDeg()) + "°";
    return switch (fault.kind()) {
      case DEAD -> "failed";
      case STUCK -> "stuck at " + amplitude + "@" + phase;
      case STUCK_PHASE -> "stuck at phase " + phase;
      case STUCK_AMPLITUDE -> "stuck at amplitude " + amplitude;
      case REDUCED_GAIN ->
          "down by " + Numbers.figure(-Decibels.ofField(fault.amplitude())) + " dB";
    };
  }
}

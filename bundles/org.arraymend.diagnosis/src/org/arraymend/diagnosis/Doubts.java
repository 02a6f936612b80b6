package org.arraymend.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Layout;
import org.arraymend.report.Numbers;

/** Puts into words why the data cannot decide. */
final class Doubts {
  /** A residual above this is not noise that a measurement could be trusted with. */
  static final double POOR_FIT_DB = -12;

  private static final int MOST_LISTED = 12;

  private Doubts() {}

  static List<String> of(
      Evidence evidence,
      int faults,
      double residualDb,
      List<BitSet> rivals,
      BitSet mirror,
      List<Integer> unseen) {

    List<String> doubts = new ArrayList<>();
    if (residualDb > POOR_FIT_DB) {
      doubts.add(
          "The fit is poor, with a residual of "
              + Numbers.fixed(residualDb, 1)
              + " dB: check the layout, weights, steering and element pattern against the measurement,"
              + " the unit of any positions, and the origin and sign of its phase.");
    }
    int needed = samplesNeeded(evidence, faults);
    if (evidence.samples() < needed) {
      doubts.add(
          evidence.samples()
              + " samples are too few to confirm "
              + Numbers.count(faults, "fault")
              + ": measure at least "
              + needed
              + ".");
    } else if (residualDb <= POOR_FIT_DB && faults > 0 && faults >= evidence.mostFaults()) {
      doubts.add(
          "No more than "
              + Numbers.count(faults, "fault")
              + " can be told in this array, and there may be more.");
    }
    if (residualDb > POOR_FIT_DB) {
      return List.copyOf(doubts);
    }
    boolean mirrorFits = !evidence.hasPhase() && rivals.contains(mirror);
    if (mirrorFits) {
      doubts.add(
          "Magnitudes alone cannot tell these faults from their mirror image ("
              + listed(mirror.stream().boxed().toList())
              + "), so the answer is ambiguous: measure the phase too, or check one element.");
    }
    rivals.stream()
        .filter(rival -> !mirrorFits || !rival.equals(mirror))
        .findFirst()
        .ifPresent(
            rival ->
                doubts.add(
                    "The answer is ambiguous, as other faults ("
                        + listed(rival.stream().boxed().toList())
                        + ") fit about as well: take more samples, unevenly spaced."));
    ofUnseen(unseen).ifPresent(doubts::add);
    return List.copyOf(doubts);
  }

  /** Each fault takes two numbers to name and to confirm, and the noise takes some more. */
  static int samplesNeeded(Evidence evidence, int faults) {
    return (evidence.hasPhase() ? 1 : 2) * (2 * faults + 6);
  }

  static Optional<String> ofUnseen(List<Integer> unseen) {
    return unseen.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A failure would not show above the residual for "
                + listed(unseen)
                + ": the samples are too few or too noisy.");
  }

  static Optional<String> ofUndetermined(List<Integer> open) {
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "The channels' own errors hide whether "
                + listed(open)
                + (open.size() == 1 ? " works" : " work")
                + ": scan closer or wider, or with less noise, or measure under calibrated settings.");
  }

  /** An array whose one end is dead looks like one that is moved, and dead at the other end. */
  static Optional<String> ofOffset(Vector3 offset, BitSet faulty, Layout layout) {
    for (Vector3 axis : List.of(layout.frame().first(), layout.frame().second())) {
      DoubleSummaryStatistics working =
          IntStream.range(0, layout.size())
              .filter(n -> !faulty.get(n))
              .mapToDouble(n -> layout.positions().get(n).dot(axis))
              .summaryStatistics();
      if (offset.length() > 0 && working.getMax() - working.getMin() < layout.extent(axis) - 0.1) {
        return Optional.of(
            "The array is off the origin of the phase, so faults at its edge may belong to the opposite edge, with the others moved along: refer the phase to the array's origin.");
      }
    }
    return Optional.empty();
  }

  /** Such as "1-3, 7", from ascending indices. */
  static String ranges(List<Integer> indices) {
    return Numbers.ranges(indices.stream().map(index -> index + 1).toList());
  }

  /** Such as "elements 1-3, 7", or only their count if the list is long. */
  static String listed(List<Integer> indices) {
    if (indices.isEmpty()) {
      return "none";
    }
    String ranges = ranges(indices);
    if (ranges.split(",").length > MOST_LISTED) {
      return Numbers.count(indices.size(), "element");
    }
    return (indices.size() == 1 ? "element " : "elements ") + ranges;
  }
}

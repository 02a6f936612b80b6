package org.arraymend.core.sky;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.arraymend.core.Vector3;
import org.arraymend.core.array.Pattern;

/** A set of directions with its boundary: a mask, a main-lobe region or a null. Immutable. */
public final class Zone {
  /** A peak stands at most this far, in power, above the scan's sample beside it: 4 dB. */
  private static final double SCAN_LOSS = 2.5;

  private static final Comparator<Peak> HIGHEST_FIRST =
      Comparator.comparingDouble((Peak peak) -> -peak.power());

  private final List<Piece> pieces;
  private final Predicate<Vector3> condition;

  Zone(List<? extends Piece> pieces, Predicate<Vector3> condition) {
    this.pieces = List.copyOf(pieces);
    this.condition = condition;
  }

  /** Whether a direction of the visible region belongs to the zone. */
  public boolean contains(Vector3 direction) {
    return condition.test(direction);
  }

  /**
   * Unit vectors that cover the zone, with its edges and the horizon sampled exactly.
   *
   * @param perLobe samples across one sidelobe (1/width radians), in each dimension
   */
  public List<Vector3> samples(double perLobe) {
    List<Vector3> samples = new ArrayList<>();
    pieces.forEach(piece -> samples.addAll(piece.samples(perLobe)));
    return samples;
  }

  /**
   * The maxima of a pattern within the zone and along its boundary, highest first. Two may lie at
   * nearly one place.
   *
   * @param leastPower the |F|² under which peaks are left out
   */
  public List<Peak> peaks(Pattern pattern, double leastPower) {
    List<Peak> peaks = new ArrayList<>();
    for (Piece piece : pieces) {
      List<Candidate> high =
          piece.scan(pattern).stream().filter(c -> c.power() * SCAN_LOSS >= leastPower).toList();
      peaks.addAll(piece.refine(pattern, high));
    }
    return peaks.stream().filter(peak -> peak.power() >= leastPower).sorted(HIGHEST_FIRST).toList();
  }

  /** The highest point of a pattern in the zone; empty where the zone is. */
  public Optional<Peak> highest(Pattern pattern) {
    return search(pattern).highest(peak -> true);
  }

  Search search(Pattern pattern) {
    return new Search(pattern);
  }

  /** One scan of the zone, refined from the top down only as far as each question needs. */
  final class Search {
    private final Pattern pattern;
    private final List<List<Candidate>> waiting = new ArrayList<>();
    private final List<Peak> refined = new ArrayList<>();

    private Search(Pattern pattern) {
      this.pattern = pattern;
      pieces.forEach(piece -> waiting.add(new ArrayList<>(piece.scan(pattern))));
    }

    Optional<Peak> highest(Predicate<Peak> accepted) {
      while (true) {
        Optional<Peak> best = refined.stream().filter(accepted).findFirst();
        double next =
            waiting.stream().flatMap(List::stream).mapToDouble(Candidate::power).max().orElse(-1);
        if (next < 0 || (best.isPresent() && best.get().power() > next * SCAN_LOSS)) {
          return best;
        }
        refineDownTo(next / SCAN_LOSS);
      }
    }

    private void refineDownTo(double power) {
      for (int p = 0; p < pieces.size(); p++) {
        List<Candidate> batch = waiting.get(p).stream().filter(c -> c.power() >= power).toList();
        waiting.get(p).removeIf(c -> !(c.power() < power));
        refined.addAll(pieces.get(p).refine(pattern, batch));
      }
      refined.sort(HIGHEST_FIRST);
    }
  }
}

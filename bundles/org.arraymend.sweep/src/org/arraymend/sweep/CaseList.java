package org.arraymend.sweep;

import static org.arraymend.core.InvalidInputException.require;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;

/** Gives any case from its index and the seed alone, so that shards need not talk to each other. */
final class CaseList {
  /** Stands for any count too large to matter, and is safe to multiply by an element count. */
  private static final long HUGE = 1L << 48;

  private final Cases cases;
  private final int[] candidates;
  private final long seed;
  private final long size;

  /** {@code candidates} are the elements that may fail, in rising order. */
  CaseList(Cases cases, List<Integer> candidates, long seed) {
    this.cases = cases;
    this.candidates = candidates.stream().mapToInt(Integer::intValue).toArray();
    this.seed = seed;
    size = count(cases, candidates.size());
  }

  /** Refuses sets that so many candidates cannot give, or too many of them. */
  static long count(Cases cases, int candidates) {
    return switch (cases) {
      case Cases.EverySet(int failures) -> sets(candidates, failures);
      case Cases.Random(long count, List<Double> rates) -> count * rates.size();
    };
  }

  long size() {
    return size;
  }

  /** The rate that a random case is drawn at. */
  OptionalDouble rate(long index) {
    return cases instanceof Cases.Random(long count, List<Double> rates)
        ? OptionalDouble.of(rates.get((int) (index / count)))
        : OptionalDouble.empty();
  }

  /** The elements that die in a case, from 0 and in rising order. */
  List<Integer> failed(long index) {
    int[] elements =
        switch (cases) {
          case Cases.EverySet(int failures) -> combination(index, failures);
          case Cases.Random random -> drawn(index % random.count(), rate(index).orElseThrow());
        };
    return Arrays.stream(elements).boxed().toList();
  }

  /**
   * Every rate sees the same draws. A rate's cases then do not depend on which others are asked
   * for, and the curve over the rates is smooth.
   */
  private int[] drawn(long sample, double rate) {
    long stream = new SplittableRandom(seed).nextLong() + sample;
    var random = new SplittableRandom(new SplittableRandom(stream).nextLong());
    return Arrays.stream(candidates).filter(element -> random.nextDouble() < rate).toArray();
  }

  private int[] combination(long index, int failures) {
    int[] chosen = new int[failures];
    long rest = index;
    for (int next = 0, slot = 0; slot < failures; next++) {
      long startingHere = binomial(candidates.length - next - 1, failures - slot - 1);
      if (rest < startingHere) {
        chosen[slot++] = candidates[next];
      } else {
        rest -= startingHere;
      }
    }
    return chosen;
  }

  private static long sets(int elements, int failures) {
    require(
        failures <= elements,
        "There cannot be %d failures among %d working elements.",
        failures,
        elements);
    long count = binomial(elements, failures);
    require(
        count <= Cases.MAX_CASES,
        "The sets of %d failures among %,d elements number %s%,d, past the limit of %,d cases in"
            + " one sweep: draw random cases instead.",
        failures,
        elements,
        count == HUGE ? "over " : "",
        count,
        Cases.MAX_CASES);
    return count;
  }

  private static long binomial(int n, int k) {
    long value = 1;
    for (int i = 0; i < Math.min(k, n - k) && value < HUGE; i++) {
      value = value * (n - i) / (i + 1);
    }
    return Math.min(value, HUGE);
  }
}

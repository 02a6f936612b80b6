package org.arraymend.sweep;

import static org.arraymend.core.InvalidInputException.require;

import java.util.List;

/** Which failures a sweep covers. They add to the faults that the array already has. */
public sealed interface Cases {
  /** The most cases in one sweep, over all its rates and shards. */
  long MAX_CASES = 10_000_000;

  /** The most failure rates in one sweep. */
  int MAX_RATES = 50;

  /** Every set of so many dead elements. */
  static Cases everySetOf(int failures) {
    return new EverySet(failures);
  }

  /** So many cases at each rate: the chance, from 0 to 1, that any one element is dead. */
  static Cases random(long count, List<Double> rates) {
    return new Random(count, rates);
  }

  /** Every set of so many dead elements, in lexicographic order. */
  record EverySet(int failures) implements Cases {
    /** Refuses fewer than one failure. */
    public EverySet {
      require(failures >= 1, "The number of failures must be at least 1, not %d.", failures);
    }
  }

  /** {@code count} cases at each rate, in which the elements fail independently. */
  record Random(long count, List<Double> rates) implements Cases {
    /** Refuses a count or a rate out of range. */
    public Random {
      rates = List.copyOf(rates);
      require(
          !rates.isEmpty() && rates.size() <= MAX_RATES,
          "A random sweep takes 1 to %d failure rates, not %d.",
          MAX_RATES,
          rates.size());
      for (double rate : rates) {
        require(rate >= 0 && rate <= 1, "A failure rate must be from 0 to 1, not %s.", rate);
      }
      require(rates.stream().distinct().count() == rates.size(), "A failure rate is given twice.");
      require(count >= 1, "The number of random cases must be at least 1, not %d.", count);
      require(
          count <= MAX_CASES / rates.size(),
          "%,d random cases%s are past the limit of %,d in one sweep.",
          count,
          rates.size() == 1 ? "" : " at each of " + rates.size() + " rates",
          MAX_CASES);
    }
  }
}

package org.arraymend.sweep;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The values of one figure over many cases, counted in bins of 0.01, so that its size is bounded by
 * the figure's range and not by the number of cases.
 */
public final class Distribution {
  /** The percentiles that a summary gives. */
  static final List<Integer> PERCENTS = List.of(0, 5, 50, 95, 99, 100);

  private static final double BINS_PER_UNIT = 100;

  private final NavigableMap<Long, Long> bins = new TreeMap<>();
  private long count;

  Distribution() {}

  static String nameOf(int percent) {
    return switch (percent) {
      case 0 -> "min";
      case 50 -> "median";
      case 100 -> "max";
      default -> "p" + percent;
    };
  }

  void add(OptionalDouble value) {
    if (value.isPresent()) {
      bins.merge(Math.round(value.getAsDouble() * BINS_PER_UNIT), 1L, Long::sum);
      count++;
    }
  }

  /** How many cases have the figure. */
  public long count() {
    return count;
  }

  /** The least value that so many percent of the cases do not exceed; 0 gives the lowest. */
  public OptionalDouble percentile(double percent) {
    double rank = percent * count / 100;
    long seen = 0;
    for (Map.Entry<Long, Long> bin : bins.entrySet()) {
      seen += bin.getValue();
      if (seen >= rank) {
        return OptionalDouble.of(bin.getKey() / BINS_PER_UNIT);
      }
    }
    return OptionalDouble.empty();
  }

  /** For each value that occurs, the share of the cases, from 0 to 1, that do not exceed it. */
  public NavigableMap<Double, Double> cumulative() {
    NavigableMap<Double, Double> shares = new TreeMap<>();
    long seen = 0;
    for (Map.Entry<Long, Long> bin : bins.entrySet()) {
      seen += bin.getValue();
      shares.put(bin.getKey() / BINS_PER_UNIT, (double) seen / count);
    }
    return shares;
  }
}

package org.arraymend.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A linear scale with its ticks.
 *
 * @param label what it shows, with the unit
 * @param from its least value
 * @param to its greatest
 * @param ticks where it is labelled
 * @param kind what its values stand for
 */
public record Axis(String label, double from, double to, List<Tick> ticks, Kind kind) {
  private static final int MOST_STEPS = 8;

  /** What an axis's values stand for. */
  public enum Kind {
    NUMBERS,
    /** Whole numbers. */
    COUNTS,
    /** Each whole number from 0 stands for its tick's text. */
    NAMES,
    /** Logarithms to base ten. */
    DECADES
  }

  /** A labelled place on an axis. */
  public record Tick(double value, String text) {}

  /** From one value to another exactly. */
  public static Axis of(String label, double from, double to) {
    return stepped(label, from, to, step(to - from));
  }

  /** Angles in degrees: a wide range is labelled at multiples of 30° or 45°. */
  public static Axis ofAngles(String label, double from, double to) {
    double span = to - from;
    return span < 120 ? of(label, from, to) : stepped(label, from, to, span > 270 ? 45 : 30);
  }

  /**
   * Phases in degrees, up to so much either side of zero, with few enough ticks for a low chart.
   */
  public static Axis ofPhases(String label, double most) {
    double limit = 1.1 * most;
    return stepped(label, -limit, limit, limit > 135 ? 90 : limit > 60 ? 45 : step(2.5 * limit));
  }

  /** Whole numbers from 1 to a count, with room at both ends. */
  public static Axis ofCount(String label, int count) {
    double room = Math.max(0.6, 0.01 * count);
    Axis axis = stepped(label, 1, count, Math.max(1, step(count)));
    return new Axis(label, 1 - room, count + room, axis.ticks, Kind.COUNTS);
  }

  /** One name at each whole number from 0. */
  public static Axis ofNames(String label, List<String> names) {
    List<Tick> ticks =
        IntStream.range(0, names.size()).mapToObj(k -> new Tick(k, names.get(k))).toList();
    return new Axis(label, -0.6, names.size() - 0.4, ticks, Kind.NAMES);
  }

  /** Counts on a logarithmic scale: its values are their logarithms to base ten. */
  public static Axis ofDecades(String label, long least, long most) {
    double from = Math.floor(Math.log10(Math.max(1, least)));
    double to = Math.max(from + 1, Math.log10(Math.max(1, most)));
    List<Tick> ticks = new ArrayList<>();
    for (double decade = from; decade <= to; decade++) {
      for (int factor : to - from <= 3.5 ? List.of(1, 2, 5) : List.of(1)) {
        double count = factor * Math.pow(10, decade);
        if (Math.log10(count) <= to) {
          ticks.add(new Tick(Math.log10(count), String.format(Locale.ROOT, "%,.0f", count)));
        }
      }
    }
    return new Axis(label, from, to + 0.03 * (to - from), ticks, Kind.DECADES);
  }

  /** Round limits about the finite ones among these values, at least {@code leastSpan} apart. */
  public static Axis around(String label, DoubleStream values, double leastSpan) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getCount() == 0 ? 0 : range.getMax();
    double room = Math.max(0.02 * (high - low), (leastSpan - (high - low)) / 2);
    double step = step(high - low + 2 * room);
    double from = Math.floor((low - room) / step) * step;
    double to = Math.ceil((high + room) / step) * step;
    return stepped(label, low >= 0 ? Math.max(0, from) : from, to, step);
  }

  /** What a value stands for, in a table: a number, or a name. */
  public Object cell(double value) {
    return switch (kind) {
      case NUMBERS, COUNTS -> value;
      case NAMES -> ticks.get(Math.clamp(Math.round(value), 0, ticks.size() - 1)).text();
      case DECADES -> Math.rint(Math.pow(10, value));
    };
  }

  /** The place of a value, from 0 to 1. What lies outside is put at the nearer end. */
  public double share(double value) {
    return Math.clamp((value - from) / (to - from), 0, 1);
  }

  public boolean contains(double value) {
    return value >= from && value <= to;
  }

  private static Axis stepped(String label, double from, double to, double step) {
    List<Tick> ticks = new ArrayList<>();
    BigDecimal unit = new BigDecimal(step, new MathContext(10)).stripTrailingZeros();
    for (long k = (long) Math.ceil(from / step - 1e-9); k * step <= to + 1e-9 * step; k++) {
      String text = unit.multiply(BigDecimal.valueOf(k)).toPlainString();
      ticks.add(new Tick(k * step, text.replace('-', '−')));
    }
    return new Axis(label, from, to, ticks, Kind.NUMBERS);
  }

  private static double step(double span) {
    double decade = Math.pow(10, Math.floor(Math.log10(span / MOST_STEPS)));
    return DoubleStream.of(1, 2, 5)
        .map(factor -> factor * decade)
        .filter(step -> span / step <= MOST_STEPS)
        .findFirst()
        .orElse(10 * decade);
  }
}

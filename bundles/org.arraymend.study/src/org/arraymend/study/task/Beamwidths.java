package org.arraymend.study.task;

import static org.arraymend.core.InvalidInputException.require;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.arraymend.core.sky.Region;
import org.arraymend.engine.Tradeoff;
import org.arraymend.study.file.Values;

/** The widths of a trade-off: {@code 10,12,16}, or {@code 10..20:2} for steps of 2. */
final class Beamwidths {
  private static final String WHAT = "A beamwidth";

  private Beamwidths() {}

  /** In degrees, narrowest first. */
  static List<Double> parse(String text) {
    SortedSet<Double> widths = new TreeSet<>();
    for (String item : Values.items(text)) {
      if (!item.contains("..") && !item.contains(":")) {
        add(widths, Values.decimal(item, WHAT));
        continue;
      }
      require(
          item.matches("[^:]+\\.\\.[^:]+(:[^:]+)?"),
          "Write a range of beamwidths like 10..20:2, not '%s'.",
          item);
      String[] parts = item.split("\\.\\.|:", 3);
      BigDecimal width = Values.decimal(parts[0], WHAT);
      BigDecimal last = Values.decimal(parts[1], WHAT);
      BigDecimal step = parts.length == 2 ? BigDecimal.ONE : Values.decimal(parts[2], "The step");
      require(
          step.doubleValue() >= 0.001 && width.compareTo(last) <= 0,
          "The range %s must run upward, in steps of at least 0.001°.",
          item);
      for (; width.compareTo(last) <= 0; width = width.add(step)) {
        add(widths, width);
      }
    }
    return List.copyOf(widths);
  }

  private static void add(SortedSet<Double> widths, BigDecimal width) {
    widths.add(Region.of(width.doubleValue()).widthDeg());
    require(
        widths.size() <= Tradeoff.MAX_POINTS,
        "A trade-off takes at most %d beamwidths.",
        Tradeoff.MAX_POINTS);
  }
}

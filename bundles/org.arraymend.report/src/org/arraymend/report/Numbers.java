package org.arraymend.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Figures as people read them, the same in every locale. */
public final class Numbers {
  /** Stands for a figure that does not exist. */
  public static final String ABSENT = "n/a";

  private Numbers() {}

  /** Rounded to some decimals, and never "-0.00". */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString()
        : ABSENT;
  }

  /** A level or an angle, to the two decimals that it is measured to. */
  public static String figure(double value) {
    return fixed(value, 2);
  }

  /** A level or an angle to two decimals, or {@link #ABSENT}. */
  public static String figure(OptionalDouble value) {
    return figure(value.orElse(Double.NaN));
  }

  /** A change to two decimals, with its sign. */
  public static String signed(double value) {
    return (value >= 0.005 ? "+" : "") + figure(value);
  }

  /** A value that the user gave: up to four decimals, without trailing zeros. */
  public static String plain(double value) {
    return fixed(value, 4).replaceFirst("\\.?0+$", "");
  }

  /** A frequency in hertz as "9.5 GHz". */
  public static String frequency(double hertz) {
    List<String> units = List.of("Hz", "kHz", "MHz", "GHz");
    int power = Math.clamp((long) Math.floor(Math.log10(hertz) / 3), 0, units.size() - 1);
    return plain(hertz / Math.pow(1000, power)) + " " + units.get(power);
  }

  /** Ascending whole numbers as "1-3, 5, 6". */
  public static String ranges(List<Integer> ascending) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    while (start < ascending.size()) {
      int end = start;
      while (end + 1 < ascending.size() && ascending.get(end + 1) == ascending.get(end) + 1) {
        end++;
      }
      boolean run = end - start >= 2;
      parts.add(ascending.get(start) + (run ? "-" + ascending.get(end) : ""));
      start = (run ? end : start) + 1;
    }
    return String.join(", ", parts);
  }

  /** "1 element" or "2 elements", for a noun whose plural adds an s. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}

package org.arraymend.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * One line of the table.
 *
 * @param beside what was measured beside it in the same run, or nothing
 */
record Row(String work, String measured, String beside) {
  static final String HEADER = "| Work | Measured | Beside it |\n|---|---|---|";

  static Row of(String work, String measured) {
    return new Row(work, measured, "");
  }

  /** Another's time, and how many times ours it is. */
  static String against(String name, double theirSeconds, double ourSeconds) {
    return "%s: %s, %s× as long"
        .formatted(name, time(theirSeconds), number(theirSeconds / ourSeconds));
  }

  static String time(double seconds) {
    return seconds < 0.1 ? number(1000 * seconds) + " ms" : number(seconds) + " s";
  }

  static String memory(double bytes) {
    return bytes < 1e9 ? number(bytes / 1e6) + " MB" : number(bytes / 1e9) + " GB";
  }

  static String decibels(double db) {
    return String.format(Locale.ROOT, "%.2f dB", db).replace('-', '−');
  }

  /** To three digits at most. */
  static String number(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  @Override
  public String toString() {
    return "| " + String.join(" | ", work, measured, beside) + " |";
  }
}

package org.arraymend.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** One line of the table. Its verdict comes from the figures, so a miss cannot go unsaid. */
record Row(String work, String measured, String must, String aim, String verdict) {
  static final String HEADER = "| Work | Measured | Must | Aim | Reaches |\n|---|---|---|---|---|";

  /** A figure without a target. */
  static Row of(String work, String measured) {
    return new Row(work, measured, "", "", "");
  }

  /** A time, and after it further figures. */
  static Row timed(String work, double seconds, String more, double mustSeconds) {
    return new Row(
        work, time(seconds) + more, time(mustSeconds), "", seconds <= mustSeconds ? "must" : "no");
  }

  /** How many times faster than a peer. */
  static Row faster(String work, double factor, String more, double must, double aim) {
    String verdict = factor >= aim ? "aim" : factor >= must ? "must" : "no";
    return new Row(
        work, number(factor) + "×" + more, number(must) + "×", number(aim) + "×", verdict);
  }

  Row withAim(double seconds, double aimSeconds) {
    boolean reached = verdict.equals("must") && seconds <= aimSeconds;
    return new Row(work, measured, must, time(aimSeconds), reached ? "aim" : verdict);
  }

  /** This row with one more condition. */
  Row needing(String condition, boolean holds) {
    return new Row(work, measured, must + ", " + condition, aim, holds ? verdict : "no");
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
    return "| " + String.join(" | ", work, measured, must, aim, verdict) + " |";
  }
}

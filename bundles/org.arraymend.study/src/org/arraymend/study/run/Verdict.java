package org.arraymend.study.run;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.OptionalDouble;
import org.arraymend.report.Json;
import org.arraymend.study.Expected;

/**
 * An expectation held against an answer.
 *
 * @param expected what was asked
 * @param worst of the values that it covers: one that does not exist, or else the farthest out
 */
public record Verdict(Expected expected, Reading worst) {
  private static final int DECIMALS = 3;

  static Verdict of(Expected expected, Answer answer) {
    return new Verdict(
        expected,
        answer.readings(expected).stream()
            .max(Comparator.comparingDouble(reading -> excess(expected, reading)))
            .orElse(new Reading("", OptionalDouble.empty())));
  }

  /** A figure that does not exist meets nothing. */
  public boolean met() {
    return excess(expected, worst) <= 0;
  }

  /** Such as "-29.87 (null 2)". */
  public String found() {
    String value = worst.value().isPresent() ? rounded(worst.value().getAsDouble()) : "no value";
    return worst.where().isEmpty() ? value : value + " (" + worst.where() + ")";
  }

  /** Such as "Expected maskDb at most -30, found -29.87." */
  public String sentence() {
    return "Expected " + expected + ", found " + found() + ".";
  }

  JsonObject json() {
    JsonObject json = StoredExpectations.json(expected);
    json.add("value", Json.number(worst.value()));
    json.addProperty("met", met());
    json.addProperty("message", sentence());
    return json;
  }

  private static double excess(Expected expected, Reading reading) {
    double value = reading.value().orElse(Double.NaN);
    return Double.isFinite(value) ? expected.excess(value) : Double.POSITIVE_INFINITY;
  }

  /** In full where rounding would make a miss look like a hit, or the reverse. */
  private String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "no value";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    BigDecimal rough = exact.setScale(DECIMALS, RoundingMode.HALF_EVEN);
    boolean faithful = (expected.excess(rough.doubleValue()) <= 0) == met();
    return (faithful ? rough : exact).stripTrailingZeros().toPlainString();
  }
}

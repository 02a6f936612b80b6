package org.arraymend.core.spi;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.arraymend.core.InvalidInputException;

/** A typed setting of a contribution. The host checks users' values, and builds forms from it. */
public final class Setting {
  private final String name;
  private final Type type;
  private final String defaultText;
  private final double least;
  private final double most;
  private final List<String> choices;
  private final String description;

  /** The kinds of value. */
  public enum Type {
    INTEGER,
    NUMBER,
    /** {@code true} or {@code false}. */
    FLAG,
    /** One of {@link Setting#choices}. */
    CHOICE
  }

  private Setting(
      String name,
      Type type,
      String defaultText,
      double least,
      double most,
      List<String> choices,
      String description) {
    this.name = name;
    this.type = type;
    this.least = least;
    this.most = most;
    this.choices = List.copyOf(choices);
    this.description = description;
    this.defaultText = check(defaultText);
  }

  /** A whole number from {@code least} to {@code most}. */
  public static Setting integer(
      String name, int byDefault, int least, int most, String description) {
    return new Setting(name, Type.INTEGER, plain(byDefault), least, most, List.of(), description);
  }

  /** A number from {@code least} to {@code most}, which must be finite. */
  public static Setting number(
      String name, double byDefault, double least, double most, String description) {
    return new Setting(name, Type.NUMBER, plain(byDefault), least, most, List.of(), description);
  }

  /** A switch. */
  public static Setting flag(String name, boolean byDefault, String description) {
    List<String> values = List.of("true", "false");
    return new Setting(name, Type.FLAG, String.valueOf(byDefault), 0, 0, values, description);
  }

  /** One of some words in lower case. */
  public static Setting choice(
      String name, String byDefault, List<String> choices, String description) {
    return new Setting(name, Type.CHOICE, byDefault, 0, 0, choices, description);
  }

  public String name() {
    return name;
  }

  public Type type() {
    return type;
  }

  /** The default, as a user would type it. */
  public String defaultText() {
    return defaultText;
  }

  /** The least value of a number. */
  public double least() {
    return least;
  }

  /** The greatest value of a number. */
  public double most() {
    return most;
  }

  /** The values of a flag or a choice. */
  public List<String> choices() {
    return choices;
  }

  public String description() {
    return description;
  }

  /** What may be typed, such as "a whole number from 4 to 1000". */
  public String allowed() {
    return switch (type) {
      case INTEGER -> "a whole number from " + plain(least) + " to " + plain(most);
      case NUMBER -> "a number from " + plain(least) + " to " + plain(most);
      case FLAG, CHOICE -> "one of " + String.join(", ", choices);
    };
  }

  /** Returns a user's value in its plain spelling, or refuses it. */
  public String check(String text) {
    String value = text.strip().toLowerCase(Locale.ROOT).replace('−', '-');
    if (type == Type.FLAG || type == Type.CHOICE) {
      if (choices.contains(value)) {
        return value;
      }
    } else if (value.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?")) {
      double number = Double.parseDouble(value);
      if (number >= least && number <= most && (type == Type.NUMBER || number % 1 == 0)) {
        return plain(number);
      }
    }
    throw new InvalidInputException(
        "The setting '" + name + "' must be " + allowed() + ", not '" + text + "'.");
  }

  private static String plain(double number) {
    return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }
}

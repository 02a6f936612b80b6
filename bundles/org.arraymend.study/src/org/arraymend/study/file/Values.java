package org.arraymend.study.file;

import static org.arraymend.core.InvalidInputException.require;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__MAX_EFFICIENCY_LOSS;
import static org.arraymend.model.ModelPackage.Literals.LIMITS_SPEC__MAX_EIRP_LOSS;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.Spelling;
import org.arraymend.model.Scenario;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.jspecify.annotations.Nullable;

/** The values of attributes as text, and back. */
public final class Values {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}(\\.\\d{0,400})?|\\.\\d{1,400})([eE][-+]?\\d{1,3})?");

  private static final String NONE = "none";

  private Values() {}

  /** Whether a text says anything. A field that an editor has emptied does not. */
  public static boolean given(@Nullable String text) {
    return text != null && !text.isBlank();
  }

  /** The items of a list, separated by commas or spaces. */
  public static List<String> items(String text) {
    return Stream.of(text.split("[,\\s]+")).filter(item -> !item.isEmpty()).toList();
  }

  /** A finite number with a decimal point. {@code what} starts the sentence of a refusal. */
  public static double number(String text, String what) {
    double number = decimal(text, what).doubleValue();
    require(Double.isFinite(number), "%s is too large: '%s'.", what, text);
    return number;
  }

  /** The value that a text gives an attribute. */
  public static Object parse(EAttribute attribute, String text) {
    String what = "'" + attribute.getName() + "'";
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (attribute.getEType() instanceof EEnum choices) {
      return choice(choices, text.strip(), attribute.getName());
    }
    return switch (attribute.getEType().getName()) {
      case "EInt", "EIntegerObject" -> Integer.valueOf((int) whole(text, what, Integer.SIZE));
      case "ELong", "ELongObject" -> Long.valueOf(whole(text, what, Long.SIZE));
      case "EDouble", "EDoubleObject" ->
          Double.valueOf(
              word.matches("inf(inity)?") || (word.equals(NONE) && isLoss(attribute))
                  ? Double.POSITIVE_INFINITY
                  : number(text, what));
      case "EBoolean" -> {
        require(word.matches("true|false"), "%s must be true or false, not '%s'.", what, text);
        yield Boolean.valueOf(word);
      }
      default -> text;
    };
  }

  /** The shortest text that gives the value back; empty for no value. */
  public static String format(@Nullable Object value) {
    return switch (value) {
      case null -> "";
      case Double number when Double.isFinite(number) ->
          BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
      case Enumerator choice -> choice.getLiteral();
      case Scenario scenario -> format(scenario.getName());
      default -> value.toString();
    };
  }

  /**
   * A value as an editor shows it: {@code none} for a limit that is lifted. Files say {@code
   * Infinity}, which every release reads.
   */
  public static String shown(@Nullable Object value) {
    return value instanceof Double number && number == Double.POSITIVE_INFINITY
        ? NONE
        : format(value);
  }

  private static boolean isLoss(EAttribute attribute) {
    return attribute == LIMITS_SPEC__MAX_EFFICIENCY_LOSS || attribute == LIMITS_SPEC__MAX_EIRP_LOSS;
  }

  /** A number exactly as it is written. */
  public static BigDecimal decimal(String text, String what) {
    String plain = text.replace('\u00a0', ' ').strip().replace('−', '-');
    require(
        NUMBER.matcher(plain).matches(),
        "%s must be a number%s, not '%s'.",
        what,
        plain.contains(",") ? " without commas, and with a point for decimals" : "",
        text);
    return new BigDecimal(plain);
  }

  /** A whole number that fits so many bits with its sign. It may be written like 1e6. */
  public static long whole(String text, String what, int bits) {
    BigDecimal number = decimal(text, what).stripTrailingZeros();
    require(number.scale() <= 0, "%s must be a whole number, not '%s'.", what, text);
    require(number.toBigInteger().bitLength() < bits, "%s is too large: '%s'.", what, text);
    return number.longValue();
  }

  private static Enumerator choice(EEnum choices, String text, String name) {
    for (EEnumLiteral literal : choices.getELiterals()) {
      if (literal.getLiteral().equalsIgnoreCase(text)) {
        return literal.getInstance();
      }
    }
    List<String> known = choices.getELiterals().stream().map(l -> l.getLiteral()).toList();
    throw new InvalidInputException(
        "'" + name + "' cannot be '" + text + "'" + Spelling.advice(text, known));
  }
}

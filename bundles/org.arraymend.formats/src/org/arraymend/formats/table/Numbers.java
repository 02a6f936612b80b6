package org.arraymend.formats.table;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.Complex;

/** How numbers are spelled. */
public final class Numbers {
  private static final int LONGEST = 400;
  private static final Pattern WITH_UNIT =
      Pattern.compile("([-+]? ?[.,]?\\d(?:[\\d.,' ]*[\\d.,])?(?:[eEdD][-+]?\\d+)?) *(\\D*)");
  private static final Pattern POINT_GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([,' ]\\d{3})+(\\.\\d*)?");
  private static final Pattern COMMA_GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([.' ]\\d{3})+(,\\d*)?");
  private static final String UNSIGNED = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";
  private static final Pattern IMAGINARY_UNIT = Pattern.compile("[\\d.][ij]\\)?$");
  private static final Pattern COMPLEX =
      Pattern.compile("\\(?([-+]?" + UNSIGNED + "(?=[-+]))?([-+]?" + UNSIGNED + ")[ij]\\)?");
  private static final Pattern SPACED_COMPLEX =
      Pattern.compile("(?<=[\\d.]) *+([-+]) *+(" + UNSIGNED + "[ij])\\b");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /**
   * A cell that holds a number.
   *
   * @param digits the number as it is written
   * @param unit what follows it
   */
  record Spelling(String digits, Unit unit) {
    /** Whether its one mark could as well separate thousands. */
    boolean isAmbiguous() {
      return EITHER.matcher(digits).matches();
    }

    /** The decimal mark that it has or that its grouping implies; a space if it shows none. */
    char mark() {
      int point = digits.lastIndexOf('.');
      int comma = digits.lastIndexOf(',');
      if (point == comma) {
        return ' ';
      }
      char last = point > comma ? '.' : ',';
      boolean repeated = digits.indexOf(last) != Math.max(point, comma);
      return repeated == (last == '.') ? ',' : '.';
    }

    /** NaN if its groups of digits are not thousands. */
    double value() {
      boolean comma = mark() == ',';
      boolean grouped = (comma ? COMMA_GROUPED : POINT_GROUPED).matcher(digits).matches();
      String bare = grouped ? digits.replaceAll(comma ? "[.' ]" : "[,' ]", "") : digits;
      return parse(comma ? bare.replace(',', '.') : bare);
    }
  }

  private Numbers() {}

  /** A decimal number with a point and perhaps an exponent (E or Fortran's D); else NaN. */
  public static double parse(String text) {
    int length = text.length();
    int start = skipSign(text, 0);
    int k = skipDigits(text, start);
    int digits = k - start;
    if (k < length && text.charAt(k) == '.') {
      k = skipDigits(text, k + 1);
      digits = k - start - 1;
    }
    if (digits == 0 || length > LONGEST) {
      return Double.NaN;
    }
    if (k == length) {
      return Double.parseDouble(text);
    }
    int exponent = skipSign(text, k + 1);
    boolean whole = exponent < length && skipDigits(text, exponent) == length;
    return whole && "eEdD".indexOf(text.charAt(k)) >= 0
        ? Double.parseDouble(text.replace(text.charAt(k), 'e'))
        : Double.NaN;
  }

  /** Empty unless the cell is a number, perhaps with a known unit. */
  static Optional<Spelling> spelling(String cell) {
    Matcher matcher = WITH_UNIT.matcher(cell);
    // A minus behind a number is an accountant's sign, and not the dash that stands for no unit.
    if (cell.length() > LONGEST || !matcher.matches() || matcher.group(2).contains("-")) {
      return Optional.empty();
    }
    String digits = matcher.group(1).replaceFirst("^([-+]) ", "$1");
    return Unit.parse(matcher.group(2))
        .map(unit -> new Spelling(digits, unit))
        .filter(spelling -> !Double.isNaN(spelling.value()));
  }

  static boolean isNumber(String cell) {
    return spelling(cell).isPresent() || complex(cell).isPresent();
  }

  /** A number with an imaginary part, as numpy and MATLAB print it: "(1+2j)", "1 - 2i" or "2i". */
  static Optional<Complex> complex(String cell) {
    if (cell.length() > LONGEST || !IMAGINARY_UNIT.matcher(cell).find()) {
      return Optional.empty();
    }
    Matcher parts = COMPLEX.matcher(cell.replace(" ", "").replace("+-", "-"));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String real = parts.group(1);
    return Optional.of(new Complex(real == null ? 0 : parse(real), parse(parts.group(2))));
  }

  /** Takes the blanks out of each complex number in a line, so that it stays one cell. */
  static String withComplexJoined(String line) {
    boolean mayHold = line.indexOf('i') >= 0 || line.indexOf('j') >= 0;
    return mayHold ? SPACED_COMPLEX.matcher(line).replaceAll("$1$2") : line;
  }

  /** How programs write the level of nothing. */
  public static boolean isMinusInfinity(String cell) {
    return cell.toLowerCase(Locale.ROOT).matches("-(inf|infinity|∞)( ?db)?");
  }

  private static int skipSign(String text, int at) {
    return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
  }

  private static int skipDigits(String text, int from) {
    int k = from;
    while (k < text.length() && text.charAt(k) >= '0' && text.charAt(k) <= '9') {
      k++;
    }
    return k;
  }
}

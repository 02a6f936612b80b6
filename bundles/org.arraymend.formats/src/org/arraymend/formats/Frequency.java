package org.arraymend.formats;

import static org.arraymend.core.InvalidInputException.require;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.formats.table.TextFile;

/** Frequencies as people write them. */
public final class Frequency {
  /** In vacuum, in metres a second. */
  public static final double SPEED_OF_LIGHT = 299_792_458;

  public static final double HIGHEST_HZ = 1e16;
  private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T");
  private static final Pattern TEXT =
      Pattern.compile(
          "([-+]?(?:\\d{1,30}[.,]?\\d{0,30}|\\.\\d{1,30})(?:e[-+]?\\d{1,3})?) *([kmgt]?)(?:hz)?");

  private Frequency() {}

  /** Reads "110MHz", "3.5 GHz" or "1.1e8", in any letter case, as hertz. */
  public static double parseHz(String text) {
    Matcher matcher = TEXT.matcher(TextFile.plain(text).strip().toLowerCase(Locale.ROOT));
    String shown = TextFile.quote(text);
    // "3 m" is a wavelength.
    require(
        matcher.matches() && !text.strip().endsWith("m"),
        "%s is not a frequency such as 110MHz, 3.5GHz or 1.1e8.",
        shown);
    String digits = matcher.group(1);
    require(
        !digits.matches("[1-9]\\d{0,2},\\d{3}"),
        "The comma in the frequency %s may mark decimals or thousands: use a point, or no mark.",
        shown);
    int thousands = matcher.group(2).isEmpty() ? 0 : "kmgt".indexOf(matcher.group(2)) + 1;
    double hz =
        new BigDecimal(digits.replace(',', '.')).scaleByPowerOfTen(3 * thousands).doubleValue();
    require(
        hz >= 1 && hz <= HIGHEST_HZ, "A frequency must be from 1 Hz to 1e16 Hz, not %s.", shown);
    return hz;
  }

  /** As "3.5 GHz", to twelve digits. */
  public static String format(double hz) {
    int thousands = Math.clamp((long) Math.floor(Math.log10(hz) / 3), 0, PREFIXES.size() - 1);
    BigDecimal value = new BigDecimal(hz, new MathContext(12)).scaleByPowerOfTen(-3 * thousands);
    return value.stripTrailingZeros().toPlainString() + " " + PREFIXES.get(thousands) + "Hz";
  }

  /** The wavelength in free space. */
  public static double wavelengthMetres(double hz) {
    return SPEED_OF_LIGHT / hz;
  }
}

package org.arraymend.model.support;

import static org.arraymend.core.InvalidInputException.require;

import java.util.BitSet;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.arraymend.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Lists like {@code 1-3,5}. Bit n of a set stands for the number n, so bit 0 is never set. */
public final class NumberList {
  private static final Pattern DASH = Pattern.compile("\\s*[-–−]\\s*");
  private static final Pattern ITEM = Pattern.compile("(\\d{1,18})(?:-(\\d{1,18}))?");

  private NumberList() {}

  /**
   * Reads numbers and ranges, separated by commas or spaces. No text gives the empty set.
   *
   * @param noun what is numbered, such as "element", for the message of a refusal
   * @param count the greatest number that there is
   */
  public static BitSet parse(@Nullable String text, String noun, int count) {
    var numbers = new BitSet();
    for (String item : DASH.matcher(text == null ? "" : text).replaceAll("-").split("[,\\s]+")) {
      if (item.isEmpty()) {
        continue;
      }
      Matcher range = ITEM.matcher(item);
      if (!range.matches()) {
        throw new InvalidInputException(
            "'" + item + "' is not a number or a range: write " + noun + "s like 1-3,5.");
      }
      long first = Long.parseLong(range.group(1));
      long last = range.group(2) == null ? first : Long.parseLong(range.group(2));
      require(first <= last, "The range %s runs backward: write %d-%d.", item, last, first);
      require(
          first >= 1 && last <= count,
          "There is no %s %d: the array's are numbered 1 to %d.",
          noun,
          first < 1 || first > count ? first : last,
          count);
      numbers.set((int) first, (int) last + 1);
    }
    return numbers;
  }

  /** The shortest list, with a range for three or more in a row. Empty for the empty set. */
  public static String format(BitSet numbers) {
    var list = new StringJoiner(",");
    int first = numbers.nextSetBit(0);
    while (first >= 0) {
      int last = numbers.nextClearBit(first) - 1;
      list.add(
          first == last ? String.valueOf(first) : first + (last - first > 1 ? "-" : ",") + last);
      first = numbers.nextSetBit(last + 1);
    }
    return list.toString();
  }

  /** The set of these numbers. */
  public static BitSet of(int... numbers) {
    var set = new BitSet();
    for (int number : numbers) {
      set.set(number);
    }
    return set;
  }
}

package org.arraymend.formats.table;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.formats.table.TextFile.Line;

/** Lines of the formats that separate their values by blanks. */
public final class Words {
  private Words() {}

  public static List<String> of(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int k = 0; k <= text.length(); k++) {
      if (k == text.length() || text.charAt(k) <= ' ') {
        if (k > start) {
          words.add(text.substring(start, k));
        }
        start = k + 1;
      }
    }
    return words;
  }

  /**
   * The values of a line that a script or a spreadsheet may have written with semicolons or commas.
   * Commas are decimal marks where there are semicolons, or where blanks separate numbers that have
   * no point, or where a lone comma stands in one word.
   */
  public static List<String> cells(String line) {
    String text = line.replace('"', ' ');
    if (text.indexOf(';') >= 0 || text.indexOf(',') < 0) {
      return of(text.replace(';', ' '));
    }
    List<String> words = of(text);
    boolean decimal =
        words.stream()
            .allMatch(
                word ->
                    !word.endsWith(",") && !Double.isNaN(Numbers.parse(word.replace(',', '.'))));
    return decimal ? words : of(text.replace(',', ' '));
  }

  public static boolean areNumbers(Line line, int count) {
    List<String> cells = cells(line.text());
    return cells.size() == count
        && cells.stream().noneMatch(cell -> Double.isNaN(Numbers.parse(cell.replace(',', '.'))));
  }

  /** Refuses a line that is not this many numbers. */
  public static double[] numbers(TextFile file, Line line, int count, String meaning) {
    List<String> words = cells(line.text());
    if (words.size() == 1 && count == 2) {
      words = of(words.getFirst().replace(',', ' '));
    }
    if (words.size() != count) {
      throw file.error(
          line,
          "%d numbers are expected (%s), not %s",
          count,
          meaning,
          TextFile.quote(line.text()));
    }
    return words.stream().mapToDouble(word -> file.number(line, word)).toArray();
  }

  /** The lines that are neither comments nor a spreadsheet's empty rows. */
  public static List<Line> uncommented(TextFile file) {
    return file.lines().stream()
        .filter(line -> "#!%/".indexOf(line.text().strip().charAt(0)) < 0)
        .filter(
            line ->
                !line.text().chars().allMatch(c -> c <= ' ' || c == ',' || c == ';' || c == '"'))
        .toList();
  }
}

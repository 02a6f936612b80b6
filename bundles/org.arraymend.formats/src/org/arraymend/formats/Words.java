package org.arraymend.formats;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.formats.table.TextFile;
import org.arraymend.formats.table.TextFile.Line;

/** Lines of the formats that separate their values by blanks. */
final class Words {
  private Words() {}

  static List<String> of(String text) {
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

  /** Refuses a line that is not this many numbers. */
  static double[] numbers(TextFile file, Line line, int count, String meaning) {
    List<String> words = of(line.text());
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

  /** The lines that are not comments. */
  static List<Line> uncommented(TextFile file) {
    return file.lines().stream()
        .filter(line -> "#!%/".indexOf(line.text().strip().charAt(0)) < 0)
        .toList();
  }
}

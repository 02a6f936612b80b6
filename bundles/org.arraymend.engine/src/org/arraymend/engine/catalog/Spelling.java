package org.arraymend.engine.catalog;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Helps with a mistyped name. */
public final class Spelling {
  private Spelling() {}

  /** The end of a sentence: ": did you mean 'x'?", or the names that there are. */
  public static String advice(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(name -> isClose(word, name.toLowerCase(Locale.ROOT)))
        .min(
            Comparator.comparingInt((String name) -> distance(word, name.toLowerCase(Locale.ROOT))))
        .map(name -> ": did you mean '" + name + "'?")
        .orElse(known.isEmpty() ? "." : ": choose from " + String.join(", ", known) + ".");
  }

  private static boolean isClose(String word, String name) {
    int allowed = Math.max(1, (name.length() + 1) / 3);
    return word.length() <= 3 * name.length() + allowed
        && (distance(word, name) <= allowed
            || (word.length() > 2
                && name.length() > 2
                && (name.contains(word) || word.contains(name))));
  }

  /** Edits from one word to the other, where swapping two neighbours counts as one. */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}

package org.arraymend.study.batch;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns users' names into those of sibling folders, distinct on every file system. */
public final class FolderNames {
  private static final int MAX_LENGTH = 60;

  /** In lower case. Windows keeps its devices' names. */
  private final Set<String> taken = new HashSet<>(List.of("aux", "con", "nul", "prn"));

  /** Letters, digits and "_" stay, and each run of anything else becomes "-". */
  public String next(String name) {
    String words = name.replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-");
    int length = Math.min(MAX_LENGTH, words.codePointCount(0, words.length()));
    String cut = words.substring(0, words.offsetByCodePoints(0, length)).replaceAll("^-|-$", "");
    String stem = cut.isEmpty() ? "unnamed" : cut;
    String unique = stem;
    for (int k = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); k++) {
      unique = stem + "-" + k;
    }
    return unique;
  }
}

package org.arraymend.core.problem;

import java.util.Locale;

/** Formats the words and keys of requirements alike in every locale. */
final class Sentences {
  private Sentences() {}

  static String of(String format, Object... arguments) {
    return String.format(Locale.ROOT, format, arguments).replace("-0.00 ", "0.00 ");
  }
}

package org.arraymend.core;

import java.util.Locale;

/** Input that cannot be used. The message is one sentence for the user, and names the cause. */
public class InvalidInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the sentence for the user. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Throws unless the condition holds. The message is formatted in the root locale. */
  public static void require(boolean condition, String format, Object... arguments) {
    if (!condition) {
      throw new InvalidInputException(String.format(Locale.ROOT, format, arguments));
    }
  }
}

package org.arraymend.core;

/** No weights satisfy the constraints. The message tells the user which of them conflict. */
public final class InfeasibleException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the sentence for the user. */
  public InfeasibleException(String message) {
    super(message);
  }
}

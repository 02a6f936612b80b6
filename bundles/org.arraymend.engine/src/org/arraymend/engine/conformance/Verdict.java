package org.arraymend.engine.conformance;

/**
 * The outcome of one check.
 *
 * @param check what was checked
 * @param status how it went
 * @param detail why it failed or was refused; empty where it passed
 */
public record Verdict(String check, Status status, String detail) {
  /** How a check went. */
  public enum Status {
    PASSED,
    /** The optimizer said that the problem does not suit it, which it may. */
    REFUSED,
    FAILED
  }
}

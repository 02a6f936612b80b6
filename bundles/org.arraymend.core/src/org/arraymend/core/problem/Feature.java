package org.arraymend.core.problem;

/**
 * What a problem may have beyond one pencil beam at one frequency with a weight for each element. A
 * plug-in declares those that it supports.
 *
 * @since 1.1
 */
public enum Feature {
  MASK("a mask"),
  SHAPED_BEAM("a mask with lower limits"),
  DIFFERENCE_BEAM("a difference beam"),
  BAND("a band"),
  SUBARRAY_FEED("a subarray feed"),
  CALIBRATION("a calibration"),
  AMPLITUDE_BITS("amplitude bits"),
  /** One that was added by {@link Problem#with(Requirement)}. */
  FURTHER_REQUIREMENT("a requirement of another kind");

  private final String words;

  Feature(String words) {
    this.words = words;
  }

  /** For a message, such as "a band". */
  public String words() {
    return words;
  }
}

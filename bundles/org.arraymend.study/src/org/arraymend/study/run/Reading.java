package org.arraymend.study.run;

import java.util.OptionalDouble;

/**
 * One value of a figure.
 *
 * @param where which of several it is, such as "null 2"; empty where there is only one
 * @param value empty where the figure does not exist
 */
public record Reading(String where, OptionalDouble value) {
  /** Stands for the part of the work that was not done. */
  static final Reading UNFINISHED = new Reading("the work is unfinished", OptionalDouble.empty());

  Reading within(String part) {
    return new Reading(where.isEmpty() ? part : part + ", " + where, value);
  }
}

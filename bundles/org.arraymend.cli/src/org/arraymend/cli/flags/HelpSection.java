package org.arraymend.cli.flags;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The heading under which the help lists a flag, or all that a class declares. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface HelpSection {
  /** The headings, in the order of the help. */
  enum Heading {
    ARRAY,
    HEALTHY_WEIGHTS,
    FAULTS,
    GOAL,
    HARDWARE,
    METHOD,
    CLUSTER,
    OUTPUT
  }

  Heading value();
}

package org.arraymend.study.batch;

import java.util.Locale;
import org.arraymend.study.run.Failure;
import org.arraymend.study.run.TaskResult;

/** How a task of a batch ended, from the best to the worst. */
public enum Ending {
  PASSED,
  /** An interrupt came before its turn. */
  SKIPPED,
  /** It missed its goal or an expectation. */
  MISSED,
  /** Its study, or a file of it, is at fault. */
  INVALID,
  /** A plug-in or ArrayMend itself is at fault. */
  FAULT;

  public static Ending of(TaskResult result) {
    if (!result.answer().faults().isEmpty()) {
      return FAULT;
    }
    return result.passed() ? PASSED : MISSED;
  }

  public static Ending of(Failure failure) {
    return switch (failure.cause()) {
      case BAD_INPUT -> INVALID;
      case NO_RESULT -> MISSED;
      case SURROUNDINGS, BUG -> FAULT;
    };
  }

  /** As it stands in a summary. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}

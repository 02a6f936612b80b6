package org.arraymend.study;

import java.util.List;
import org.arraymend.core.InvalidInputException;

/** A study cannot be used. The message tells of the first error. */
public final class StudyException extends InvalidInputException {
  private static final long serialVersionUID = 1;
  private final transient List<StudyProblem> problems;

  /** Takes the sentence to show, and the errors behind it. */
  public StudyException(String message, List<StudyProblem> problems) {
    super(message);
    this.problems = List.copyOf(problems);
  }

  /** Every error found. Empty only where a file holds no study at all. */
  public List<StudyProblem> problems() {
    return problems;
  }
}

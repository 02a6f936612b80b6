package org.arraymend.ui.forms;

import java.util.Map;
import org.arraymend.study.StudyProblem;

/** One value that the user can edit, as text. Empty text means that it is not given. */
interface Field {
  /** The controls that a value can have. */
  enum Kind {
    TEXT,
    PARAGRAPH,
    /** One of the choices. */
    CHOICE,
    /** Any of the choices, joined by commas. */
    SEVERAL,
    /** Any text, with the choices as suggestions. */
    SUGGESTED,
    /** {@code true} or {@code false}. */
    FLAG
  }

  /** Tells it from the other fields of its page, also after the page is built again. */
  String key();

  Caption caption();

  Kind kind();

  /** Each value with its label, in order. */
  Map<String, String> choices();

  /** Whether the text may be the path of a file. */
  default boolean isPath() {
    return false;
  }

  String read();

  /** Refuses text that the model cannot even hold. */
  default void check(String text) {}

  /** Changes the model. */
  void write(String text);

  boolean isCauseOf(StudyProblem problem);
}

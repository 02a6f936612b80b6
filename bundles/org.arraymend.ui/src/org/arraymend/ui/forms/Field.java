package org.arraymend.ui.forms;

import java.util.List;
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

  /** Its name, such as "ArraySpec.spacing". */
  String key();

  /** What holds its value. */
  Part part();

  /** Tells it from the other fields of its page, also after the page is built again. */
  default Object identity() {
    return List.of(key(), part().identity());
  }

  /** Whether its value is typed, and so passes through texts that nobody means. */
  default boolean isTyped() {
    return kind() == Kind.TEXT || kind() == Kind.PARAGRAPH || kind() == Kind.SUGGESTED;
  }

  /** For {@link Kind#SEVERAL}: whether none of the choices may be chosen. */
  default boolean mayBeEmpty() {
    return true;
  }

  Caption caption();

  Kind kind();

  /** Each value with its label, in order. */
  Map<String, String> choices();

  /** Whether the text may be the path of a file. */
  default boolean isPath() {
    return false;
  }

  String read();

  /** Changes the model, or throws {@link InvalidInputException} for text that it cannot take. */
  void write(String text);

  boolean isCauseOf(StudyProblem problem);
}

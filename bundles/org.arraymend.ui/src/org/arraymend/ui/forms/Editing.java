package org.arraymend.ui.forms;

import java.nio.file.Path;
import java.util.List;
import org.arraymend.study.StudyProblem;

/** What a form needs from its editor. */
public interface Editing {
  /** Changes the model, as one step that can be undone. */
  void edit(Runnable change);

  /**
   * The same, but it replaces the last change if that had this key: a word that is typed. Either
   * throws {@link InvalidInputException} where the change does, which is then taken back.
   */
  void type(Object key, Runnable change);

  /** Keeps what has been typed. */
  void endTyping();

  /** Hears that a field has refused its text, or no longer does. */
  void refusalChanged();

  /** What was wrong with the model when it was last checked. */
  List<StudyProblem> problems();

  /** The folder that the study's paths start from. */
  Path folder();
}

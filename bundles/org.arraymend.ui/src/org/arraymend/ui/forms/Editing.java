package org.arraymend.ui.forms;

import java.nio.file.Path;
import java.util.List;
import org.arraymend.study.StudyProblem;

/** What a form needs from its editor. */
public interface Editing {
  /** Changes the model, as one step that can be undone. */
  void edit(Runnable change);

  /** The same, but successive changes with one key are a single step: a word that is typed. */
  void type(Object key, Runnable change);

  /** What was wrong with the model when it was last checked. */
  List<StudyProblem> problems();

  /** The folder that the study's paths start from. */
  Path folder();
}

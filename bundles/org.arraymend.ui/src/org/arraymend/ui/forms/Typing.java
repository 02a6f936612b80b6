package org.arraymend.ui.forms;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;

/**
 * Makes each keystroke in a field start from the study as it was before the first one. So only the
 * whole text counts: the "1" on the way to "1,5" leaves nothing behind.
 */
public final class Typing {
  private Optional<Object> field = Optional.empty();
  private Optional<ChangeDescription> lastStroke = Optional.empty();

  /** Whether the last change was typed into this field. */
  public boolean continues(Optional<Object> key) {
    return key.isPresent() && key.equals(field);
  }

  /**
   * Makes a change, in place of the last one where it has the same key. One that throws is taken
   * back whole.
   */
  public void change(EObject study, Optional<Object> key, Runnable change) {
    if (continues(key)) {
      lastStroke.ifPresent(ChangeDescription::apply);
    }
    field = key;
    lastStroke = Optional.empty();
    var recorder = new ChangeRecorder(study);
    try {
      change.run();
    } catch (RuntimeException e) {
      recorder.endRecording().apply();
      throw e;
    }
    lastStroke = Optional.of(recorder.endRecording());
  }

  /** Keeps what has been typed, so that the next change starts from it. */
  public void end() {
    field = Optional.empty();
    lastStroke = Optional.empty();
  }
}

package org.arraymend.ui.forms;

import java.util.Optional;
import org.eclipse.swt.widgets.Control;

/** One of an editor's pages. */
public interface Page {
  Control control();

  /** Shows the study as it is now. */
  void refresh();

  /** Why one of its fields holds text that the study has not taken, if one does. */
  Optional<String> refusal();

  /** Puts the study's values back into such fields. */
  void discardRefused();
}

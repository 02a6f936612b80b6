package org.arraymend.ui.forms;

import org.eclipse.swt.widgets.Control;

/** One of an editor's pages. */
public interface Page {
  Control control();

  /** Shows the study as it is now. */
  void refresh();
}

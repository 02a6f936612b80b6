package org.arraymend.ui.views;

/** An editor in which tasks are set up. */
public interface TaskForms {
  /** Brings the chosen task's settings to the front. */
  void showTasks();
}

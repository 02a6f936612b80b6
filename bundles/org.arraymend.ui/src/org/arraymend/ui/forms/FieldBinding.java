package org.arraymend.ui.forms;

import java.util.Optional;
import org.arraymend.core.InvalidInputException;
import org.arraymend.ui.common.Wording;
import org.eclipse.core.databinding.observable.value.IObservableValue;

/**
 * Keeps a field's control and its value in step. Text that the field refuses stays in the control,
 * with the reason, and the study stays as it was before the typing began.
 */
final class FieldBinding {
  private final Field field;
  private final IObservableValue<String> control;
  private final Editing editing;
  private State state;
  private boolean busy;

  /**
   * What a control shows, which outlasts the control when its page is built again.
   *
   * @param text in the control
   * @param value as the field read at that time
   * @param refusal why the text was not taken; empty where it was
   */
  record State(String text, String value, String refusal) {}

  FieldBinding(
      Field field, IObservableValue<String> control, Editing editing, Optional<State> before) {
    this.field = field;
    this.control = control;
    this.editing = editing;
    String value = field.read();
    state = before.filter(known -> known.value().equals(value)).orElse(new State(value, value, ""));
    control.setValue(state.text());
    control.addChangeListener(event -> take(control.getValue()));
  }

  Field field() {
    return field;
  }

  State state() {
    return state;
  }

  /** Whether the control shows text that the study does not have. */
  boolean isAtOdds() {
    return field.isTyped() && !state.refusal().isEmpty();
  }

  /** Shows a change that was made elsewhere. */
  void refresh() {
    if (!busy && !field.read().equals(state.value())) {
      showValue("");
    }
  }

  /** Gives up text that was refused. */
  void discard() {
    if (isAtOdds()) {
      showValue("");
      editing.refusalChanged();
    }
  }

  /** Ends the typing, and shows how the text was understood: "15mm" becomes "15 mm". */
  void leave() {
    editing.endTyping();
    if (state.refusal().isEmpty()) {
      showValue("");
    }
  }

  private void take(String text) {
    if (busy) {
      return;
    }
    String refusal = "";
    busy = true;
    try {
      if (field.isTyped()) {
        editing.type(field.identity(), () -> field.write(text));
      } else {
        editing.edit(() -> field.write(text));
      }
    } catch (InvalidInputException e) {
      refusal = Wording.onScreen(String.valueOf(e.getMessage()));
    } finally {
      busy = false;
    }
    boolean news = !refusal.equals(state.refusal());
    if (field.isTyped()) {
      state = new State(text, field.read(), refusal);
    } else {
      showValue(refusal);
    }
    if (news) {
      editing.refusalChanged();
    }
  }

  private void showValue(String refusal) {
    String value = field.read();
    state = new State(value, value, refusal);
    busy = true;
    try {
      if (!value.equals(control.getValue())) {
        control.setValue(value);
      }
    } finally {
      busy = false;
    }
  }
}

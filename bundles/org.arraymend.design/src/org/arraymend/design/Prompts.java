package org.arraymend.design;

import java.util.Map;
import java.util.Optional;
import org.arraymend.core.InvalidInputException;

/** What the services ask and tell the user. */
public interface Prompts {
  /** One of the keys, each of which is shown with its description. Empty if the user cancels. */
  Optional<String> choose(String title, Map<String, String> described);

  /** Whether the user wants an edit that has this consequence. */
  boolean confirm(String consequence);

  /** Says why an edit was not made. */
  void refuse(String reason);

  /** Makes an edit or says why not: Sirius would only log the reason. */
  default void attempt(Runnable edit) {
    try {
      edit.run();
    } catch (InvalidInputException e) {
      refuse(String.valueOf(e.getMessage()));
    }
  }
}

package org.arraymend.engine.catalog;

/** A contribution has misbehaved. The message names it and its plug-in. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** {@code deed} completes the sentence that begins with the contribution's name. */
  public PluginException(Entry<?> culprit, String deed) {
    super(
        "The %s '%s' of plug-in %s %s."
            .formatted(culprit.kind(), culprit.id(), culprit.plugin(), deed));
  }

  /** For a contribution that threw. */
  public PluginException(Entry<?> culprit, Throwable thrown) {
    this(culprit, "failed with " + thrown);
    initCause(thrown);
  }
}

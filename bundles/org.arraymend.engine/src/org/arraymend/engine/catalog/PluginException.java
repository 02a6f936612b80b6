package org.arraymend.engine.catalog;

/** A contribution has misbehaved. The message names it and its plug-in. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private boolean abandoned;

  /** {@code deed} completes the sentence that begins with the contribution's name. */
  public PluginException(Entry<?> culprit, String deed) {
    super(
        "The %s '%s' of plug-in %s %s."
            .formatted(culprit.kind(), culprit.id(), culprit.plugin(), deed));
  }

  /** For a contribution that threw. */
  public PluginException(Entry<?> culprit, Throwable thrown) {
    this(
        culprit,
        thrown instanceof OutOfMemoryError ? "ran out of memory" : "failed with " + thrown);
    initCause(thrown);
  }

  /** For a contribution that went on after a stop. */
  public static PluginException abandoned(Entry<?> culprit) {
    var failure = new PluginException(culprit, "did not stop when told, and was abandoned");
    failure.abandoned = true;
    return failure;
  }

  /** Whether it went on after a stop. Such a fault is to be named, though its run is dropped. */
  public boolean wasAbandoned() {
    return abandoned;
  }

  /**
   * Whether memory ran out during the call, which another call at the same time may have caused.
   */
  public boolean ranOutOfMemory() {
    return getCause() instanceof OutOfMemoryError;
  }
}

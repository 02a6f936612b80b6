package org.arraymend.study.run;

import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;
import org.arraymend.core.InfeasibleException;
import org.arraymend.core.InvalidInputException;
import org.arraymend.engine.catalog.PluginException;

/**
 * What users are told of something thrown, on the command line, in a batch and in the workbench.
 *
 * @param cause who or what is to blame
 * @param sentence for the user; the caller adds the trace of a {@link Cause#BUG}
 */
public record Failure(Cause cause, String sentence) {
  /** Who or what is to blame. */
  public enum Cause {
    BAD_INPUT,
    /** No weights exist, or a stop came before any were found. */
    NO_RESULT,
    /** A plug-in, the disk or the memory. */
    SURROUNDINGS,
    /** ArrayMend itself. */
    BUG
  }

  public static Failure of(Throwable thrown) {
    String message = String.valueOf(thrown.getMessage());
    return switch (thrown) {
      case InvalidInputException e -> new Failure(Cause.BAD_INPUT, message);
      case InfeasibleException e -> new Failure(Cause.NO_RESULT, message);
      case CancellationException e ->
          new Failure(Cause.NO_RESULT, e.getMessage() == null ? "It was cancelled." : message);
      case PluginException e -> new Failure(Cause.SURROUNDINGS, message);
      case UncheckedIOException e -> new Failure(Cause.SURROUNDINGS, message);
      case OutOfMemoryError e ->
          new Failure(
              Cause.SURROUNDINGS, "Memory ran out: give Java more, as in ARRAYMEND_OPTS=-Xmx16g.");
      default ->
          new Failure(
              Cause.BUG, "ArrayMend has a fault. Please report it with your input: " + thrown);
    };
  }
}

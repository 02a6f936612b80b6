package org.arraymend.report;

import java.nio.file.Path;
import java.util.List;

/**
 * Where a job came from.
 *
 * @param title the user's name for it; may be empty
 * @param command a shell line that repeats the run; may be empty
 * @param inputs the data files that it was read from, such as a layout or element patterns
 */
public record Origin(String title, String command, List<Path> inputs) {
  /** Copies the inputs. */
  public Origin {
    inputs = List.copyOf(inputs);
  }
}

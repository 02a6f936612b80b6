package org.arraymend.study.task;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.Direction;
import org.arraymend.core.InvalidInputException;

/** Refuses what cannot be had yet. */
final class BeamsFile {
  private BeamsFile() {}

  static List<Direction> read(Path file, Consumer<String> notes) {
    throw new InvalidInputException("Files of beams are not supported yet.");
  }
}

package org.arraymend.study.array;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.Weights;

/** Refuses what cannot be had yet. */
final class CalibrationFile {
  private CalibrationFile() {}

  static Weights read(Path file, int size, List<String> names, Consumer<String> notes) {
    throw new InvalidInputException("Calibration files are not supported yet.");
  }
}

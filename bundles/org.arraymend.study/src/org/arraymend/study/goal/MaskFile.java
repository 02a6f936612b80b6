package org.arraymend.study.goal;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.arraymend.core.InvalidInputException;
import org.arraymend.core.mask.MaskTable;

/** Refuses what cannot be had yet. */
final class MaskFile {
  private MaskFile() {}

  static MaskTable read(Path file, Consumer<String> notes) {
    throw new InvalidInputException("Mask files are not supported yet.");
  }
}

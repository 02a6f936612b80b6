package org.arraymend.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.InvalidInputException;

/** The files that a run has read, recognised under any spelling and through any link. */
record Inputs(List<Path> files) {
  /** The input that a path leads to, or would once its folders were made. */
  Optional<Path> at(Path path) {
    Path resolved = resolved(path);
    return Files.exists(resolved)
        ? files.stream().filter(input -> isSame(input, resolved)).findFirst()
        : Optional.empty();
  }

  /** {@code remedy} is a phrase such as "choose another folder". */
  void requireOtherThan(Path output, String remedy) {
    Optional<Path> input = at(output);
    if (input.isPresent()) {
      String alias = input.get().equals(output) ? "" : " (as " + input.get() + ")";
      throw new InvalidInputException(
          output + " is read by this run" + alias + ", and would be replaced: " + remedy + ".");
    }
  }

  /** Follows links name by name, since ".." after a link is not ".." after a folder. */
  private static Path resolved(Path path) {
    Path absolute = path.toAbsolutePath();
    Path resolved = absolute.getRoot();
    for (Path name : absolute) {
      try {
        resolved = resolved.resolve(name).toRealPath();
      } catch (IOException notYetMade) {
        resolved = resolved.resolve(name).normalize();
      }
    }
    return resolved;
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException gone) {
      return false;
    }
  }
}

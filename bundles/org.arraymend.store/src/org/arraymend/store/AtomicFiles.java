package org.arraymend.store;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.arraymend.core.InvalidInputException;

/**
 * Writes a file whole or not at all, making folders as needed. A failure is an {@link
 * InvalidInputException} that names the file, and leaves what was there before. Results go through
 * {@link OutputFolder} and {@link OutputFile}, which also guard what is replaced.
 */
public final class AtomicFiles {
  /** Text that is too long to hold in memory. */
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes text as UTF-8, while it is made. */
  public static void write(Path file, Content content) {
    replace(file, FileContent.ofText(content));
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    replace(file, FileContent.of(text));
  }

  public static void write(Path file, byte[] content) {
    replace(file, FileContent.of(content));
  }

  /** Refuses a folder that could not be made or written to, so that no work is spent in vain. */
  public static void requireWritable(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    InvalidInputException.require(Files.isDirectory(existing), "%s is not a folder.", existing);
    InvalidInputException.require(Files.isWritable(existing), "%s is not writable.", existing);
  }

  static InvalidInputException unwritable(Path file, IOException failure) {
    String reason =
        switch (failure) {
          case AccessDeniedException e -> "permission denied";
          case NoSuchFileException e -> "its folder cannot be made";
          case FileAlreadyExistsException e -> e.getFile() + " is not a folder";
          case FileSystemException e when e.getReason() != null -> e.getReason();
          default -> String.valueOf(failure.getMessage());
        };
    return new InvalidInputException("Cannot write " + file + ": " + reason + ".");
  }

  private static void replace(Path file, FileContent content) {
    try (var draft = new Draft(file, content)) {
      draft.place();
    } catch (IOException e) {
      throw unwritable(file, e);
    }
  }
}

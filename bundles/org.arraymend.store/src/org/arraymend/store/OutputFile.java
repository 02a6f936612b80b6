package org.arraymend.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arraymend.core.InvalidInputException.require;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** One file that a user has named as an output. Make it before the work starts. */
public final class OutputFile {
  private final Path file;

  private OutputFile(Path file) {
    this.file = file;
  }

  /** Refuses a file that cannot be written, or that is one of those that the run reads. */
  public static OutputFile at(Path file, Collection<Path> inputs) {
    require(!Files.isDirectory(file), "%s is a folder.", file);
    AtomicFiles.requireWritable(file.toAbsolutePath().getParent());
    new Inputs(List.copyOf(inputs)).requireOtherThan(file, "choose another name");
    return new OutputFile(file);
  }

  public Path path() {
    return file;
  }

  /** Writes it. Other content that was there is kept as a backup, which the warning names. */
  public Optional<String> write(FileContent content) {
    return write(content, Optional.empty());
  }

  /** The same, but a file that starts with this text is an earlier run's, and needs no backup. */
  public Optional<String> writeOver(String ownStart, FileContent content) {
    return write(content, Optional.of(ownStart.getBytes(UTF_8)));
  }

  private Optional<String> write(FileContent content, Optional<byte[]> ownStart) {
    try (var draft = new Draft(file, content)) {
      boolean foreign =
          draft.differsFromExisting() && (ownStart.isEmpty() || !startsWith(ownStart.get()));
      Optional<String> warning =
          foreign ? Optional.of(draft.setExistingAside(file)) : Optional.empty();
      draft.place();
      return warning;
    } catch (IOException e) {
      throw AtomicFiles.unwritable(file, e);
    }
  }

  private boolean startsWith(byte[] start) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(start, in.readNBytes(start.length));
    }
  }
}

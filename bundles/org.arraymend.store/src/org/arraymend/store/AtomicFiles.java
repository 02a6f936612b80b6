package org.arraymend.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.arraymend.core.InvalidInputException;

/**
 * Writes files whole or not at all, making folders as needed. A failure is an {@link
 * InvalidInputException} that names the file, and leaves what was there before.
 */
public final class AtomicFiles {
  /** Text that is too long to hold in memory. */
  public interface Content {
    void writeTo(Writer writer) throws IOException;
  }

  private interface Bytes {
    void writeTo(OutputStream stream) throws IOException;
  }

  private AtomicFiles() {}

  /** Writes text as UTF-8, while it is made. */
  public static void write(Path file, Content content) {
    Bytes encoded =
        stream -> {
          var writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
          content.writeTo(writer);
          writer.flush();
        };
    replace(Map.of(file, encoded));
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  public static void write(Path file, byte[] content) {
    replace(Map.of(file, stream -> stream.write(content)));
  }

  /** Writes texts by file name. None takes its place until all of them are on the disk. */
  public static void writeAll(Path folder, Map<String, String> texts) {
    Map<Path, Bytes> contents = new LinkedHashMap<>();
    texts.forEach(
        (name, text) ->
            contents.put(folder.resolve(name), stream -> stream.write(text.getBytes(UTF_8))));
    replace(contents);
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

  private static void replace(Map<Path, Bytes> contents) {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    Path current = Path.of("");
    try {
      for (Map.Entry<Path, Bytes> entry : contents.entrySet()) {
        current = entry.getKey();
        Path target = targetOf(current);
        long tag = ThreadLocalRandom.current().nextLong();
        Path draft = target.resolveSibling("." + Long.toHexString(tag) + ".part");
        drafts.put(draft, target);
        store(draft, entry.getValue());
      }
      for (Map.Entry<Path, Path> move : drafts.entrySet()) {
        current = move.getValue();
        Files.move(move.getKey(), current, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw new InvalidInputException("Cannot write " + current + ": " + reason(e) + ".");
    } finally {
      drafts.keySet().forEach(draft -> draft.toFile().delete());
    }
  }

  /** A link keeps pointing where it did, and what it points to is replaced. */
  private static Path targetOf(Path file) throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not a plain file");
    }
    return file.toRealPath();
  }

  private static void store(Path draft, Bytes content) throws IOException {
    try (var channel =
        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      content.writeTo(Channels.newOutputStream(channel));
      channel.force(false);
    }
  }

  private static String reason(IOException failure) {
    return switch (failure) {
      case AccessDeniedException e -> "permission denied";
      case NoSuchFileException e -> "its folder cannot be made";
      case FileAlreadyExistsException e -> e.getFile() + " is not a folder";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      default -> String.valueOf(failure.getMessage());
    };
  }
}

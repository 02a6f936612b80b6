package org.arraymend.store;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** A file's new content, whole on the disk beside it. Closing discards it unless it was placed. */
final class Draft implements AutoCloseable {
  private final Path target;
  private final Path path;

  Draft(Path file, FileContent content) throws IOException {
    target = targetOf(file);
    long tag = ThreadLocalRandom.current().nextLong();
    path = target.resolveSibling("." + Long.toHexString(tag) + ".part");
    try (var channel =
        FileChannel.open(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      content.writeTo(Channels.newOutputStream(channel));
      channel.force(false);
    } catch (IOException | RuntimeException | Error e) {
      close();
      throw e;
    }
  }

  Path path() {
    return path;
  }

  /** Whether placing it would overwrite other content. */
  boolean differsFromExisting() throws IOException {
    return Files.exists(target) && Files.mismatch(path, target) >= 0;
  }

  /** Keeps the existing file under a free name that ends in ".bak", and says so. */
  String setExistingAside(Path shownAs) throws IOException {
    String name = target.getFileName().toString();
    Path backup = target.resolveSibling(name + ".bak");
    for (int k = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); k++) {
      backup = target.resolveSibling(name + "." + k + ".bak");
    }
    Files.copy(target, backup, StandardCopyOption.COPY_ATTRIBUTES);
    return "%s is replaced. What it held is kept as %s."
        .formatted(shownAs, Files.isSymbolicLink(shownAs) ? backup : backup.getFileName());
  }

  void place() throws IOException {
    Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() {
    path.toFile().delete();
  }

  /** A link keeps pointing where it did, and what it points to is replaced. */
  private static Path targetOf(Path file) throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(file.toAbsolutePath().getParent());
    }
    if (!Files.exists(file)) {
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is not a plain file");
    }
    return file.toRealPath();
  }
}

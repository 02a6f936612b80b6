package org.arraymend.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.Stream;

/** The framework's storage: one for each process, so that any number can share an installation. */
final class ScratchFolder implements AutoCloseable {
  private static final String EQUINOX_HOOK = "Equinox Shutdown Hook";
  private static final int HOOK_START_MILLIS = 100;

  private final Path path;

  ScratchFolder() throws IOException {
    String wanted = System.getenv("TMPDIR");
    Path parent =
        wanted != null && new File(wanted).isDirectory() && new File(wanted).canWrite()
            ? Path.of(wanted).toAbsolutePath()
            : Path.of(System.getProperty("java.io.tmpdir"));
    try {
      path = Files.createTempDirectory(parent, "arraymend-");
    } catch (IOException e) {
      throw new IOException(parent + " is not writable: set TMPDIR to a folder that is.", e);
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::closeAfterEquinox));
  }

  Path path() {
    return path;
  }

  void fillFrom(Path saved) throws IOException {
    copy(saved, path);
  }

  /** Saves a copy, whole or not at all, unless there is one. */
  void saveAs(Path saved) throws IOException {
    if (!Files.exists(saved)) {
      Path draft = saved.resolveSibling(path.getFileName() + ".part");
      copy(path, draft);
      Files.move(draft, saved, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() {
    remove(path.toFile());
  }

  /** On a signal, Equinox's own hook still writes here, and complains if the folder has gone. */
  private void closeAfterEquinox() {
    try {
      Thread.sleep(HOOK_START_MILLIS);
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread.getName().equals(EQUINOX_HOOK)) {
          thread.join();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    close();
  }

  /** By content, so that the copy does not inherit a read-only installation's permissions. */
  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> entries = Files.walk(from)) {
      for (Path entry : entries.toList()) {
        Path target = to.resolve(from.relativize(entry));
        if (Files.isDirectory(entry)) {
          Files.createDirectories(target);
        } else {
          Files.write(target, Files.readAllBytes(entry));
        }
      }
    }
  }

  private static void remove(File entry) {
    File[] children =
        Files.isDirectory(entry.toPath(), LinkOption.NOFOLLOW_LINKS) ? entry.listFiles() : null;
    if (children != null) {
      for (File child : children) {
        remove(child);
      }
    }
    entry.delete();
  }
}

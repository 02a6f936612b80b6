package org.arraymend.store.shard;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.arraymend.core.InvalidInputException;

/** Keeps other writers out of a folder. The system releases it when its process dies. */
final class FolderLock implements AutoCloseable {
  /** On POSIX, closing any descriptor of a file drops the process's lock: so open it only once. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  FolderLock(Path folder) throws IOException {
    file = folder.toRealPath().resolve(".lock");
    if (!HELD.add(file)) {
      throw busy(folder);
    }
    try {
      channel = locked(file, folder);
    } catch (IOException | RuntimeException e) {
      HELD.remove(file);
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      channel.close();
    } finally {
      HELD.remove(file);
    }
  }

  private static FileChannel locked(Path file, Path folder) throws IOException {
    FileChannel channel = FileChannel.open(file, CREATE, WRITE);
    if (isHeldElsewhere(channel)) {
      channel.close();
      throw busy(folder);
    }
    return channel;
  }

  /**
   * Takes the lock if it is free. Some clusters' file systems have no locks, and must still work.
   */
  private static boolean isHeldElsewhere(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (IOException noLocks) {
      return false;
    }
  }

  private static InvalidInputException busy(Path folder) {
    return new InvalidInputException(
        "Another run is writing to " + folder + ": wait for it, or choose another folder.");
  }
}

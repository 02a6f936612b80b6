package org.arraymend.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.arraymend.core.InvalidInputException.require;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The hidden file in which a results folder lists what ArrayMend wrote there, a stamp and a name on
 * each line. It is also the folder's lock, which the system releases when its process dies. A line
 * that is lost only makes its file count as the user's.
 */
final class Ledger implements AutoCloseable {
  static final String FILE = ".arraymend";

  /** The stamp of a file that a run adds to as it goes, and that may thus hold anything. */
  static final String GROWING = "growing";

  /** The stamp that no content matches. */
  static final String UNKNOWN = "unknown";

  private static final String HEADING =
      "# The files that ArrayMend wrote here, and may replace or remove.\n";
  private static final Duration POLL = Duration.ofMillis(20);

  /** On POSIX, closing any descriptor of a file drops the process's lock: so open it only once. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;

  /** Not a channel, which an interrupt of the calling thread would close. */
  private final RandomAccessFile file;

  Ledger(Path folder, Duration patience) throws IOException {
    path = folder.toRealPath().resolve(FILE);
    long start = System.nanoTime();
    RandomAccessFile locked = tryLock(path);
    while (locked == null) {
      require(
          System.nanoTime() - start < patience.toNanos(),
          "Another run is writing to %s: wait for it, or choose another folder.",
          folder);
      LockSupport.parkNanos(POLL.toNanos());
      locked = tryLock(path);
    }
    file = locked;
  }

  /** A file's length and checksum. */
  static String stampOf(Path file) throws IOException {
    try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return length + ":" + Long.toHexString(in.getChecksum().getValue());
    }
  }

  /** The stamps by name; empty where nothing was ever listed. */
  Optional<Map<String, String>> read() throws IOException {
    byte[] bytes = new byte[(int) Math.min(file.length(), 1 << 24)];
    file.seek(0);
    file.readFully(bytes);
    String text = new String(bytes, UTF_8);
    if (!text.startsWith(HEADING)) {
      if (!HEADING.startsWith(text)) {
        throw new IOException(path + " is not ArrayMend's list of results");
      }
      return Optional.empty();
    }
    Map<String, String> stamps = new TreeMap<>();
    text.substring(HEADING.length())
        .lines()
        .map(line -> line.split(" ", 2))
        .filter(parts -> parts.length == 2 && parts[1].matches("(\\w[\\w.-]*/)*\\w[\\w.-]*"))
        .forEach(parts -> stamps.put(parts[1], parts[0]));
    return Optional.of(stamps);
  }

  void write(Map<String, String> stamps) throws IOException {
    var text = new StringBuilder(HEADING);
    stamps.forEach((name, stamp) -> text.append(stamp).append(' ').append(name).append('\n'));
    file.seek(0);
    file.write(text.toString().getBytes(UTF_8));
    file.setLength(file.getFilePointer());
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      HELD.remove(path);
    }
  }

  private static @Nullable RandomAccessFile tryLock(Path path) throws IOException {
    if (!HELD.add(path)) {
      return null;
    }
    boolean taken = false;
    try {
      var file = new RandomAccessFile(path.toFile(), "rw");
      taken = takeLock(file);
      if (taken) {
        return file;
      }
      file.close();
      return null;
    } finally {
      if (!taken) {
        HELD.remove(path);
      }
    }
  }

  /** Some clusters' file systems have no locks, and must still work. */
  private static boolean takeLock(RandomAccessFile file) {
    try {
      return file.getChannel().tryLock() != null;
    } catch (IOException noLocks) {
      return true;
    }
  }
}

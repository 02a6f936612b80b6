package org.arraymend.report;

import java.nio.file.Path;

/** Forwards to {@link org.arraymend.store.AtomicFiles}. */
public final class AtomicFiles {
  private AtomicFiles() {}

  public static void write(Path file, byte[] content) {
    org.arraymend.store.AtomicFiles.write(file, content);
  }

  public static void write(Path file, String text) {
    org.arraymend.store.AtomicFiles.write(file, text);
  }

  public static void requireWritable(Path folder) {
    org.arraymend.store.AtomicFiles.requireWritable(folder);
  }
}

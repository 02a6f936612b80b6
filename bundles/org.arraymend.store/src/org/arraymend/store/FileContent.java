package org.arraymend.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** What a file is to hold. It is made while it is written, so it need not fit in memory. */
@FunctionalInterface
public interface FileContent {
  void writeTo(OutputStream stream) throws IOException;

  static FileContent of(byte[] bytes) {
    return stream -> stream.write(bytes);
  }

  /** As UTF-8. */
  static FileContent of(String text) {
    return of(text.getBytes(UTF_8));
  }

  /** As UTF-8. */
  static FileContent ofText(AtomicFiles.Content text) {
    return stream -> {
      var writer = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
      text.writeTo(writer);
      writer.flush();
    };
  }

  static FileContent copyOf(Path file) {
    return stream -> Files.copy(file, stream);
  }

  /** Texts by file name, in a new map of the same order. */
  static Map<String, FileContent> ofEach(Map<String, String> texts) {
    Map<String, FileContent> files = new LinkedHashMap<>();
    texts.forEach((name, text) -> files.put(name, of(text)));
    return files;
  }
}

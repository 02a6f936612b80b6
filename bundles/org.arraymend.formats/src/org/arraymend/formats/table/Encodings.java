package org.arraymend.formats.table;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns a file's bytes into text. */
final class Encodings {
  private static final int SAMPLE_BYTES = 4096;

  private Encodings() {}

  /**
   * Follows a byte-order mark, or the zero bytes of UTF-16 and UTF-32. What is neither that nor
   * UTF-8 is read as Windows-1252: digits and separators are the same in every such code page.
   */
  static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return new String(bytes, Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0)) {
      return new String(bytes, Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE) || mostlyZero(bytes, 1)) {
      return new String(bytes, StandardCharsets.UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF) || mostlyZero(bytes, 0)) {
      return new String(bytes, StandardCharsets.UTF_16BE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  /** Whether the bytes are a zip or compound file, as workbooks are. */
  static boolean isWorkbook(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0);
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int k = 0; k < mark.length; k++) {
      if (k >= bytes.length || Byte.toUnsignedInt(bytes[k]) != mark[k]) {
        return false;
      }
    }
    return true;
  }

  private static boolean mostlyZero(byte[] bytes, int first) {
    int end = Math.min(bytes.length, SAMPLE_BYTES);
    int zeros = 0;
    for (int k = first; k < end; k += 2) {
      zeros += bytes[k] == 0 ? 1 : 0;
    }
    return zeros > end / 4;
  }
}

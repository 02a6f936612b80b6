package org.arraymend.report.html.svg;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/** Writes indexed PNGs. ImageIO would need AWT's native libraries, which cluster nodes may lack. */
final class Png {
  private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1a, '\n'};
  private static final byte[] EIGHT_BITS_INDEXED = {8, 3, 0, 0, 0};

  private Png() {}

  /** Each pixel is an index into the palette's triples of red, green and blue; 0 is transparent. */
  static String dataUri(byte[] pixels, int columns, byte[] palette) {
    int rows = pixels.length / columns;
    var packed = new ByteArrayOutputStream();
    try (var deflater = new DeflaterOutputStream(packed)) {
      for (int row = 0; row < rows; row++) {
        deflater.write(0);
        deflater.write(pixels, row * columns, columns);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    var png = new ByteArrayOutputStream();
    png.writeBytes(SIGNATURE);
    ByteBuffer header = ByteBuffer.allocate(13).putInt(columns).putInt(rows);
    chunk(png, "IHDR", header.put(EIGHT_BITS_INDEXED).array());
    chunk(png, "PLTE", palette);
    chunk(png, "tRNS", new byte[1]);
    chunk(png, "IDAT", packed.toByteArray());
    chunk(png, "IEND", new byte[0]);
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
  }

  private static void chunk(ByteArrayOutputStream png, String type, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length);
    chunk.putInt(data.length).put(type.getBytes(StandardCharsets.US_ASCII)).put(data);
    var checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    png.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}

package org.arraymend.formats.binary;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.arraymend.core.Weights;

/** Matrices of doubles in MATLAB's Level 5 MAT-file format, uncompressed and with no date in it. */
public final class MatFile {
  private static final int TEXT_BYTES = 116;
  private static final short VERSION = 0x0100;
  private static final int INT8 = 1;
  private static final int INT32 = 5;
  private static final int UINT32 = 6;
  private static final int DOUBLE = 9;
  private static final int MATRIX = 14;
  private static final int DOUBLE_CLASS = 6;
  private static final int COMPLEX_FLAG = 0x800;

  private final ByteArrayOutputStream file = new ByteArrayOutputStream();

  public MatFile() {
    String text = "MATLAB 5.0 MAT-file, written by ArrayMend";
    file.writeBytes(
        (text + " ".repeat(TEXT_BYTES - text.length())).getBytes(StandardCharsets.US_ASCII));
    // No subsystem data, the version, and the mark of a little-endian file.
    file.writeBytes(
        buffer(12).putLong(0).putShort(VERSION).put((byte) 'I').put((byte) 'M').array());
  }

  /** Adds a complex column. */
  public void add(String name, Weights values) {
    add(name, values.size(), 1, List.of(values.re(), values.im()));
  }

  /** Adds a real matrix, from its rows. */
  public void add(String name, double[][] rows) {
    double[] byColumns =
        IntStream.range(0, rows.length * rows[0].length)
            .mapToDouble(k -> rows[k % rows.length][k / rows.length])
            .toArray();
    add(name, rows.length, rows[0].length, List.of(byColumns));
  }

  public byte[] bytes() {
    return file.toByteArray();
  }

  private void add(String name, int rows, int columns, List<double[]> parts) {
    var matrix = new ByteArrayOutputStream();
    matrix.writeBytes(
        element(
            UINT32,
            buffer(8).putInt(DOUBLE_CLASS | (parts.size() > 1 ? COMPLEX_FLAG : 0)).array()));
    matrix.writeBytes(element(INT32, buffer(8).putInt(rows).putInt(columns).array()));
    matrix.writeBytes(element(INT8, name.getBytes(StandardCharsets.US_ASCII)));
    for (double[] part : parts) {
      ByteBuffer data = buffer(Double.BYTES * part.length);
      data.asDoubleBuffer().put(part);
      matrix.writeBytes(element(DOUBLE, data.array()));
    }
    file.writeBytes(element(MATRIX, matrix.toByteArray()));
  }

  /** A tag of type and length, then the data, padded to eight bytes. */
  private static byte[] element(int type, byte[] data) {
    return buffer(8 + Math.ceilDiv(data.length, 8) * 8)
        .putInt(type)
        .putInt(data.length)
        .put(data)
        .array();
  }

  private static ByteBuffer buffer(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}

package org.arraymend.formats.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.arraymend.core.Weights;

/** One array in NumPy's .npy format, version 1.0. */
public final class NpyFile {
  private static final byte[] MAGIC = {(byte) 0x93, 'N', 'U', 'M', 'P', 'Y', 1, 0};

  /** The data start at a multiple of this many bytes. */
  private static final int ALIGNMENT = 64;

  private NpyFile() {}

  /** A vector of complex128. */
  public static byte[] of(Weights values) {
    ByteBuffer file = start("<c16", "(" + values.size() + ",)", 2 * values.size());
    for (int n = 0; n < values.size(); n++) {
      file.putDouble(values.get(n).re()).putDouble(values.get(n).im());
    }
    return file.array();
  }

  /** A matrix of float64, from its rows. */
  public static byte[] of(double[][] rows) {
    ByteBuffer file =
        start("<f8", "(" + rows.length + ", " + rows[0].length + ")", rows.length * rows[0].length);
    Arrays.stream(rows).flatMapToDouble(Arrays::stream).forEach(file::putDouble);
    return file.array();
  }

  private static ByteBuffer start(String type, String shape, int doubles) {
    String fields = "{'descr': '" + type + "', 'fortran_order': False, 'shape': " + shape + ", }";
    int padding = Math.floorMod(-(MAGIC.length + Short.BYTES + fields.length() + 1), ALIGNMENT);
    byte[] header = (fields + " ".repeat(padding) + "\n").getBytes(StandardCharsets.US_ASCII);
    return ByteBuffer.allocate(MAGIC.length + Short.BYTES + header.length + Double.BYTES * doubles)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(MAGIC)
        .putShort((short) header.length)
        .put(header);
  }
}

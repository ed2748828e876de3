package dev.breather.runner.plot;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;

/**
 * Encodes a picture with a palette. ImageIO would need the desktop libraries that clusters lack.
 */
final class Png {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte INDEXED_COLOUR = 3;

  private Png() {}

  static String dataUri(byte[] png) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
  }

  /** The rows run from the top; the palette has a red, a green and a blue byte for each index. */
  static byte[] encode(byte[][] rows, byte[] palette) {
    try {
      ByteArrayOutputStream pixels = new ByteArrayOutputStream();
      try (DeflaterOutputStream out = new DeflaterOutputStream(pixels)) {
        for (byte[] row : rows) {
          out.write(0);
          out.write(row);
        }
      }
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(file);
      out.writeLong(SIGNATURE);
      ByteBuffer header = ByteBuffer.allocate(13).putInt(rows[0].length).putInt(rows.length);
      chunk(out, "IHDR", header.put((byte) 8).put(INDEXED_COLOUR).array());
      chunk(out, "PLTE", palette);
      chunk(out, "IDAT", pixels.toByteArray());
      chunk(out, "IEND", new byte[0]);
      return file.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
    byte[] name = type.getBytes(StandardCharsets.US_ASCII);
    CRC32 checksum = new CRC32();
    checksum.update(name);
    checksum.update(data);
    out.writeInt(data.length);
    out.write(name);
    out.write(data);
    out.writeInt((int) checksum.getValue());
  }
}

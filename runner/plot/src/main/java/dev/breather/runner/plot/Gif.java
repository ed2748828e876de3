package dev.breather.runner.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Writes an animated GIF, a frame at a time. ImageIO would need the desktop libraries that clusters
 * lack.
 */
final class Gif {
  private static final int MAX_CODES = 1 << 12;
  private static final int SLOTS = 1 << 14;
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int BLOCK = 255;

  private final OutputStream out;

  /**
   * The strings of the LZW code by their hash: the code of a prefix and a pixel, and then their own
   * code. 0 is free.
   */
  private final int[] strings = new int[SLOTS];

  private final byte[] block = new byte[BLOCK];
  private int filled;
  private int pending;
  private int pendingBits;

  /**
   * The palette has a red, a green and a blue byte for each of up to 256 colours. The movie repeats
   * for ever.
   */
  Gif(int width, int height, byte[] palette, OutputStream out) throws IOException {
    this.out = out;
    out.write("GIF89a".getBytes(StandardCharsets.US_ASCII));
    words(width, height);
    bytes(0xf7, 0, 0);
    out.write(Arrays.copyOf(palette, 3 * 256));
    bytes(0x21, 0xff, 11);
    out.write("NETSCAPE2.0".getBytes(StandardCharsets.US_ASCII));
    bytes(3, 1, 0, 0, 0);
  }

  private void bytes(int... values) throws IOException {
    for (int value : values) {
      out.write(value);
    }
  }

  private void words(int... values) throws IOException {
    for (int value : values) {
      bytes(value, value >> 8);
    }
  }

  /** Lays a part of a picture over the frame before, and waits so many hundredths of a second. */
  void add(Raster picture, Raster.Box part, int delay) throws IOException {
    bytes(0x21, 0xf9, 4, 4, delay, delay >> 8, 0, 0, 0x2c);
    words(part.left(), part.top(), part.width(), part.height());
    bytes(0, 8);
    compress(picture.pixels(part));
    put(0, -pendingBits & 7);
    flush();
    bytes(0);
  }

  void finish() throws IOException {
    bytes(0x3b);
    out.flush();
  }

  private void compress(byte[] pixels) throws IOException {
    Arrays.fill(strings, 0);
    int next = END + 1;
    put(CLEAR, bits(next));
    int prefix = pixels[0] & 0xff;
    for (int i = 1; i < pixels.length; i++) {
      int key = prefix << 8 | (pixels[i] & 0xff);
      int slot = (key * 0x9e3779b1) >>> 18;
      while (strings[slot] != 0 && strings[slot] >>> 12 != key) {
        slot = (slot + 1) & (SLOTS - 1);
      }
      if (strings[slot] != 0) {
        prefix = strings[slot] & (MAX_CODES - 1);
        continue;
      }
      put(prefix, bits(next));
      prefix = key & 0xff;
      if (next < MAX_CODES) {
        strings[slot] = key << 12 | next++;
      } else {
        put(CLEAR, bits(next));
        Arrays.fill(strings, 0);
        next = END + 1;
      }
    }
    put(prefix, bits(next));
    put(END, bits(Math.min(MAX_CODES, next + 1)));
  }

  /** The length of a code, while the table has so many. */
  private static int bits(int codes) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(codes - 1);
  }

  private void put(int code, int bits) throws IOException {
    pending |= code << pendingBits;
    for (pendingBits += bits; pendingBits >= 8; pendingBits -= 8) {
      block[filled++] = (byte) pending;
      pending >>>= 8;
      if (filled == BLOCK) {
        flush();
      }
    }
  }

  private void flush() throws IOException {
    if (filled > 0) {
      out.write(filled);
      out.write(block, 0, filled);
      filled = 0;
    }
  }
}

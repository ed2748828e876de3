package dev.breather.runner.io;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/** Checksums of parts of files. */
public final class Checksums {
  private Checksums() {}

  public static void update(CRC32C checksum, FileChannel channel, long from, long to)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    for (long position = from; position < to; position += buffer.limit()) {
      if (channel.read(
              buffer.clear().limit((int) Math.min(buffer.capacity(), to - position)), position)
          < 0) {
        throw new EOFException("it is cut short");
      }
      checksum.update(buffer.flip());
    }
  }
}

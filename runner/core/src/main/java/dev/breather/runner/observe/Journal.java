package dev.breather.runner.observe;

import dev.breather.runner.io.AtomicFile;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;

/**
 * The rows of a series in a file that only grows. A checkpoint then holds their count and checksum,
 * and costs no more late in a run than early.
 */
final class Journal {
  private static final int BUFFER = 1 << 16;

  private final Path file;
  private final CRC32C checksum = new CRC32C();
  private int rows;

  Journal(Path file) {
    this.file = file;
  }

  void clear() {
    rows = 0;
    checksum.reset();
  }

  /** Makes the first {@code count} rows durable, and returns their checksum. */
  long extend(double[][] columns, int count) {
    try {
      Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
      try (FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        channel.position((long) Double.BYTES * columns.length * rows);
        DataOutputStream out =
            new DataOutputStream(
                new BufferedOutputStream(
                    new CheckedOutputStream(Channels.newOutputStream(channel), checksum), BUFFER));
        for (; rows < count; rows++) {
          for (double[] column : columns) {
            out.writeDouble(column[rows]);
          }
        }
        out.flush();
        channel.force(false);
      }
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
    return checksum.getValue();
  }

  /** Reads the first rows back, or throws if they are not those that had this checksum. */
  void read(double[][] columns, int count, long expected) throws IOException {
    clear();
    try (DataInputStream in =
        new DataInputStream(
            new CheckedInputStream(
                new BufferedInputStream(Files.newInputStream(file), BUFFER), checksum))) {
      for (; rows < count; rows++) {
        for (double[] column : columns) {
          column[rows] = in.readDouble();
        }
      }
    }
    if (checksum.getValue() != expected) {
      throw new IOException("its samples in " + file.getFileName() + " are damaged");
    }
  }
}

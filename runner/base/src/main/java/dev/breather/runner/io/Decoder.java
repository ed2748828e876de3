package dev.breather.runner.io;

import dev.breather.runner.error.InputException;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
  private final DataInputStream in;
  private final long fileSize;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);
  private long version;

  public Decoder(InputStream in, long fileSize) {
    this.in = new DataInputStream(in);
    this.fileSize = fileSize;
  }

  public long readVersion() throws IOException {
    version = whole();
    return version;
  }

  /** The format of what follows. */
  public long version() {
    return version;
  }

  /** Reads the version of a part that has its own. A later one is no damage, and must be kept. */
  public void requireFormat(long known, String part) throws IOException {
    long format = whole();
    if (format > known) {
      throw laterFormat(part, format, known);
    }
  }

  public static InputException laterFormat(String what, long format, long known) {
    return new InputException(
        what
            + " has format "
            + format
            + ", and this Breather reads format "
            + known
            + "; update Breather, or start anew with --overwrite");
  }

  public long whole() throws IOException {
    return in.readLong();
  }

  public double number() throws IOException {
    return in.readDouble();
  }

  /** A length, which is refused if the file is too short for it. */
  public int count() throws IOException {
    long count = whole();
    if (count < 0 || count > Math.min(fileSize, Integer.MAX_VALUE)) {
      throw new IOException("a length is wrong");
    }
    return (int) count;
  }

  public byte[] bytes() throws IOException {
    return in.readNBytes(count());
  }

  public String text() throws IOException {
    return new String(bytes(), StandardCharsets.UTF_8);
  }

  public Map<String, String> map() throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    for (int i = count(); i > 0; i--) {
      entries.put(text(), text());
    }
    return entries;
  }

  public double[] array() throws IOException {
    return fill(new double[count()]);
  }

  /** Reads an array into one of the same length. */
  public void array(double[] values) throws IOException {
    if (count() != values.length) {
      throw new IOException("an array has another length than the integrator's");
    }
    fill(values);
  }

  public void skipArray() throws IOException {
    in.skipNBytes((long) count() * Double.BYTES);
  }

  private double[] fill(double[] values) throws IOException {
    int capacity = buffer.capacity() / Double.BYTES;
    for (int from = 0; from < values.length; from += capacity) {
      int count = Math.min(capacity, values.length - from);
      in.readFully(buffer.array(), 0, count * Double.BYTES);
      buffer.asDoubleBuffer().get(values, from, count);
    }
    return values;
  }
}

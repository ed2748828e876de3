package dev.breather.runner.io;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;

/** Writes the content of a stored file, big-endian. */
public final class Encoder {
  private final DataOutputStream out;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);

  public Encoder(OutputStream out) {
    this.out = new DataOutputStream(out);
  }

  public void whole(long value) throws IOException {
    out.writeLong(value);
  }

  public void number(double value) throws IOException {
    out.writeDouble(value);
  }

  public void text(String value) throws IOException {
    bytes(value.getBytes(StandardCharsets.UTF_8));
  }

  public void bytes(byte[] bytes) throws IOException {
    whole(bytes.length);
    out.write(bytes);
  }

  public void map(Map<String, String> entries) throws IOException {
    whole(entries.size());
    for (Map.Entry<String, String> entry : entries.entrySet()) {
      text(entry.getKey());
      text(entry.getValue());
    }
  }

  public void array(double[] values) throws IOException {
    whole(values.length);
    int capacity = buffer.capacity() / Double.BYTES;
    for (int from = 0; from < values.length; from += capacity) {
      int count = Math.min(capacity, values.length - from);
      buffer.asDoubleBuffer().put(values, from, count);
      out.write(buffer.array(), 0, count * Double.BYTES);
    }
  }
}

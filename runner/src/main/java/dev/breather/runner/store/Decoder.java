package dev.breather.runner.store;

import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.State;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
  private final DataInputStream in;
  private final long fileSize;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 14);

  Decoder(InputStream in, long fileSize) {
    this.in = new DataInputStream(in);
    this.fileSize = fileSize;
  }

  public long whole() throws IOException {
    return in.readLong();
  }

  public double number() throws IOException {
    return in.readDouble();
  }

  private int count() throws IOException {
    long count = whole();
    if (count < 0 || count > Math.min(fileSize, Integer.MAX_VALUE)) {
      throw new IOException("a length is wrong");
    }
    return (int) count;
  }

  public String text() throws IOException {
    return new String(in.readNBytes(count()), StandardCharsets.UTF_8);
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

  public List<State> states() throws IOException {
    List<State> states = new ArrayList<>();
    for (int i = count(); i > 0; i--) {
      states.add(new State(number(), array(), array()));
    }
    return states;
  }

  public List<Sample> samples() throws IOException {
    double[] pairs = array();
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> new Sample(pairs[2 * i], pairs[2 * i + 1]))
        .toList();
  }
}

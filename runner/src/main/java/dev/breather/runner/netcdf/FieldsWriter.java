package dev.breather.runner.netcdf;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Writes fields.nc. A record is counted only when it is whole, so the file is always valid. */
public final class FieldsWriter implements Closeable {
  static final String FORMAT_ATTRIBUTE = "breather_format";
  static final String FORMAT = "1";

  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private int records;

  private FieldsWriter(FileChannel channel) {
    this.channel = channel;
  }

  /** Starts a file with these coordinates for x, y and z. */
  public static FieldsWriter create(
      Path file, List<double[]> coordinates, Map<String, String> attributes) throws IOException {
    FieldsWriter writer =
        new FieldsWriter(
            FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.WRITE));
    try {
      writer.writeFully(ByteBuffer.wrap(header(coordinates, attributes).encode()));
      for (double[] axis : coordinates) {
        writer.write(axis);
      }
      return writer;
    } catch (IOException e) {
      writer.close();
      throw e;
    }
  }

  private static Header header(List<double[]> coordinates, Map<String, String> attributes) {
    Map<String, Integer> dimensions = new LinkedHashMap<>(Map.of("t", 0));
    List<Header.Array> arrays = new ArrayList<>();
    for (int axis = 0; axis < coordinates.size(); axis++) {
      String name = "xyz".substring(axis, axis + 1);
      dimensions.put(name, coordinates.get(axis).length);
      arrays.add(new Header.Array(name, List.of(name), name));
    }
    arrays.add(new Header.Array("t", List.of("t"), "time"));
    arrays.add(new Header.Array("u", List.copyOf(dimensions.keySet()), "solution"));
    arrays.add(
        new Header.Array(
            "ut", List.copyOf(dimensions.keySet()), "time derivative of the solution"));
    arrays.add(new Header.Array("energy", List.of("t"), "energy"));
    Map<String, String> versioned = new LinkedHashMap<>(Map.of(FORMAT_ATTRIBUTE, FORMAT));
    versioned.putAll(attributes);
    return new Header(dimensions, versioned, arrays);
  }

  /** Appends a record. The fields are asked for in turn, so they may share a buffer. */
  public void append(double time, Supplier<double[]> u, Supplier<double[]> ut, double energy)
      throws IOException {
    write(new double[] {time});
    write(u.get());
    write(ut.get());
    write(new double[] {energy});
    channel.write(
        ByteBuffer.allocate(Integer.BYTES).putInt(0, ++records), Header.RECORD_COUNT_OFFSET);
  }

  private void write(double[] values) throws IOException {
    int capacity = buffer.capacity() / Double.BYTES;
    for (int from = 0; from < values.length; from += capacity) {
      int count = Math.min(capacity, values.length - from);
      buffer.clear().asDoubleBuffer().put(values, from, count);
      writeFully(buffer.limit(count * Double.BYTES));
    }
  }

  private void writeFully(ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  public int records() {
    return records;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

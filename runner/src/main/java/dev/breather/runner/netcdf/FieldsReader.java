package dev.breather.runner.netcdf;

import dev.breather.runner.text.Words;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads fields.nc. Whatever is wrong with the file comes out as an {@link IOException}. */
public final class FieldsReader implements Closeable {
  private static final int MAX_HEADER = 1 << 18;

  private final FileChannel channel;
  private final HeaderReader header;
  private final List<String> axes;

  private FieldsReader(FileChannel channel) throws IOException {
    this.channel = channel;
    ByteBuffer start = ByteBuffer.allocate((int) Math.min(MAX_HEADER, channel.size()));
    readFully(start, 0);
    try {
      header = new HeaderReader(start.flip());
    } catch (BufferUnderflowException e) {
      throw new IOException("its header is cut short or damaged", e);
    }
    String format =
        header.attributes.getOrDefault(FieldsWriter.FORMAT_ATTRIBUTE, FieldsWriter.FORMAT);
    if (!format.equals(FieldsWriter.FORMAT)) {
      throw new IOException(
          "it has format " + Words.quote(format) + ", which needs a newer Breather");
    }
    List<String> shape = array("u").dimensions();
    if (shape.size() < 2
        || shape.size() > 4
        || !shape.equals(List.of("t", "x", "y", "z").subList(0, shape.size()))
        || !shape.equals(array("ut").dimensions())
        || length("t") != 0) {
      throw new IOException(
          "its u and ut do not have the dimensions (t, x, y, z), with t unlimited");
    }
    axes = shape.subList(1, shape.size());
    double points = axes.stream().mapToDouble(this::length).reduce(1, (a, b) -> a * b);
    if (points == 0 || points * Double.BYTES > Math.min(Integer.MAX_VALUE, channel.size())) {
      throw new IOException("it holds no whole record");
    }
  }

  public static FieldsReader open(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file);
    try {
      return new FieldsReader(channel);
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  public int records() {
    return header.records;
  }

  public List<double[]> coordinates() throws IOException {
    List<double[]> coordinates = new ArrayList<>();
    for (String axis : axes) {
      coordinates.add(read(array(axis).begin(), length(axis)));
    }
    return coordinates;
  }

  /** "t" or "energy" in one record. */
  public double scalar(String name, int record) throws IOException {
    return read(array(name).begin() + record * header.recordSize, 1)[0];
  }

  /** "u" or "ut" in one record. */
  public double[] field(String name, int record) throws IOException {
    return read(
        array(name).begin() + record * header.recordSize,
        axes.stream().mapToInt(this::length).reduce(1, Math::multiplyExact));
  }

  private int length(String dimension) {
    return header.dimensions.getOrDefault(dimension, 0);
  }

  private HeaderReader.Placed array(String name) throws IOException {
    HeaderReader.Placed array = header.arrays.get(name);
    if (array == null) {
      throw new IOException("it has no variable '" + name + "' of doubles");
    }
    return array;
  }

  private double[] read(long position, int count) throws IOException {
    double[] values = new double[count];
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * Math.min(count, 1 << 13));
    for (int from = 0; from < count; from += buffer.limit() / Double.BYTES) {
      buffer.clear().limit(Math.min(buffer.capacity(), Double.BYTES * (count - from)));
      readFully(buffer, position + (long) from * Double.BYTES);
      buffer.flip().asDoubleBuffer().get(values, from, buffer.limit() / Double.BYTES);
    }
    return values;
  }

  private void readFully(ByteBuffer buffer, long position) throws IOException {
    while (buffer.hasRemaining()) {
      if (position < 0 || channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("it is cut short");
      }
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

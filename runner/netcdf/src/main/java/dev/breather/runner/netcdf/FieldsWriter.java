package dev.breather.runner.netcdf;

import dev.breather.runner.io.Checksums;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.CRC32C;

/** Writes fields.nc. A record is counted only when it is whole, so the file is always valid. */
public final class FieldsWriter implements Closeable {
  static final String FORMAT_ATTRIBUTE = "breather_format";
  static final String FORMAT = "1";

  /** The names of the fields, unless u is the only one. */
  static final String FIELDS_ATTRIBUTE = "fields";

  /** The checksum leaves out the magic number and the count of records, which changes. */
  private static final int CHECKED_FROM = 8;

  private final FileChannel channel;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
  private final CRC32C checksum = new CRC32C();
  private int records;

  /**
   * A point to come back to: the records so far, with the length and the checksum of their bytes.
   */
  public record Mark(int records, long length, long checksum) {}

  private FieldsWriter(FileChannel channel) {
    this.channel = channel;
  }

  /** Starts a file without records. */
  public static FieldsWriter create(Path file, Layout layout) throws IOException {
    FieldsWriter writer =
        new FieldsWriter(
            FileChannel.open(
                file,
                StandardOpenOption.CREATE,
                StandardOpenOption.TRUNCATE_EXISTING,
                StandardOpenOption.WRITE));
    try {
      byte[] header = header(layout).encode();
      writer.channel.write(ByteBuffer.wrap(header, 0, CHECKED_FROM));
      writer.writeFully(ByteBuffer.wrap(header, CHECKED_FROM, header.length - CHECKED_FROM));
      for (int axis = 0; axis < layout.coordinates().size(); axis++) {
        writer.write(layout.coordinates().get(axis));
        writer.write(layout.weights().get(axis).orElse(new double[0]));
      }
      writer.flush();
      return writer;
    } catch (IOException e) {
      writer.close();
      throw e;
    }
  }

  /** Goes back to a mark, if the file is still what it was up to there. */
  public static FieldsWriter resume(Path file, Mark mark) throws IOException {
    if (!Files.exists(file)) {
      throw new IOException("the fields.nc that it belongs to is missing");
    }
    FieldsWriter writer =
        new FieldsWriter(FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE));
    try {
      Checksums.update(
          writer.checksum,
          writer.channel,
          CHECKED_FROM,
          Math.min(mark.length, writer.channel.size()));
      if (writer.checksum.getValue() != mark.checksum) {
        throw new IOException("the fields.nc that it belongs to has changed");
      }
      writer.channel.position(mark.length);
      writer.count(mark.records);
      return writer;
    } catch (IOException e) {
      writer.close();
      throw e;
    }
  }

  /** Puts the records so far safely on disk. */
  public Mark mark() throws IOException {
    channel.force(false);
    return new Mark(records, channel.position(), checksum.getValue());
  }

  /** Cuts off what an earlier attempt left behind the last record. */
  public void trim() throws IOException {
    channel.truncate(channel.position());
  }

  private void count(int whole) throws IOException {
    records = whole;
    channel.write(ByteBuffer.allocate(CHECKED_FROM).putInt(Header.MAGIC).putInt(whole).flip(), 0);
  }

  private static Header header(Layout layout) {
    List<double[]> coordinates = layout.coordinates();
    List<String> fields = layout.fields();
    Map<String, Integer> dimensions = new LinkedHashMap<>(Map.of("t", 0));
    List<Header.Array> arrays = new ArrayList<>();
    for (int axis = 0; axis < coordinates.size(); axis++) {
      String name = "xyz".substring(axis, axis + 1);
      dimensions.put(name, coordinates.get(axis).length);
      arrays.add(new Header.Array(name, List.of(name), name));
      if (layout.weights().get(axis).isPresent()) {
        // No field can have a name with a hyphen.
        arrays.add(
            new Header.Array(
                name + "-weight", List.of(name), "weight in an integral over " + name));
      }
    }
    arrays.add(new Header.Array("t", List.of("t"), "time", Header.Content.TIMES));
    List<String> shape = List.copyOf(dimensions.keySet());
    fields.forEach(field -> arrays.add(new Header.Array(field, shape, "solution")));
    fields.forEach(
        field ->
            arrays.add(
                new Header.Array(Layout.rate(field), shape, "time derivative of the solution")));
    layout.series().forEach((name, text) -> arrays.add(new Header.Array(name, List.of("t"), text)));
    Map<String, String> versioned = new LinkedHashMap<>(Map.of(FORMAT_ATTRIBUTE, FORMAT));
    if (!fields.equals(Layout.ONLY_U)) {
      versioned.put(FIELDS_ATTRIBUTE, String.join(" ", fields));
    }
    versioned.putAll(layout.attributes());
    return new Header(dimensions, versioned, arrays);
  }

  /**
   * Appends a record. The variables are the fields and then their time derivatives. They are asked
   * for in turn, so they may share a buffer.
   */
  public void append(
      double time, List<String> variables, Function<String, double[]> values, double... series)
      throws IOException {
    write(new double[] {time});
    for (String name : variables) {
      write(values.apply(name));
    }
    write(series);
    flush();
    count(records + 1);
  }

  private void write(double[] values) throws IOException {
    int from = 0;
    while (from < values.length) {
      int count = Math.min(buffer.remaining() / Double.BYTES, values.length - from);
      buffer.asDoubleBuffer().put(values, from, count);
      buffer.position(buffer.position() + count * Double.BYTES);
      from += count;
      if (!buffer.hasRemaining()) {
        flush();
      }
    }
  }

  private void flush() throws IOException {
    writeFully(buffer.flip());
    buffer.clear();
  }

  private void writeFully(ByteBuffer bytes) throws IOException {
    checksum.update(bytes.duplicate());
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

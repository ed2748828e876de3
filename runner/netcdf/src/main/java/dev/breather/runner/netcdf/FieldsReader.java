package dev.breather.runner.netcdf;

import dev.breather.runner.text.Words;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads fields.nc. Whatever is wrong with the file comes out as an {@link IOException}. */
public final class FieldsReader implements Closeable {
  private final FileChannel channel;
  private final HeaderReader header;
  private final List<String> axes;

  private FieldsReader(FileChannel channel) throws IOException {
    this.channel = channel;
    header = new HeaderReader(channel);
    requireKnownFormat(header.attributes);
    List<String> wanted = fields().isEmpty() ? Layout.ONLY_U : fields();
    List<String> shape = array(wanted.get(0)).dimensions();
    for (String field : wanted) {
      if (shape.size() < 2
          || shape.size() > 4
          || !shape.equals(List.of("t", "x", "y", "z").subList(0, shape.size()))
          || !shape.equals(array(field).dimensions())
          || !shape.equals(array(Layout.rate(field)).dimensions())
          || length("t") != 0) {
        throw new IOException(
            "its "
                + field
                + " and "
                + Layout.rate(field)
                + " do not have the dimensions (t, x, y, z), with t unlimited");
      }
    }
    axes = shape.subList(1, shape.size());
    double points = axes.stream().mapToDouble(this::length).reduce(1, (a, b) -> a * b);
    if (points == 0
        || points * Double.BYTES > Integer.MAX_VALUE
        || wanted.size() * points > Math.min(Integer.MAX_VALUE, channel.size() / Double.BYTES)) {
      throw new IOException("it holds no whole record");
    }
  }

  /** Refuses a file whose global attributes show that a newer Breather wrote it. */
  public static void requireKnownFormat(Map<String, Attribute> attributes) throws IOException {
    Attribute format = attributes.get(FieldsWriter.FORMAT_ATTRIBUTE);
    if (format != null && !format.text().equals(FieldsWriter.FORMAT)) {
      throw new IOException(
          "it has format " + Words.quote(format.text()) + ", which needs a newer Breather");
    }
  }

  /** The fields that a file's global attributes name. Where u is the only one, they name none. */
  public static Optional<List<String>> statedFields(Map<String, Attribute> attributes) {
    return Optional.ofNullable(attributes.get(FieldsWriter.FIELDS_ATTRIBUTE))
        .map(names -> List.of(names.text().split(" ", -1)));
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

  public List<String> fields() {
    return statedFields(header.attributes)
        .orElseGet(() -> Layout.ONLY_U.stream().filter(this::has).toList());
  }

  public boolean has(String variable) {
    return header.arrays.containsKey(variable);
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

  /** The time or a series, such as "energy", in one record. */
  public double scalar(String name, int record) throws IOException {
    return read(array(name).begin() + record * header.recordSize, 1)[0];
  }

  /** Several fields in one record, one after another. */
  public double[] stacked(List<String> names, int record) throws IOException {
    double[] first = field(names.get(0), record);
    double[] all = names.size() == 1 ? first : Arrays.copyOf(first, names.size() * first.length);
    for (int i = 1; i < names.size(); i++) {
      System.arraycopy(field(names.get(i), record), 0, all, i * first.length, first.length);
    }
    return all;
  }

  /** A field or its time derivative in one record. */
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
    if (array == null || array.type() != NumberType.DOUBLE) {
      throw new IOException("it has no variable '" + name + "' of doubles");
    }
    return array;
  }

  private double[] read(long position, int count) throws IOException {
    double[] values = new double[count];
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * Math.min(count, 1 << 13));
    for (int from = 0; from < count; from += buffer.limit() / Double.BYTES) {
      buffer.clear().limit(Math.min(buffer.capacity(), Double.BYTES * (count - from)));
      ContiguousBlocks.readFully(channel, buffer, position + (long) from * Double.BYTES);
      buffer.flip().asDoubleBuffer().get(values, from, buffer.limit() / Double.BYTES);
    }
    return values;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

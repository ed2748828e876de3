package dev.breather.runner.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes a file of fixed dimensions. First declare the variables, then {@link #start}, and then put
 * the rows of those that were declared without their content, in any order.
 */
public final class CubeWriter {
  public static final long MAX_VARIABLE_BYTES = Header.MAX_ARRAY_BYTES;
  private static final int CHUNK = 1 << 13;

  private final FileChannel channel;
  private final Map<String, Integer> dimensions = new LinkedHashMap<>();
  private final List<Header.Array> arrays = new ArrayList<>();
  private final Map<String, ByteBuffer> contents = new HashMap<>();
  private final Map<String, Place> places = new HashMap<>();
  private final ByteBuffer buffer = ByteBuffer.allocateDirect(CHUNK * Double.BYTES);

  private record Place(long offset, int rowLength) {}

  public CubeWriter(FileChannel channel) {
    this.channel = channel;
  }

  public void dimension(String name, int length) {
    if (length < 1) {
      throw new IllegalArgumentException("NetCDF takes a length of 0 for unlimited: " + name);
    }
    dimensions.put(name, length);
  }

  /** A variable with its content. NaN stands for a missing value. */
  public void numbers(String name, List<String> shape, String description, double[] values) {
    boolean gaps = Arrays.stream(values).anyMatch(Double::isNaN);
    Header.Content content = gaps ? Header.Content.NUMBERS_WITH_GAPS : Header.Content.NUMBERS;
    arrays.add(new Header.Array(name, shape, description, content));
    ByteBuffer bytes = ByteBuffer.allocate(values.length * Double.BYTES);
    bytes.asDoubleBuffer().put(values);
    contents.put(name, bytes);
  }

  /** A variable of texts, whose characters get a dimension of their own. */
  public void texts(String name, List<String> shape, String description, List<String> values) {
    List<byte[]> encoded =
        values.stream().map(text -> text.getBytes(StandardCharsets.UTF_8)).toList();
    int width = encoded.stream().mapToInt(text -> text.length).max().orElse(0) / 4 * 4 + 4;
    ByteBuffer bytes = ByteBuffer.allocate(width * values.size());
    for (int i = 0; i < encoded.size(); i++) {
      bytes.put(i * width, encoded.get(i));
    }
    List<String> withCharacters = new ArrayList<>(shape);
    withCharacters.add(name + "-characters");
    dimension(name + "-characters", width);
    arrays.add(new Header.Array(name, withCharacters, description, Header.Content.TEXTS));
    contents.put(name, bytes);
  }

  /** A variable whose rows, which run along its last dimension, must all be put later. */
  public void rows(String name, List<String> shape, String description) {
    arrays.add(new Header.Array(name, shape, description, Header.Content.NUMBERS_WITH_GAPS));
  }

  /** Writes the header, and the content that is known. */
  public void start(Map<String, String> attributes) throws IOException {
    Header header = new Header(dimensions, attributes, arrays);
    byte[] encoded = header.encode();
    write(ByteBuffer.wrap(encoded), 0);
    long offset = encoded.length;
    for (Header.Array array : arrays) {
      ByteBuffer content = contents.get(array.name());
      if (content == null) {
        String last = array.dimensions().get(array.dimensions().size() - 1);
        places.put(array.name(), new Place(offset, Objects.requireNonNull(dimensions.get(last))));
      } else {
        write(content, offset);
      }
      offset += header.size(array);
    }
  }

  /** Writes a row, and marks as missing what the values leave of it. */
  public void put(String name, int row, double[] values) throws IOException {
    Place place = Objects.requireNonNull(places.get(name));
    for (int from = 0; from < place.rowLength; from += CHUNK) {
      int count = Math.min(CHUNK, place.rowLength - from);
      DoubleBuffer numbers = buffer.clear().asDoubleBuffer();
      if (from < values.length) {
        numbers.put(values, from, Math.min(count, values.length - from));
      }
      while (numbers.position() < count) {
        numbers.put(Double.NaN);
      }
      write(
          buffer.limit(count * Double.BYTES),
          place.offset + ((long) row * place.rowLength + from) * Double.BYTES);
    }
  }

  private void write(ByteBuffer bytes, long offset) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes, offset + bytes.position());
    }
  }
}

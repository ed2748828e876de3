package dev.breather.runner.netcdf;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the variables of numbers in a NetCDF classic file: CDF-1, CDF-2 or CDF-5. */
final class HeaderReader {
  /** A variable, and where its data or its first record begins. */
  record Placed(
      List<String> dimensions, NumberType type, Map<String, Attribute> attributes, long begin) {}

  /** By their codes, from 1. Characters, which have code 2, take a byte each. */
  private static final List<NumberType> TYPES =
      List.of(
          NumberType.BYTE,
          NumberType.BYTE,
          NumberType.SHORT,
          NumberType.INT,
          NumberType.FLOAT,
          NumberType.DOUBLE,
          NumberType.UNSIGNED_BYTE,
          NumberType.UNSIGNED_SHORT,
          NumberType.UNSIGNED_INT,
          NumberType.LONG,
          NumberType.UNSIGNED_LONG);

  private static final String DAMAGED = "its header is cut short or damaged";
  private static final int MAX_ITEM_BYTES = 1 << 26;
  private static final int MAX_RANK = 1024;

  /** In place of the count of records, from a program that could not go back to write it. */
  private static final long STREAMING = -1;

  /** Their lengths, with 0 for the unlimited one. */
  final Map<String, Integer> dimensions = new LinkedHashMap<>();

  final Map<String, Attribute> attributes;
  final Map<String, Placed> arrays = new LinkedHashMap<>();
  final Set<String> texts = new HashSet<>();
  final int records;
  final long recordSize;

  private final DataInputStream in;
  private final int version;
  private final List<Long> recordParts = new ArrayList<>();
  private long recordsBegin = Long.MAX_VALUE;

  HeaderReader(FileChannel channel) throws IOException {
    in = new DataInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
    try {
      int magic = in.readInt();
      version = magic & 0xff;
      if (magic >> 8 != Header.MAGIC >> 8 || !List.of(1, 2, 5).contains(version)) {
        throw new IOException("it is not a NetCDF classic file");
      }
      long stated = whole();
      for (int i = listLength(); i > 0; i--) {
        dimensions.put(name(), count());
      }
      attributes = attributes();
      for (int i = listLength(); i > 0; i--) {
        variable();
      }
      // The records of a lone variable are not padded.
      recordSize =
          recordParts.size() == 1
              ? recordParts.get(0)
              : recordParts.stream().mapToLong(HeaderReader::padded).reduce(0, Math::addExact);
      records =
          below(
              stated == STREAMING
                  ? Math.max(0, channel.size() - recordsBegin) / Math.max(1, recordSize)
                  : stated,
              Integer.MAX_VALUE);
    } catch (EOFException | ArithmeticException e) {
      throw new IOException(DAMAGED, e);
    }
  }

  /** That of the unlimited dimension is the count of records. */
  int length(String dimension) {
    int length = dimensions.getOrDefault(dimension, 0);
    return length == 0 ? records : length;
  }

  boolean hasRecords(List<String> shape) {
    return !shape.isEmpty() && dimensions.getOrDefault(shape.get(0), 0) == 0;
  }

  private void variable() throws IOException {
    String name = name();
    List<String> names = List.copyOf(dimensions.keySet());
    List<String> shape = new ArrayList<>();
    for (int i = below(whole(), MAX_RANK + 1); i > 0; i--) {
      shape.add(names.get(below(whole(), names.size())));
    }
    Map<String, Attribute> own = attributes();
    int code = in.readInt();
    NumberType type = type(code);
    // The stored size is too narrow for a large variable, so it is worked out from the shape.
    whole();
    long begin = version == 1 ? count() : in.readLong();
    if (hasRecords(shape)) {
      recordsBegin = Math.min(recordsBegin, begin);
      long bytes = type.bytes();
      for (String dimension : shape.subList(1, shape.size())) {
        bytes = Math.multiplyExact(bytes, dimensions.getOrDefault(dimension, 0));
      }
      recordParts.add(bytes);
    }
    if (code != Header.CHAR) {
      arrays.put(name, new Placed(shape, type, own, begin));
    } else {
      texts.add(name);
    }
  }

  private Map<String, Attribute> attributes() throws IOException {
    Map<String, Attribute> found = new HashMap<>();
    for (int i = listLength(); i > 0; i--) {
      String name = name();
      int code = in.readInt();
      NumberType type = type(code);
      int count = count();
      ByteBuffer bytes = ByteBuffer.wrap(bytes((long) count * type.bytes()));
      found.put(
          name,
          code == Header.CHAR
              ? Attribute.of(new String(bytes.array(), StandardCharsets.UTF_8))
              : new Attribute(
                  "",
                  IntStream.range(0, count).mapToObj(j -> type.get(bytes, j)).toList(),
                  type.isInteger()));
    }
    return found;
  }

  private static NumberType type(int code) throws IOException {
    return TYPES.get(below(code - 1L, TYPES.size()));
  }

  private int listLength() throws IOException {
    in.readInt();
    return count();
  }

  private long whole() throws IOException {
    return version == 5 ? in.readLong() : in.readInt();
  }

  private int count() throws IOException {
    return below(whole(), Integer.MAX_VALUE);
  }

  private static int below(long value, int limit) throws IOException {
    if (value < 0 || value >= limit) {
      throw new IOException(DAMAGED);
    }
    return (int) value;
  }

  private String name() throws IOException {
    return new String(bytes(count()), StandardCharsets.UTF_8);
  }

  private byte[] bytes(long length) throws IOException {
    byte[] bytes = in.readNBytes(below(length, MAX_ITEM_BYTES));
    if (bytes.length < length) {
      throw new EOFException();
    }
    in.skipNBytes(padded(length) - length);
    return bytes;
  }

  private static long padded(long bytes) {
    return (bytes + 3) & ~3L;
  }
}

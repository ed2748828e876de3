package dev.breather.runner.netcdf;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the variables of doubles in a NetCDF classic file, with 32-bit or 64-bit offsets. */
final class HeaderReader {
  /** A variable, and where its data or its first record begins. */
  record Placed(List<String> dimensions, long begin) {}

  private static final int[] TYPE_SIZES = {0, 1, 1, 2, 4, 4, 8};

  final Map<String, Integer> dimensions = new LinkedHashMap<>();
  final Map<String, String> attributes;
  final Map<String, Placed> arrays = new HashMap<>();
  final int records;
  long recordSize;

  private final ByteBuffer bytes;

  HeaderReader(ByteBuffer bytes) throws IOException {
    this.bytes = bytes;
    int magic = bytes.getInt();
    if (magic != Header.MAGIC && magic != Header.MAGIC - 1) {
      throw new IOException("it is not a NetCDF classic file");
    }
    records = count();
    for (int i = listLength(); i > 0; i--) {
      dimensions.put(text(count()), count());
    }
    attributes = attributes();
    for (int i = listLength(); i > 0; i--) {
      variable(magic == Header.MAGIC);
    }
  }

  private void variable(boolean longOffsets) throws IOException {
    String name = text(count());
    List<String> names = List.copyOf(dimensions.keySet());
    List<String> shape = new ArrayList<>();
    for (int i = count(); i > 0; i--) {
      shape.add(names.get(below(names.size())));
    }
    attributes();
    int type = below(TYPE_SIZES.length);
    long size = Integer.toUnsignedLong(bytes.getInt());
    long begin = longOffsets ? bytes.getLong() : count();
    if (!shape.isEmpty() && Objects.equals(dimensions.get(shape.get(0)), 0)) {
      recordSize += size;
    }
    if (type == Header.DOUBLE && begin >= 0 && begin < 1L << 60) {
      arrays.put(name, new Placed(shape, begin));
    }
  }

  private Map<String, String> attributes() throws IOException {
    Map<String, String> found = new HashMap<>();
    for (int i = listLength(); i > 0; i--) {
      String name = text(count());
      int type = below(TYPE_SIZES.length);
      String value = text(TYPE_SIZES[type] * (long) count());
      if (type == Header.CHAR) {
        found.put(name, value);
      }
    }
    return found;
  }

  private int listLength() throws IOException {
    bytes.getInt();
    return count();
  }

  private int count() throws IOException {
    return below(Integer.MAX_VALUE);
  }

  private int below(int limit) throws IOException {
    int value = bytes.getInt();
    if (value < 0 || value >= limit) {
      throw new IOException("its header is damaged");
    }
    return value;
  }

  private String text(long length) {
    if (length > bytes.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] padded = new byte[((int) length + 3) & ~3];
    bytes.get(padded);
    return new String(padded, 0, (int) length, StandardCharsets.UTF_8);
  }
}

package dev.breather.runner.netcdf;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The header of a NetCDF classic file with 64-bit offsets, as far as Breather needs it: text
 * attributes, and variables of doubles or of characters.
 *
 * @param dimensions their lengths by name, with 0 for the unlimited one
 */
record Header(
    Map<String, Integer> dimensions, Map<String, String> attributes, List<Header.Array> arrays) {

  static final int MAGIC = 0x43444602;
  static final int DIMENSION_LIST = 10;
  static final int VARIABLE_LIST = 11;
  static final int ATTRIBUTE_LIST = 12;
  static final int CHAR = 2;
  static final int DOUBLE = 6;

  /** The size of a variable is stored in 32 bits without a sign. */
  static final long MAX_ARRAY_BYTES = (1L << 32) - 4;

  /** A variable. */
  record Array(String name, List<String> dimensions, String description, Content content) {
    Array(String name, List<String> dimensions, String description) {
      this(name, dimensions, description, Content.NUMBERS);
    }
  }

  /** What a variable holds. */
  enum Content {
    NUMBERS,
    /** Numbers that are times. Without being told so, VTK takes them for an axis of space. */
    TIMES,
    /** Numbers of which some may be missing, and are then NaN. */
    NUMBERS_WITH_GAPS,
    /** UTF-8 along the last dimension, whose length must be a multiple of 4. */
    TEXTS
  }

  /** The bytes of a variable, or of one record of it. */
  long size(Array array) {
    return array.dimensions.stream()
        .mapToLong(name -> Math.max(1, Objects.requireNonNull(dimensions.get(name))))
        .reduce(array.content == Content.TEXTS ? 1 : Double.BYTES, Math::multiplyExact);
  }

  /** The header of a file without records. The arrays must be listed in the order of their data. */
  byte[] encode() throws IOException {
    return encode(encode(0).length);
  }

  private byte[] encode(long dataStart) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(MAGIC);
    out.writeInt(0);
    out.writeInt(DIMENSION_LIST);
    out.writeInt(dimensions.size());
    for (Map.Entry<String, Integer> dimension : dimensions.entrySet()) {
      writeText(out, dimension.getKey());
      out.writeInt(dimension.getValue());
    }
    writeAttributes(out, attributes);
    out.writeInt(VARIABLE_LIST);
    out.writeInt(arrays.size());
    long offset = dataStart;
    for (Array array : arrays) {
      writeText(out, array.name);
      out.writeInt(array.dimensions.size());
      for (String dimension : array.dimensions) {
        out.writeInt(List.copyOf(dimensions.keySet()).indexOf(dimension));
      }
      writeAttributes(out, array);
      out.writeInt(array.content == Content.TEXTS ? CHAR : DOUBLE);
      if (size(array) > MAX_ARRAY_BYTES) {
        throw new IOException(array.name + " is too large for a NetCDF variable");
      }
      out.writeInt((int) size(array));
      out.writeLong(offset);
      offset += size(array);
    }
    return bytes.toByteArray();
  }

  private static void writeAttributes(DataOutputStream out, Array array) throws IOException {
    Map<String, Object> attributes = new LinkedHashMap<>(Map.of("long_name", array.description));
    if (array.content == Content.TEXTS) {
      attributes.put("_Encoding", "utf-8");
    } else if (array.content == Content.NUMBERS_WITH_GAPS) {
      attributes.put("_FillValue", Double.NaN);
    } else if (array.content == Content.TIMES) {
      attributes.put("axis", "T");
    }
    writeAttributes(out, attributes);
  }

  private static void writeAttributes(DataOutputStream out, Map<String, ?> attributes)
      throws IOException {
    out.writeInt(ATTRIBUTE_LIST);
    out.writeInt(attributes.size());
    for (Map.Entry<String, ?> attribute : attributes.entrySet()) {
      writeText(out, attribute.getKey());
      if (attribute.getValue() instanceof Double number) {
        out.writeInt(DOUBLE);
        out.writeInt(1);
        out.writeDouble(number);
      } else {
        out.writeInt(CHAR);
        writeText(out, attribute.getValue().toString());
      }
    }
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
    out.write(new byte[-bytes.length & 3]);
  }
}

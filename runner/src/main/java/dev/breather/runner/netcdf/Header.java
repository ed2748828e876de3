package dev.breather.runner.netcdf;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The header of a NetCDF classic file with 64-bit offsets, as far as Breather needs it: text
 * attributes, and variables of doubles.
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

  /** A variable. */
  record Array(String name, List<String> dimensions, String description) {}

  /** The bytes of a variable, or of one record of it. */
  long size(Array array) {
    return array.dimensions.stream()
        .mapToLong(name -> Math.max(1, Objects.requireNonNull(dimensions.get(name))))
        .reduce(Double.BYTES, Math::multiplyExact);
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
      writeAttributes(out, Map.of("long_name", array.description));
      out.writeInt(DOUBLE);
      out.writeInt(Math.toIntExact(size(array)));
      out.writeLong(offset);
      offset += size(array);
    }
    return bytes.toByteArray();
  }

  private static void writeAttributes(DataOutputStream out, Map<String, String> attributes)
      throws IOException {
    out.writeInt(ATTRIBUTE_LIST);
    out.writeInt(attributes.size());
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      writeText(out, attribute.getKey());
      out.writeInt(CHAR);
      writeText(out, attribute.getValue());
    }
  }

  private static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
    out.write(new byte[-bytes.length & 3]);
  }
}

package dev.breather.runner.netcdf;

import java.nio.ByteBuffer;

/** NetCDF's types of numbers. */
public enum NumberType {
  // The conventions count every value of a byte as data, so those have no default fill.
  BYTE(1, Double.NaN),
  UNSIGNED_BYTE(1, Double.NaN),
  SHORT(2, -32767),
  UNSIGNED_SHORT(2, 65535),
  INT(4, -2147483647),
  UNSIGNED_INT(4, 4294967295.0),
  LONG(8, -0x1p63),
  UNSIGNED_LONG(8, 0x1p64),
  FLOAT(4, 0x1.ep122),
  DOUBLE(8, 0x1.ep122);

  private final int bytes;
  private final double defaultFill;

  NumberType(int bytes, double defaultFill) {
    this.bytes = bytes;
    this.defaultFill = defaultFill;
  }

  public int bytes() {
    return bytes;
  }

  /** What the NetCDF library puts where nothing was written, rounded to a double. */
  double defaultFill() {
    return defaultFill;
  }

  boolean isInteger() {
    return this != FLOAT && this != DOUBLE;
  }

  double get(ByteBuffer numbers, int index) {
    int at = index * bytes;
    return switch (this) {
      case BYTE -> numbers.get(at);
      case UNSIGNED_BYTE -> Byte.toUnsignedInt(numbers.get(at));
      case SHORT -> numbers.getShort(at);
      case UNSIGNED_SHORT -> Short.toUnsignedInt(numbers.getShort(at));
      case INT -> numbers.getInt(at);
      case UNSIGNED_INT -> (double) Integer.toUnsignedLong(numbers.getInt(at));
      case LONG -> (double) numbers.getLong(at);
      case UNSIGNED_LONG -> withoutSign((double) numbers.getLong(at));
      case FLOAT -> numbers.getFloat(at);
      case DOUBLE -> numbers.getDouble(at);
    };
  }

  /** The integer with the same bits and no sign. */
  double withoutSign(double value) {
    return value < 0 ? value + Math.scalb(1.0, Byte.SIZE * bytes) : value;
  }
}

package dev.breather.runner.netcdf;

import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * What the stored numbers of a variable mean, by the attribute conventions of NetCDF and CF.
 * Missing values are recognized as they are stored; the others are scaled, and then offset.
 */
final class Packing {
  private final NetcdfVariable variable;
  private final NumberType type;
  private final boolean unsigned;
  private final double scale;
  private final double offset;
  private final boolean packed;
  private final double fill;
  private final double[] missing;
  private final Bound lowest;
  private final Bound highest;

  /** An end of the valid range, which is either a stored or an unpacked number. */
  private record Bound(String attribute, double value, boolean unpacked) {}

  Packing(NetcdfVariable variable) throws IOException {
    this.variable = variable;
    type = variable.type();
    unsigned = type.isInteger() && isMeantUnsigned();
    scale = number("scale_factor").orElse(1.0);
    offset = number("add_offset").orElse(0.0);
    packed = scale != 1 || offset != 0;
    fill = stored(number("_FillValue").orElse(type.defaultFill()));
    missing = numbers("missing_value", 0).stream().mapToDouble(this::stored).toArray();
    lowest = bound("valid_min", 0, Double.NEGATIVE_INFINITY);
    highest = bound("valid_max", 1, Double.POSITIVE_INFINITY);
  }

  /** Before _Unsigned, a valid range beyond 127 said so for bytes. */
  private boolean isMeantUnsigned() throws IOException {
    List<Double> range = numbers("valid_range", 2);
    double top = range.isEmpty() ? number("valid_max").orElse(0.0) : range.get(1);
    return variable.text("_Unsigned").strip().equalsIgnoreCase("true")
        || (type == NumberType.BYTE
            && top > Byte.MAX_VALUE
            && isInteger(range.isEmpty() ? "valid_max" : "valid_range"));
  }

  private Bound bound(String own, int end, double otherwise) throws IOException {
    String name = variable.attributes().containsKey(own) ? own : "valid_range";
    List<Double> given = numbers(name, name.equals(own) ? 1 : 2);
    if (given.isEmpty()) {
      return new Bound(name, otherwise, false);
    }
    double value = given.get(name.equals(own) ? 0 : end);
    // Against the conventions, some programs give the range of packed integers in true units.
    boolean unpacked = packed && type.isInteger() && !isInteger(name);
    return new Bound(name, unpacked ? value : stored(value), unpacked);
  }

  private boolean isInteger(String attribute) {
    Attribute found = variable.attributes().get(attribute);
    return found != null && found.isInteger();
  }

  private Optional<Double> number(String attribute) throws IOException {
    return numbers(attribute, 1).stream().findFirst();
  }

  /** Empty if the attribute is absent. A count of 0 allows any. */
  private List<Double> numbers(String attribute, int count) throws IOException {
    Attribute found = variable.attributes().get(attribute);
    if (found == null) {
      return List.of();
    }
    if (found.numbers().isEmpty() || (count > 0 && found.numbers().size() != count)) {
      throw new IOException(
          "the attribute %s of %s must be %s; mend or remove it"
              .formatted(
                  attribute,
                  Words.quote(variable.name()),
                  count == 2 ? "two numbers" : "a number"));
    }
    return found.numbers();
  }

  /** A number as the variable would hold it: −999.9 is another number in a float. */
  private double stored(double value) {
    if (type == NumberType.FLOAT) {
      return (float) value;
    }
    return unsigned ? type.withoutSign(value) : value;
  }

  /** The true value of a number as its type reads it, or NaN if it is missing. */
  double unpack(double read) {
    double stored = unsigned ? type.withoutSign(read) : read;
    double value = packed ? stored * scale + offset : stored;
    return stored == fill
            || isMissingValue(stored)
            || isBelow(stored, value)
            || isAbove(stored, value)
            || !Double.isFinite(value)
        ? Double.NaN
        : value;
  }

  private boolean isMissingValue(double stored) {
    for (double mark : missing) {
      if (stored == mark) {
        return true;
      }
    }
    return false;
  }

  private boolean isBelow(double stored, double value) {
    return (lowest.unpacked ? value : stored) < lowest.value;
  }

  private boolean isAbove(double stored, double value) {
    return (highest.unpacked ? value : stored) > highest.value;
  }

  /** Why a number that {@link #unpack} rejects is missing. */
  String reason(double read) {
    double stored = unsigned ? type.withoutSign(read) : read;
    double value = stored * scale + offset;
    if (stored == fill) {
      return variable.attributes().containsKey("_FillValue")
          ? "it holds the _FillValue, " + Numbers.brief(stored)
          : "it holds NetCDF's default fill, "
              + Numbers.brief(stored)
              + ", which marks what was never written";
    }
    if (isMissingValue(stored)) {
      return "it holds the missing_value, " + Numbers.brief(stored);
    }
    if (!Double.isFinite(value)) {
      return "it is " + (Double.isNaN(value) ? "NaN" : "infinite");
    }
    Bound passed = isBelow(stored, value) ? lowest : highest;
    return "it holds %s, which is beyond the %s"
        .formatted(Numbers.brief(passed.unpacked ? value : stored), passed.attribute);
  }
}

package dev.breather.runner.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A variable of numbers in a NetCDF file of any format.
 *
 * @param dimensions their names, the slowest first
 * @param shape their lengths
 */
public record NetcdfVariable(
    String name,
    List<String> dimensions,
    List<Integer> shape,
    NumberType type,
    Map<String, Attribute> attributes,
    Blocks blocks) {

  /** The stored numbers, cut into boxes of one shape. */
  public interface Blocks {
    List<Integer> shape();

    /** The box with this first corner, last dimension fastest. Empty if it was never written. */
    Optional<ByteBuffer> at(int[] corner) throws IOException;
  }

  /** The text of an attribute, or an empty one. */
  public String text(String attribute) {
    Attribute found = attributes.get(attribute);
    return found == null ? "" : found.text();
  }
}

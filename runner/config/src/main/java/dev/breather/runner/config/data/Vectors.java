package dev.breather.runner.config.data;

import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.netcdf.Slice;
import java.io.IOException;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Reads variables that extend along one dimension at most. MATLAB gives those further dimensions of
 * length 1.
 */
final class Vectors {
  private Vectors() {}

  static boolean liesAlong(NetcdfVariable variable, String dimension) {
    return variable.dimensions().contains(dimension)
        && IntStream.range(0, variable.shape().size())
            .allMatch(
                d ->
                    variable.dimensions().get(d).equals(dimension)
                        ? variable.dimensions().indexOf(dimension) == d
                        : variable.shape().get(d) == 1);
  }

  static int length(NetcdfVariable variable) {
    return variable.shape().stream().reduce(1, (a, b) -> a * b);
  }

  /** Fills an array from an index of a dimension on. */
  static Optional<Slice.Gap> read(
      NetcdfVariable variable, String dimension, int first, double[] target) throws IOException {
    return Slice.read(
        variable,
        variable.dimensions().stream()
            .map(
                name ->
                    name.equals(dimension)
                        ? new Slice.Range(first, target.length, 1)
                        : new Slice.Range(0, 1, 0))
            .toList(),
        target,
        0);
  }
}

package dev.breather.runner.config.data;

import dev.breather.runner.netcdf.NetcdfFile;
import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.netcdf.Slice;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/**
 * A dimension of space in a NetCDF file.
 *
 * @param points its coordinates, ascending
 * @param reversed whether the file has them descending
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FileAxis(String name, double[] points, boolean reversed) {
  static FileAxis read(NetcdfFile file, String name, int length) throws IOException {
    Optional<NetcdfVariable> variable =
        file.variable(name).filter(found -> Vectors.liesAlong(found, name));
    if (variable.isEmpty()) {
      throw new IOException(
          "its dimension %1$s has no coordinates; add the variable %1$s(%1$s) with the positions of the points"
              .formatted(name));
    }
    double[] stored = new double[length];
    Optional<Slice.Gap> gap = Vectors.read(variable.get(), name, 0, stored);
    if (gap.isPresent()) {
      throw new IOException(
          "%s has no value at index %s: %s; give every point its position"
              .formatted(name, gap.get().place(), gap.get().reason()));
    }
    boolean reversed = stored[length - 1] < stored[0];
    double[] points = new double[length];
    Arrays.setAll(points, j -> stored[reversed ? length - 1 - j : j]);
    for (int j = 1; j < length; j++) {
      if (points[j] <= points[j - 1]) {
        throw new IOException(
            "%1$s neither rises nor falls throughout: %2$s stands next to %3$s; sort the data by %1$s, with each point once"
                .formatted(name, Numbers.brief(points[j - 1]), Numbers.brief(points[j])));
      }
    }
    return new FileAxis(name, points, reversed);
  }
}

package dev.breather.runner.netcdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A NetCDF file that any program wrote. Its faults come out as {@link IOException}s. */
public interface NetcdfFile extends Closeable {
  /** Goes by the first bytes. Empty if the file is not NetCDF. */
  static Optional<NetcdfFile> open(Path file) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
    }
    if (start.equals("\u0089HDF")) {
      return Optional.of(Hdf5Loader.open(file));
    }
    return start.matches("CDF[\\x01-\\x05]")
        ? Optional.of(ClassicFile.open(file))
        : Optional.empty();
  }

  Map<String, Attribute> attributes() throws IOException;

  /** The names of the variables of numbers, outside any group. */
  List<String> names() throws IOException;

  Optional<NetcdfVariable> variable(String name) throws IOException;
}

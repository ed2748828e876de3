package dev.breather.runner.netcdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A NetCDF file that any program wrote. Its faults come out as {@link IOException}s. */
public interface NetcdfFile extends Closeable {
  /**
   * What is wrong with a variable of text, truth values, complex numbers or floats of other sizes.
   */
  String OTHER_TYPE =
      "has a type that Breather cannot read; store it as real numbers: doubles, floats or integers";

  /**
   * Goes by the first bytes. Empty if the file is neither NetCDF nor HDF5. Of a file with groups,
   * it shows the one with the variable {@code wanted}.
   */
  static Optional<NetcdfFile> open(Path file, String wanted) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(10), StandardCharsets.ISO_8859_1);
    }
    if (start.matches("(?s)CDF[\\x01-\\x05].*")) {
      return Optional.of(ClassicFile.open(file));
    }
    if (isHdf5(file)) {
      return Optional.of(Hdf5Loader.open(file, wanted));
    }
    if (start.equals("MATLAB 5.0")) {
      throw new IOException("it is in MATLAB's older format; write it with save -v7.3");
    }
    if (start.startsWith("\u0093NUMPY")) {
      throw new IOException(
          "it is in NumPy's own format; write it with xarray, h5py or numpy.savetxt");
    }
    return Optional.empty();
  }

  /** The signature may follow a user block of 512 bytes, or of that times a power of two. */
  private static boolean isHdf5(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file)) {
      for (long at = 0; at < channel.size(); at = Math.max(512, 2 * at)) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES);
        if (channel.read(bytes, at) == Integer.BYTES && bytes.getInt(0) == 0x89484446) {
          return true;
        }
      }
      return false;
    }
  }

  Map<String, Attribute> attributes() throws IOException;

  /** The names of the variables of numbers. */
  List<String> names() throws IOException;

  /** Empty if there is none. One that holds no readable numbers is a fault. */
  Optional<NetcdfVariable> variable(String name) throws IOException;
}

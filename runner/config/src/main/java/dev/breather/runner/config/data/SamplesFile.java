package dev.breather.runner.config.data;

import dev.breather.runner.error.InputException;
import dev.breather.runner.netcdf.NetcdfFile;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads {@code initial.file}: the last record of a NetCDF file, or a table. */
public final class SamplesFile {
  private SamplesFile() {}

  public static Samples read(Path file, List<Field> fields) {
    return read(file, fields, List.of());
  }

  /**
   * Finds these fields and their time derivatives by name. {@code axes} names dimensions that the
   * file leaves unnamed.
   */
  public static Samples read(Path file, List<Field> fields, List<String> axes) {
    boolean isTable = !Files.isRegularFile(file);
    try (NetcdfFile netcdf = NetcdfFile.open(file, fields.get(0).name()).orElse(null)) {
      isTable = netcdf == null;
      return netcdf == null
          ? SamplesTable.read(file, fields)
          : NetcdfSamples.read(file, new NamedAxes(netcdf, "initial.axes", axes), fields);
    } catch (IOException e) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + Words.reason(e)
              + (isTable
                  ? "; give a NetCDF file, or a CSV with the columns "
                      + new FieldColumns(fields).inWords()
                  : ""));
    }
  }
}

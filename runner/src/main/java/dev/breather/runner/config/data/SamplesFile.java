package dev.breather.runner.config.data;

import dev.breather.runner.error.InputException;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads {@code initial.file}: the last record of a fields.nc, or a table. */
public final class SamplesFile {
  private SamplesFile() {}

  public static Samples read(Path file) {
    try {
      byte[] start;
      try (InputStream in = Files.newInputStream(file)) {
        start = in.readNBytes(4);
      }
      return new String(start, StandardCharsets.ISO_8859_1).matches("(?s)CDF[\\x01-\\x05]|.HDF")
          ? lastRecord(file)
          : SamplesTable.read(file);
    } catch (IOException e) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + Words.reason(e)
              + "; give a fields.nc, or a CSV with the columns x, u and ut");
    }
  }

  private static Samples lastRecord(Path file) throws IOException {
    try (FieldsReader fields = FieldsReader.open(file)) {
      int last = fields.records() - 1;
      if (last < 0) {
        throw new IOException("it has no record");
      }
      double[] u = fields.field("u", last);
      double[] ut = fields.field("ut", last);
      double time = fields.scalar("t", last);
      if (!Stream.of(u, ut, new double[] {time})
          .flatMapToDouble(Arrays::stream)
          .allMatch(Double::isFinite)) {
        throw new IOException("its last record is not finite");
      }
      return Samples.of(file, fields.coordinates(), u, ut, OptionalDouble.of(time));
    }
  }
}

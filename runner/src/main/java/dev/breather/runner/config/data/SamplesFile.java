package dev.breather.runner.config.data;

import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Log;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads {@code initial.file}: the last record of a fields.nc, or a table. */
public final class SamplesFile {
  private SamplesFile() {}

  /** Finds these fields and their time derivatives by name. */
  public static Samples read(Path file, List<Field> fields) {
    try {
      byte[] start;
      try (InputStream in = Files.newInputStream(file)) {
        start = in.readNBytes(4);
      }
      return new String(start, StandardCharsets.ISO_8859_1).matches("(?s)CDF[\\x01-\\x05]|.HDF")
          ? lastRecord(file, fields)
          : SamplesTable.read(file, fields);
    } catch (IOException e) {
      throw new InputException(
          "cannot read "
              + file
              + ": "
              + Words.reason(e)
              + "; give a fields.nc, or a CSV with the columns "
              + new TableColumns(fields).inWords());
    }
  }

  private static Samples lastRecord(Path file, List<Field> fields) throws IOException {
    try (FieldsReader reader = FieldsReader.open(file, fields)) {
      int last = reader.records() - 1;
      if (last < 0) {
        throw new IOException("it has no record");
      }
      double[] values = reader.stacked(fields.stream().map(Field::name).toList(), last);
      double[] rates = reader.stacked(fields.stream().map(Field::rate).toList(), last);
      double time = reader.scalar("t", last);
      if (!Stream.of(values, rates, new double[] {time})
          .flatMapToDouble(Arrays::stream)
          .allMatch(Double::isFinite)) {
        throw new IOException("its last record is not finite");
      }
      reader.fields().stream()
          .filter(field -> !fields.contains(field))
          .forEach(
              field ->
                  Log.note(
                      file
                          + " also has the field "
                          + Words.quote(field.name())
                          + ", which this equation lacks"));
      return Samples.of(file, reader.coordinates(), fields, values, rates, OptionalDouble.of(time));
    }
  }
}

package dev.breather.runner.config.data;

import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Log;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Numbers;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Takes x, the fields and their rates from a table. */
record SamplesTable(List<double[]> rows) {
  static Samples read(Path file, List<Field> fields) {
    FieldColumns wanted = new FieldColumns(fields);
    NumberTable table = NumberTable.read(file, wanted);
    if (table.rows().size() < 2) {
      throw new InputException(
          file
              + ": the table has fewer than two rows of numbers; give "
              + wanted.inWords()
              + " at each point");
    }
    int count = fields.size();
    fields.stream()
        .filter(field -> !table.has(field.rate()))
        .forEach(
            field ->
                Log.note(
                    file
                        + " has no column "
                        + field.rate()
                        + ", so "
                        + (count == 1 ? "the" : "that")
                        + " initial velocity is 0"));
    return of(file, fields, table.rows());
  }

  /** Each row begins with x, the fields and their rates. */
  static Samples of(Path file, List<Field> fields, List<double[]> rows) {
    int count = fields.size();
    SamplesTable sorted =
        new SamplesTable(rows.stream().sorted(Comparator.comparingDouble(row -> row[0])).toList());
    double[] x = sorted.stacked(0, 1);
    for (int j = 1; j < x.length; j++) {
      if (x[j] == x[j - 1]) {
        throw new InputException(
            file
                + ": x = "
                + Numbers.brief(x[j])
                + " stands in two rows; remove one, or save x with more digits");
      }
    }
    return Samples.of(
        file,
        List.of(x),
        fields,
        sorted.stacked(1, count),
        sorted.stacked(1 + count, count),
        OptionalDouble.empty());
  }

  /** Some columns, one after another. */
  private double[] stacked(int first, int count) {
    return IntStream.range(first, first + count)
        .boxed()
        .flatMapToDouble(index -> rows.stream().mapToDouble(row -> row[index]))
        .toArray();
  }
}

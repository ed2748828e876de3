package dev.breather.runner.problem;

import dev.breather.runner.io.Digest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Initial values from a file or an earlier cell, on their own points. Two are equal if their
 * numbers are.
 *
 * @param time that of a NetCDF file's record, or 0 if it states none; empty for a table
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy; the digest stands for them.
public record Samples(
    Path file,
    String digest,
    List<double[]> coordinates,
    List<Field> fields,
    double[] values,
    double[] rates,
    OptionalDouble time,
    Optional<Heritage> heritage)
    implements InitialData {

  /** Each of the two arrays holds the fields one after another. */
  public static Samples of(
      Path file,
      List<double[]> coordinates,
      List<Field> fields,
      double[] values,
      double[] rates,
      OptionalDouble time) {
    Digest digest = new Digest();
    coordinates.forEach(digest::add);
    return new Samples(
        file,
        digest.add(values).add(rates).hex(),
        coordinates,
        fields,
        values,
        rates,
        time,
        Optional.empty());
  }

  /** The same as what a cell inherits. The name must tell this heritage from all others. */
  public Samples inherited(Heritage from, String name) {
    return new Samples(
        file,
        new Digest().add(digest).add(name).hex(),
        coordinates,
        fields,
        values,
        rates,
        time,
        Optional.of(from));
  }

  /** The same without the last point of an axis. */
  public Samples withoutLast(int axis) {
    int length = coordinates.get(axis).length;
    int stride =
        coordinates.stream().skip(axis + 1L).mapToInt(x -> x.length).reduce(1, (a, b) -> a * b);
    UnaryOperator<double[]> cut =
        all ->
            IntStream.range(0, all.length)
                .filter(j -> j / stride % length < length - 1)
                .mapToDouble(j -> all[j])
                .toArray();
    List<double[]> fewer = new ArrayList<>(coordinates);
    fewer.set(axis, Arrays.copyOf(coordinates.get(axis), length - 1));
    return of(file, fewer, fields, cut.apply(values), cut.apply(rates), time);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Samples that && digest.equals(that.digest);
  }

  @Override
  public int hashCode() {
    return digest.hashCode();
  }
}

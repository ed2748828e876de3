package dev.breather.runner.config.data;

import dev.breather.runner.error.InputException;
import dev.breather.runner.netcdf.NetcdfFile;
import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.netcdf.Slice;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Final states that another program computed, each under its values of some swept keys. */
public final class ResultsFile {
  /** A file that shows fewer digits has dropped zeros. */
  private static final int LEAST_DIGITS = 3;

  private static final int MOST_DIGITS = 14;
  private static final List<String> EXTRAS = List.of("t", "evaluations", "seconds");

  private record Entry(List<Double> values, Supplier<Outside.Result> result) {}

  private final Path path;
  private final List<Field> fields;
  private final List<String> keys;
  private final List<Entry> entries = new ArrayList<>();

  private ResultsFile(Path path, List<Field> fields, List<String> keys) {
    this.path = path;
    this.fields = fields;
    this.keys = keys;
  }

  /**
   * A folder stands for all NetCDF files in it. Throws an {@link InputException} if it cannot be
   * read.
   */
  public static ResultsFile read(Path path, List<Field> fields, List<String> keys) {
    ResultsFile results = new ResultsFile(path, fields, keys);
    if (Files.isDirectory(path)) {
      try (Stream<Path> files = Files.list(path)) {
        files
            .filter(file -> file.toString().endsWith(".nc") && Files.isRegularFile(file))
            .sorted()
            .forEach(file -> results.entries.addAll(read(file, fields, keys).entries));
      } catch (IOException e) {
        throw results.unreadable(e);
      }
      return results;
    }
    try (NetcdfFile netcdf = NetcdfFile.open(path, fields.get(0).name()).orElse(null)) {
      if (netcdf == null) {
        results.readTable();
      } else {
        results.readIndex(named(netcdf));
      }
    } catch (IOException e) {
      throw results.unreadable(e);
    }
    return results;
  }

  private static NetcdfFile named(NetcdfFile file) throws IOException {
    return new NamedAxes(file, "the order of the axes", List.of());
  }

  private InputException unreadable(IOException e) {
    return new InputException("cannot read " + path + ": " + Words.reason(e));
  }

  /** The result with these values of the keys, to the digits that the file has. */
  public Optional<Outside.Result> find(List<Double> wanted) {
    Stream<Entry> found = entries.stream();
    for (int i = 0; i < keys.size(); i++) {
      int key = i;
      int digits =
          entries.stream().mapToInt(entry -> digits(entry.values.get(key))).max().orElse(0);
      found = found.filter(entry -> agrees(entry.values.get(key), wanted.get(key), digits));
    }
    List<Entry> all = found.toList();
    if (all.size() > 1) {
      throw new InputException(
          path + " has several results for it; give their keys the same digits, or keep one");
    }
    return all.stream().findFirst().map(entry -> entry.result.get());
  }

  /** A number that a float holds has a float's digits. */
  private static int digits(double value) {
    return new BigDecimal(
            (float) value == value ? Float.toString((float) value) : Double.toString(value))
        .stripTrailingZeros()
        .precision();
  }

  private static boolean agrees(double stored, double wanted, int digits) {
    double unit =
        Math.pow(
            10,
            Math.floor(Math.log10(Math.abs(stored)))
                + 1
                - Math.max(LEAST_DIGITS, Math.min(MOST_DIGITS, digits)));
    return Math.abs(stored - wanted)
        <= Math.max(0.501 * unit, (float) stored == stored ? Math.ulp((float) stored) : 0);
  }

  /** Whether a result has no time, or this one. */
  public static boolean endsAt(Outside.Result result, double end) {
    return Double.isNaN(result.time())
        || agrees(result.time(), end, Math.max(LEAST_DIGITS + 2, digits(result.time())));
  }

  private final class Columns implements NumberTable.Columns {
    private final FieldColumns own = new FieldColumns(fields);

    @Override
    public List<String> names() {
      return Stream.of(own.names(), keys, EXTRAS).flatMap(List::stream).toList();
    }

    @Override
    public String nameOf(String heading) {
      return keys.contains(heading) ? heading : own.nameOf(heading);
    }

    @Override
    public boolean isHeader(List<String> found) {
      return own.isHeader(found);
    }

    @Override
    public Optional<String> fault(List<String> found) {
      return keys.stream()
          .filter(key -> !found.contains(key))
          .findFirst()
          .map(key -> "there is no column for the swept key " + key + "; add it")
          .or(
              () ->
                  own.fault(
                      found.stream()
                          .filter(
                              name ->
                                  !keys.contains(name)
                                      && !EXTRAS.contains(name)
                                      && (own.names().contains(name) || name.equals("y")))
                          .toList()));
    }

    @Override
    public List<String> translate(List<String> found) {
      return keys.isEmpty() && Collections.disjoint(found, EXTRAS)
          ? own.translate(found)
          : List.of();
    }

    @Override
    public boolean hasUsualOrder() {
      return keys.isEmpty() && own.hasUsualOrder();
    }
  }

  private void readTable() {
    NumberTable table = NumberTable.read(path, new Columns());
    int first = 1 + 2 * fields.size();
    Function<double[], List<Double>> values =
        row -> Arrays.stream(row, first, first + keys.size()).boxed().toList();
    for (List<double[]> rows : Groups.of(table.rows(), values::apply)) {
      IntToDoubleFunction extra =
          i -> table.has(EXTRAS.get(i)) ? rows.get(0)[first + keys.size() + i] : Double.NaN;
      entries.add(
          new Entry(
              values.apply(rows.get(0)),
              () ->
                  new Outside.Result(
                      SamplesTable.of(path, fields, rows),
                      fields.stream().map(Field::rate).allMatch(table::has),
                      extra.applyAsDouble(0),
                      extra.applyAsDouble(1),
                      extra.applyAsDouble(2))));
    }
  }

  private void readIndex(NetcdfFile file) throws IOException {
    List<double[]> axes = new ArrayList<>();
    for (String key : keys) {
      NetcdfVariable along =
          file.variable(key)
              .filter(
                  variable ->
                      Vectors.liesAlong(variable, key) && Vectors.length(variable) <= 20_000)
              .orElseThrow(
                  () ->
                      new IOException(
                          "it has no dimension with values for the swept key " + key + "; add it"));
      axes.add(new double[Vectors.length(along)]);
      if (Vectors.read(along, key, 0, axes.get(axes.size() - 1)).isPresent()
          || !Arrays.stream(axes.get(axes.size() - 1)).allMatch(Double::isFinite)) {
        throw new IOException(key + " has a missing value; give each entry a number");
      }
    }
    double count = axes.stream().mapToDouble(axis -> axis.length).reduce(1, (a, b) -> a * b);
    if (count > 1e6) {
      throw new IOException("it has over a million results; keep those of this study");
    }
    for (int flat = 0; flat < count; flat++) {
      Map<String, Integer> entry = new HashMap<>();
      List<Double> values = new ArrayList<>();
      for (int i = 0, rest = flat; i < keys.size(); rest /= axes.get(i++).length) {
        entry.put(keys.get(i), rest % axes.get(i).length);
        values.add(axes.get(i)[rest % axes.get(i).length]);
      }
      entries.add(new Entry(values, () -> readEntry(entry)));
    }
  }

  private Outside.Result readEntry(Map<String, Integer> entry) {
    try (NetcdfFile netcdf =
        NetcdfFile.open(path, fields.get(0).name())
            .orElseThrow(() -> new IOException("it has changed"))) {
      NetcdfFile file = named(netcdf);
      Samples state = NetcdfSamples.read(path, file, fields, entry);
      return new Outside.Result(
          state,
          file.names().containsAll(fields.stream().map(Field::rate).toList()),
          Collections.disjoint(file.names(), List.of("t", "time"))
              ? Double.NaN
              : state.time().orElseThrow(),
          number(file, "evaluations", entry),
          number(file, "seconds", entry));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static double number(NetcdfFile file, String name, Map<String, Integer> entry)
      throws IOException {
    double[] value = {Double.NaN};
    Optional<NetcdfVariable> variable = file.variable(name);
    return variable.isEmpty()
            || Slice.read(
                    variable.get(),
                    variable.get().dimensions().stream()
                        .map(key -> new Slice.Range(entry.getOrDefault(key, 0), 1, 0))
                        .toList(),
                    value,
                    0)
                .isPresent()
        ? Double.NaN
        : value[0];
  }
}

package dev.breather.runner.config.data;

import dev.breather.runner.log.Log;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.netcdf.NetcdfFile;
import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.netcdf.NumberType;
import dev.breather.runner.netcdf.Slice;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads the last record of a NetCDF file. Variables and dimensions are found by their names. */
final class NetcdfSamples {
  private final Path path;
  private final NetcdfFile file;
  private final List<Field> fields;
  private final Map<String, NetcdfVariable> variables = new HashMap<>();
  private final FileShape shape;

  /** For a file of results, the entry to read along each swept key. */
  private final Optional<Map<String, Integer>> entry;

  private final List<FileAxis> axes = new ArrayList<>();

  private NetcdfSamples(
      Path path, NetcdfFile file, List<Field> fields, Optional<Map<String, Integer>> entry)
      throws IOException {
    this.entry = entry;
    this.path = path;
    this.file = file;
    this.fields = fields;
    FieldsReader.requireKnownFormat(file.attributes());
    List<NetcdfVariable> found = new ArrayList<>();
    for (Field field : fields) {
      found.add(required(field));
      file.variable(field.rate()).ifPresent(found::add);
    }
    found.forEach(variable -> variables.put(variable.name(), variable));
    shape = FileShape.of(found, entry.orElse(Map.of()).keySet());
    shape.requireRoom(fields.size());
    for (String axis : shape.axes()) {
      axes.add(FileAxis.read(file, axis, shape.length(axis)));
    }
  }

  static Samples read(Path path, NetcdfFile file, List<Field> fields) throws IOException {
    return new NetcdfSamples(path, file, fields, Optional.empty()).lastRecord();
  }

  /** One entry of a file of results, which need not have rates. */
  static Samples read(Path path, NetcdfFile file, List<Field> fields, Map<String, Integer> entry)
      throws IOException {
    return new NetcdfSamples(path, file, fields, Optional.of(entry)).lastRecord();
  }

  private NetcdfVariable required(Field field) throws IOException {
    Optional<NetcdfVariable> found = file.variable(field.name());
    if (found.isPresent()) {
      return found.get();
    }
    List<String> others =
        FieldsReader.statedFields(file.attributes())
            .filter(stated -> !stated.contains(field.name()))
            .orElse(file.names());
    throw new IOException(
        "it has no field %s%s; give each variable the name of its field"
            .formatted(
                Words.quote(field.name()),
                others.isEmpty() ? "" : ", only " + Words.quote(String.join(" ", others))));
  }

  private Samples lastRecord() throws IOException {
    Optional<NetcdfVariable> clock = clock();
    int last =
        Math.max(shape.records(), clock.filter(this::hasRecords).map(Vectors::length).orElse(0))
            - 1;
    if (last < 0) {
      throw new IOException("it has no record");
    }
    int size = axes.stream().mapToInt(axis -> axis.points().length).reduce(1, Math::multiplyExact);
    double[] values = new double[fields.size() * size];
    double[] rates = new double[values.length];
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      read(required(field), last, values, i * size);
      NetcdfVariable rate = variables.get(field.rate());
      if (rate != null) {
        read(rate, last, rates, i * size);
      } else if (entry.isEmpty()) {
        noteRest(field);
      }
    }
    for (String name :
        FieldsReader.statedFields(file.attributes()).orElse(List.of(Field.U.name()))) {
      Field field = new Field(name);
      if (!fields.contains(field) && file.names().contains(field.name())) {
        Log.note(
            path
                + " also has the field "
                + Words.quote(field.name())
                + ", which this equation lacks");
      }
    }
    if (clock.isEmpty() && last > 0) {
      Log.note(path + " does not give the time of its last record, so start is 0 unless it is set");
    }
    return Samples.of(
        path,
        axes.stream().map(FileAxis::points).toList(),
        fields,
        values,
        rates,
        OptionalDouble.of(clock.isPresent() ? time(clock.get(), last) : 0));
  }

  /** The variable that holds the time. */
  private Optional<NetcdfVariable> clock() throws IOException {
    List<String> names = new ArrayList<>(shape.time().stream().toList());
    names.addAll(List.of("t", "time"));
    for (String name : names) {
      Optional<NetcdfVariable> found =
          variables.containsKey(name) || !file.names().contains(name)
              ? Optional.empty()
              : file.variable(name);
      if (found.isPresent()) {
        if (!hasRecords(found.get()) && (shape.records() > 1 || !isOneNumber(found.get()))) {
          throw new IOException(
              "its variable %s does not hold one time for each record of %s; mend or remove it"
                  .formatted(name, fields.get(0).name()));
        }
        return found;
      }
    }
    return Optional.empty();
  }

  private boolean hasRecords(NetcdfVariable clock) {
    return shape.time().filter(time -> Vectors.liesAlong(clock, time)).isPresent();
  }

  private static boolean isOneNumber(NetcdfVariable variable) {
    return variable.shape().stream().allMatch(length -> length == 1);
  }

  private double time(NetcdfVariable clock, int last) throws IOException {
    double[] time = new double[1];
    Optional<Slice.Gap> gap =
        Vectors.read(clock, shape.time().orElse("t"), hasRecords(clock) ? last : 0, time);
    if (gap.isPresent()) {
      throw new IOException(
          "%s has no value in the last record: %s; give the record its time, or drop it"
              .formatted(clock.name(), gap.get().reason()));
    }
    if (clock.text("units").contains(" since ")) {
      Log.note(
          "%s counts time in %s, so start is %s unless it is set"
              .formatted(path, Words.quote(clock.text("units")), Numbers.brief(time[0])));
    }
    // Whoever stored 0.1 in a float did not mean 0.10000000149.
    return clock.type() == NumberType.FLOAT
        ? Double.parseDouble(Float.toString((float) time[0]))
        : time[0];
  }

  /** Another variable on the same points may be the rate under a name that we do not know. */
  private void noteRest(Field field) throws IOException {
    for (String name : file.names()) {
      if (!variables.containsKey(name)
          && !shape.axes().contains(name)
          && file.variable(name).orElseThrow().dimensions().containsAll(shape.axes())) {
        throw new IOException(
            "it has a variable %1$s but none named %2$s; give the time derivative of %3$s that name, or add a %2$s of zeros"
                .formatted(Words.quote(name), field.rate(), field.name()));
      }
    }
    Log.note(path + " has no " + field.rate() + ", so " + field.name() + " starts at rest");
  }

  /** Puts a record into the grid's order, in which x is the slowest and all axes ascend. */
  private void read(NetcdfVariable variable, int record, double[] target, int offset)
      throws IOException {
    Map<String, Slice.Range> ranges = new HashMap<>();
    shape.time().ifPresent(time -> ranges.put(time, new Slice.Range(record, 1, 0)));
    entry.orElse(Map.of()).forEach((key, index) -> ranges.put(key, new Slice.Range(index, 1, 0)));
    int origin = offset;
    int stride = 1;
    for (int a = axes.size() - 1; a >= 0; a--) {
      FileAxis axis = axes.get(a);
      int length = axis.points().length;
      ranges.put(axis.name(), new Slice.Range(0, length, axis.reversed() ? -stride : stride));
      origin += axis.reversed() ? (length - 1) * stride : 0;
      stride *= length;
    }
    List<Slice.Range> box =
        variable.dimensions().stream()
            .map(name -> ranges.getOrDefault(name, new Slice.Range(0, 1, 0)))
            .toList();
    Optional<Slice.Gap> gap = Slice.read(variable, box, target, origin);
    if (gap.isPresent()) {
      throw new IOException(
          "%s has no value at %s%s: %s; give every point a number%s"
              .formatted(
                  variable.name(),
                  position(gap.get().place() - offset),
                  record > 0 ? " in record " + (record + 1) + ", the last" : "",
                  gap.get().reason(),
                  record > 0 ? ", or drop that record" : ""));
    }
  }

  private String position(int index) {
    List<String> parts = new ArrayList<>();
    int rest = index;
    for (int a = axes.size() - 1; a >= 0; a--) {
      double[] points = axes.get(a).points();
      parts.add(0, axes.get(a).name() + " = " + Numbers.brief(points[rest % points.length]));
      rest /= points.length;
    }
    return String.join(", ", parts);
  }
}

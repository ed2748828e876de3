package dev.breather.runner.output;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.Resources;
import dev.breather.runner.netcdf.CubeWriter;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** series.nc: each observable over the sweeps and time. It holds one cell in memory at a time. */
public final class SeriesFile {
  public static final ResultWriter<Scan> WRITER =
      (scan, files) -> files.offer("series.nc", new SeriesFile(scan)::writeTo);

  private static final String FORMAT = "1";

  /** No observable and no key can have this name. */
  private static final String SAMPLE = "t-index";

  private final Scan scan;
  private final List<String> names;

  /** The times of the longest series. */
  private double[] longest = new double[0];

  /** Whether those of every other are the first of them. */
  private boolean sharedTimes = true;

  public SeriesFile(Scan scan) {
    this.scan = scan;
    names = ScanNames.observables(scan.experiment());
    if (!names.isEmpty()) {
      scan.cells().forEach(cell -> survey(cell.series().times()));
    }
  }

  /** Refuses series that the format cannot hold. */
  public static void check(Experiment experiment) {
    long samples = samples(experiment);
    double bytes = (double) Double.BYTES * samples * experiment.cells().size();
    if (bytes > CubeWriter.MAX_VARIABLE_BYTES) {
      throw new InputException(
          "output.sample: "
              + Words.count(experiment.cells().size(), "cell")
              + " of up to "
              + samples
              + " samples make "
              + Numbers.bytes(bytes)
              + " for each observable, and series.nc can hold "
              + Numbers.bytes(CubeWriter.MAX_VARIABLE_BYTES)
              + "; raise output.sample, or split the scan");
    }
  }

  private static long samples(Experiment experiment) {
    return experiment.cells().stream()
        .mapToLong(cell -> Sampler.count(cell.job(), cell.observations()))
        .max()
        .orElse(0);
  }

  /** An upper bound for its size. */
  public static double bytes(Experiment experiment) {
    Clock first = experiment.cells().get(0).job().clock();
    boolean oneTime =
        experiment.cells().stream()
            .allMatch(cell -> cell.tolerance().isEmpty() && cell.job().clock().equals(first));
    int variables = ScanNames.observables(experiment).size() + (oneTime ? 0 : 1);
    return (double) Double.BYTES
        * (double) samples(experiment)
        * experiment.cells().size()
        * variables;
  }

  private void survey(double[] times) {
    // Different steps reach the same time with different rounding.
    double rounding =
        times.length == 0
            ? 0
            : 4 * Math.ulp(Math.max(Math.abs(times[0]), Math.abs(times[times.length - 1])));
    for (int i = 0; sharedTimes && i < Math.min(times.length, longest.length); i++) {
      sharedTimes = Math.abs(times[i] - longest[i]) <= rounding;
    }
    longest = times.length > longest.length ? times : longest;
  }

  public void writeTo(FileChannel channel) throws IOException {
    CubeWriter out = new CubeWriter(channel);
    List<String> shape = declareCells(out);
    Map<String, String> attributes = new LinkedHashMap<>();
    attributes.put("breather_format", FORMAT);
    attributes.put("breather_version", Resources.breatherVersion());
    attributes.put("config", scan.experiment().yaml());
    if (longest.length == 0) {
      out.start(attributes);
      return;
    }
    String time = sharedTimes ? "t" : SAMPLE;
    List<String> inTime = Stream.concat(shape.stream(), Stream.of(time)).toList();
    out.dimension(time, longest.length);
    if (sharedTimes) {
      out.numbers("t", List.of("t"), "time", longest);
    } else {
      out.rows("t", inTime, "time");
      attributes.put("coordinates", "t");
    }
    names.forEach(name -> out.rows(ScanNames.ascii(name), inTime, name));
    out.start(attributes);
    List<String> variables = names.stream().map(ScanNames::ascii).toList();
    for (int row = 0; row < scan.cells().size(); row++) {
      Series series = scan.cells().get(row).series();
      if (!sharedTimes) {
        out.put("t", row, series.times());
      }
      for (int i = 0; i < names.size(); i++) {
        out.put(
            variables.get(i),
            row,
            series.size() == 0 ? new double[0] : series.values(names.get(i)));
      }
    }
  }

  /** Declares the sweeps and what is known of each cell, and returns the dimensions. */
  private List<String> declareCells(CubeWriter out) {
    List<String> shape = new ArrayList<>();
    for (SweptKey key : SweptKey.of(scan.experiment())) {
      String name = ScanNames.ascii(key.name());
      shape.add(name);
      out.dimension(name, key.size());
      if (key.isNumeric()) {
        out.numbers(name, List.of(name), key.name(), key.toArray());
      } else {
        out.texts(name, List.of(name), key.name(), key.sweep().exact());
      }
    }
    out.texts(
        "status", shape, "status", scan.cells().stream().map(cell -> cell.status().key()).toList());
    out.numbers(
        "energy_drift",
        shape,
        "energy drift",
        scan.cells().stream().mapToDouble(CellSolution::energyDrift).toArray());
    Set<String> taken = new HashSet<>(shape);
    taken.addAll(names);
    for (String name : ScanNames.measures(scan.experiment())) {
      List<Estimate> estimates =
          scan.cells().stream()
              .map(cell -> cell.solution().estimate(new Quantity.Measured(name)))
              .toList();
      out.numbers(name, shape, name, estimates.stream().mapToDouble(Estimate::value).toArray());
      if (!taken.contains(name + "_error")) {
        out.numbers(
            name + "_error",
            shape,
            "error of " + name,
            estimates.stream().mapToDouble(Estimate::error).toArray());
      }
    }
    return shape;
  }
}

package dev.breather.runner.task;

import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.log.Warning;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Series;
import dev.breather.runner.output.ScanCsv;
import dev.breather.runner.output.ScanNames;
import dev.breather.runner.output.ScanSummary;
import dev.breather.runner.output.SeriesFile;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.report.ScanReport;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.scan.ScanCell;
import dev.breather.runner.store.ResultFolder;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;

/** Writes the results of a scan. */
final class ScanFiles {
  static final List<String> NAMES = List.of("scan.csv", "series.nc", "summary.json", "report.html");

  /** Series up to this size are read once and kept. Larger ones are read anew for each use. */
  private static final double KEPT_BYTES = 32e6;

  private ScanFiles() {}

  /** Refuses, before anything runs, what the files cannot hold. */
  static void check(Experiment experiment) {
    ScanNames.check(experiment);
    SeriesFile.check(experiment, samples(experiment));
  }

  /** An upper bound for series.nc, which is by far the largest file. */
  static double bytes(Experiment experiment) {
    Clock first = experiment.cells().get(0).job().clock();
    boolean oneTime =
        experiment.cells().stream()
            .allMatch(cell -> cell.tolerance().isEmpty() && cell.job().clock().equals(first));
    return size(experiment, ScanNames.observables(experiment).size() + (oneTime ? 0 : 1));
  }

  private static double size(Experiment experiment, int variables) {
    return (double) Double.BYTES * samples(experiment) * experiment.cells().size() * variables;
  }

  private static long samples(Experiment experiment) {
    return experiment.cells().stream()
        .filter(cell -> !cell.observations().isEmpty())
        .mapToLong(cell -> Sampler.count(cell.job(), cell.observations()))
        .max()
        .orElse(0);
  }

  static void write(Scan found, ResultFolder folder, Warnings warnings) {
    Experiment experiment = found.experiment();
    Scan scan =
        size(experiment, ScanNames.observables(experiment).size() + 1) > KEPT_BYTES
            ? found
            : inMemory(found);
    folder.write("scan.csv", ScanCsv.write(scan));
    AtomicFile.write(folder.claim("series.nc"), new SeriesFile(scan)::writeTo);
    folder.files().stream().filter(ResultFolder::isExtra).forEach(folder::remove);
    ScanReport report =
        new ScanReport(scan, (name, bytes) -> offer(folder, "figures/" + name, bytes, warnings));
    folder.write("summary.json", ScanSummary.json(scan, warnings.texts()));
    folder.write("report.html", report.html(warnings.texts()));
  }

  private static Scan inMemory(Scan scan) {
    List<ScanCell> cells = new ArrayList<>();
    for (ScanCell cell : scan.cells()) {
      Series series = cell.series().get();
      cells.add(
          new ScanCell(
              cell.cell(),
              cell.status(),
              cell.note(),
              cell.energyDrift(),
              cell.estimate(),
              cell.values(),
              cell.fields(),
              () -> series));
    }
    return new Scan(scan.experiment(), cells, scan.accuracy());
  }

  /** Writes a file, unless a user has drawn or exported something under the same name. */
  static void offer(ResultFolder folder, String name, byte[] content, Warnings warnings) {
    if (folder.isForeign(name)) {
      warnings.add(
          new Warning(
              Warning.Kind.FILE,
              name
                  + " is left as it is, since Breather did not write it; to get Breather's, move it"
                  + " away and run again with --resume"));
    } else {
      AtomicFile.write(
          folder.claim(name), channel -> Channels.newOutputStream(channel).write(content));
    }
  }
}

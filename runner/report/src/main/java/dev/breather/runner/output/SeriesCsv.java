package dev.breather.runner.output;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.History;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;

/** series.csv: a row for each point of each curve over time, in full precision. */
public final class SeriesCsv {
  public static final ResultWriter<Comparison> WRITER =
      (comparison, files) -> files.offer(ResultFolder.SERIES, write(comparison));

  private static final List<String> BEFORE = List.of("integrator", "points", "step");
  private static final List<String> AFTER = List.of("quantity", "t", "value");

  private SeriesCsv() {}

  public static String write(Comparison comparison) {
    Experiment experiment = comparison.experiment();
    List<String> heading = new ArrayList<>(BEFORE);
    List<Integer> sweeps = new ArrayList<>();
    for (Sweep sweep : experiment.sweeps()) {
      if (!BEFORE.contains(sweep.key())) {
        sweeps.add(experiment.sweepOver(sweep.key()));
        boolean taken =
            BEFORE.contains(sweep.name())
                || AFTER.contains(sweep.name())
                || experiment.sweepOver(sweep.name()) >= 0;
        heading.add(taken ? sweep.key() : sweep.name());
      }
    }
    heading.addAll(AFTER);
    List<List<String>> lines = new ArrayList<>(List.of(heading));
    for (History history : comparison.histories()) {
      List<String> cell = entries(experiment, history.cell(), sweeps);
      add(lines, cell, "error", history.errors());
      add(lines, cell, "energy_drift", history.drift());
    }
    return Csv.write(lines);
  }

  private static List<String> entries(Experiment experiment, Cell cell, List<Integer> sweeps) {
    Job job = cell.job();
    List<String> entries = new ArrayList<>();
    entries.add(job.integrator().name());
    entries.add(job.discretization().shape());
    entries.add(Numbers.full(job.clock().step()));
    for (int sweep : sweeps) {
      double number =
          experiment.sweepOver("end") == sweep
              ? job.problem().end()
              : experiment.parameter(cell, sweep);
      entries.add(
          Double.isNaN(number)
              ? Csv.inert(experiment.exactValue(cell, sweep))
              : Numbers.full(number));
    }
    return entries;
  }

  private static void add(
      List<List<String>> lines, List<String> cell, String quantity, List<Sample> samples) {
    for (Sample sample : samples) {
      List<String> line = new ArrayList<>(cell);
      line.addAll(List.of(quantity, Numbers.full(sample.time()), Numbers.full(sample.value())));
      lines.add(line);
    }
  }
}

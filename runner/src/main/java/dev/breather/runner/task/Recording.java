package dev.breather.runner.task;

import dev.breather.runner.advice.GridAdvice;
import dev.breather.runner.netcdf.FieldsWriter;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.BlowUpException;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.store.AtomicFile;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.text.Resources;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One simulation, from its start to its end or its blow-up, with a record now and then. */
final class Recording {
  static final String FIELDS = "fields.nc";

  private final Job job;
  private final Simulation simulation;
  private final long stride;
  private final Warnings warnings;
  private final Optional<GridAdvice> advice;
  private long recordedStep;
  private double energyStart;
  private double energy;

  Recording(Cell cell, Environment environment, Warnings warnings) {
    job = cell.job();
    this.warnings = warnings;
    simulation = new Simulation(job, environment);
    stride = RecordPlan.stride(cell);
    // A search for a tolerance judges the grid itself, and better than the spectrum can.
    advice =
        cell.goal().isPresent()
            ? Optional.empty()
            : Optional.of(new GridAdvice(simulation.dynamics()));
  }

  /** Without a folder, no record is written. */
  FinishedRun run(Optional<ResultFolder> folder, Progress progress) {
    progress.expect(job.work());
    energyStart = simulation.energy();
    String problem = "";
    Optional<Path> file = folder.map(results -> results.claim(FIELDS));
    try (FieldsWriter fields =
        file.isEmpty()
            ? null
            : FieldsWriter.create(
                file.get(),
                List.of(simulation.dynamics().mesh().coordinates()),
                Map.of("breather_version", Resources.breatherVersion()))) {
      record(fields);
      while (recordedStep < job.stepping().steps()) {
        simulation.advanceTo(Math.min(job.stepping().steps(), recordedStep + stride), progress);
        record(fields);
      }
    } catch (BlowUpException e) {
      problem = String.valueOf(e.getMessage());
    } catch (IOException e) {
      throw AtomicFile.failure(file.orElseThrow(), e);
    }
    return new FinishedRun(
        new RunSummary(
            job,
            problem,
            job.time(recordedStep),
            recordedStep,
            simulation.evaluations(),
            energyStart,
            energy,
            simulation.steppingSeconds(),
            Optional.empty()),
        simulation);
  }

  private void record(@Nullable FieldsWriter fields) throws IOException {
    recordedStep = simulation.stepsDone();
    energy = recordedStep == 0 ? energyStart : simulation.energy();
    if (fields != null) {
      fields.append(simulation.time(), simulation::u, simulation::ut, energy);
    }
    if (recordedStep > 0 && !warnings.concernGrid()) {
      advice.flatMap(grid -> grid.check(simulation)).ifPresent(warnings::add);
    }
  }
}

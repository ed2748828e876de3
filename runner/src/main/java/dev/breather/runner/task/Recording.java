package dev.breather.runner.task;

import dev.breather.runner.advice.GridAdvice;
import dev.breather.runner.error.InputException;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.io.Resources;
import dev.breather.runner.log.Log;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.netcdf.FieldsWriter;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.BlowUpException;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.store.AtomicFile;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One simulation, from its start or its checkpoint to its end or its blow-up, with its records. */
final class Recording implements Checkpoints.Extra {
  static final String FIELDS = "fields.nc";

  private final Cell cell;
  private final Job job;
  private final Warnings warnings;
  private final long stride;
  private @Nullable FieldsWriter fields;
  private Optional<Path> file = Optional.empty();
  private Optional<GridAdvice> advice = Optional.empty();
  private long recordedStep;
  private double energyStart;
  private double energy;

  /** Whether the step of the checkpoint had a record that should stay. */
  private boolean hadRecord;

  Recording(Cell cell, Warnings warnings) {
    this.cell = cell;
    this.warnings = warnings;
    job = cell.job();
    stride = RecordPlan.stride(cell);
  }

  /** Without a workspace, nothing is written. */
  FinishedRun run(Environment environment, Optional<Workspace> workspace, Progress progress) {
    try {
      try {
        return workspace.isPresent()
            ? runSaving(environment, workspace.get(), progress)
            : follow(new Simulation(job, environment), progress, () -> {}, () -> {});
      } finally {
        if (fields != null) {
          fields.close();
        }
      }
    } catch (IOException e) {
      throw AtomicFile.failure(file.orElseThrow(), e);
    }
  }

  private FinishedRun runSaving(Environment environment, Workspace workspace, Progress progress)
      throws IOException {
    Path path = workspace.folder().claim(FIELDS);
    file = Optional.of(path);
    Checkpoints checkpoints = workspace.store().runCheckpoints();
    Identity identity = workspace.store().identity(job).without("end");
    Simulation simulation =
        checkpoints.resume(() -> new Simulation(job, environment), identity, this);
    if (simulation.stepsDone() == 0) {
      use(
          FieldsWriter.create(
              path,
              List.of(simulation.dynamics().mesh().coordinates()),
              job.problem().fields(),
              Map.of("breather_version", Resources.breatherVersion())));
    } else {
      Log.note("resuming at t = " + Numbers.brief(simulation.time()));
    }
    return follow(
        simulation,
        progress,
        () -> checkpoints.tick(simulation, identity, this),
        () -> checkpoints.save(simulation, identity, this));
  }

  private void use(FieldsWriter writer) throws IOException {
    if (fields != null) {
      fields.close();
    }
    fields = writer;
  }

  /**
   * A checkpoint comes before the record at its own step, so a resumed run writes that one again.
   */
  private FinishedRun follow(
      Simulation simulation, Progress progress, Runnable betweenBursts, Runnable atEnd)
      throws IOException {
    long last = job.clock().steps();
    progress.expect(job.workPerStep() * (double) (last - simulation.stepsDone()));
    // A search for a tolerance judges the grid itself, and better than the spectrum can.
    advice =
        cell.tolerance().isPresent()
            ? Optional.empty()
            : Optional.of(new GridAdvice(simulation.dynamics()));
    String problem = "";
    try {
      if (simulation.stepsDone() % stride == 0 || simulation.stepsDone() == last || hadRecord) {
        record(simulation);
      }
      while (simulation.stepsDone() < last) {
        simulation.advanceTo(
            Math.min(last, (simulation.stepsDone() / stride + 1) * stride),
            progress,
            betweenBursts);
        if (simulation.stepsDone() == last) {
          atEnd.run();
        }
        record(simulation);
      }
    } catch (BlowUpException e) {
      problem = String.valueOf(e.getMessage());
    }
    if (fields != null) {
      fields.trim();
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

  private void record(Simulation simulation) throws IOException {
    recordedStep = simulation.stepsDone();
    energy = simulation.energy();
    if (recordedStep == 0) {
      energyStart = energy;
    } else if (!warnings.concernGrid()) {
      advice.flatMap(grid -> grid.check(simulation)).ifPresent(warnings::add);
    }
    if (fields != null) {
      fields.append(simulation.time(), job.problem().fields(), simulation::values, energy);
    }
  }

  @Override
  public void write(Encoder out) throws IOException {
    FieldsWriter.Mark mark = Objects.requireNonNull(fields).mark();
    out.whole(stride);
    out.whole(recordedStep);
    out.number(energyStart);
    out.number(energy);
    out.whole(mark.records());
    out.whole(mark.length());
    out.whole(mark.checksum());
  }

  @Override
  public void read(Decoder in, long steps) throws IOException {
    if (steps > job.clock().steps()) {
      throw new InputException(
          "end: "
              + Numbers.brief(job.problem().end())
              + " is before t = "
              + Numbers.brief(job.time(steps))
              + ", which the run has already reached; give a later end, or start anew with"
              + " --overwrite");
    }
    hadRecord = in.whole() != stride;
    recordedStep = in.whole();
    energyStart = in.number();
    energy = in.number();
    use(
        FieldsWriter.resume(
            file.orElseThrow(), new FieldsWriter.Mark((int) in.whole(), in.whole(), in.whole())));
  }
}

package dev.breather.runner.records;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.log.Log;
import dev.breather.runner.netcdf.FieldsWriter;
import dev.breather.runner.netcdf.Layout;
import dev.breather.runner.observe.Balance;
import dev.breather.runner.observe.EnergyBudget;
import dev.breather.runner.observe.RecordPlan;
import dev.breather.runner.observe.Schedule;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the records of a run to fields.nc. */
public final class Recorder implements Observer.Saved, AutoCloseable {
  public static final String FILE = "fields.nc";

  private final Job job;
  private final Path file;
  private final EnergyBudget budget;
  private final long stride;
  private final double interval;

  /** Whether the steps were chosen to end at the times of the records. */
  private final boolean isOnTime;

  private final Schedule schedule;
  private @Nullable FieldsWriter writer;
  private long recordedStep;
  private double energyStart;
  private double energy;

  /** A run that was resumed with another stride keeps a record where it stood. */
  private long extraStep = -1;

  public Recorder(Cell cell, Path file, EnergyBudget budget) {
    this.file = file;
    this.budget = budget;
    job = cell.job();
    stride = RecordPlan.stride(cell);
    interval =
        cell.recordInterval().orElse(job.problem().span() / (double) RecordPlan.usualRecords(job));
    isOnTime = cell.tolerance().isPresent() && cell.recordInterval().isPresent();
    schedule =
        isOnTime || !job.clock().isUniform()
            ? Schedule.every(interval, job.clock())
            : Schedule.every(stride, job.clock().steps());
  }

  /** The time and the energy of the latest record. */
  public Sample latest() {
    return new Sample(job.clock().time(recordedStep), energy);
  }

  @Override
  public void start(Simulation simulation) {
    if (simulation.stepsDone() > 0) {
      Log.note("resuming at t = " + Numbers.brief(simulation.time()));
    } else {
      close();
      extraStep = -1;
      try {
        writer = FieldsWriter.create(file, layout(simulation));
      } catch (IOException e) {
        throw AtomicFile.failure(file, e);
      }
    }
  }

  private Layout layout(Simulation simulation) {
    Layout plain = FieldsLayout.of(job.problem(), simulation.dynamics().mesh());
    return budget.isKept()
        ? plain
            .withSeries("work", "energy put in by damping, drives and walls since the start")
            .withSeries("work_doubt", "bound on the error of the work's quadrature in time")
        : plain;
  }

  private double[] series(Simulation simulation) {
    if (!budget.isKept()) {
      return new double[] {energy};
    }
    Balance balance = budget.read(simulation);
    return new double[] {energy, balance.work(), balance.doubt()};
  }

  @Override
  public long nextStep(long from) {
    return from == extraStep ? from : schedule.next(from);
  }

  @Override
  public void observe(Simulation simulation) {
    recordedStep = simulation.stepsDone();
    energy = simulation.energy();
    if (recordedStep == 0) {
      energyStart = energy;
    }
    use(
        open ->
            open.append(
                label(simulation.time()),
                Field.names(job.problem().fields()),
                simulation::values,
                series(simulation)));
  }

  /** The time that was asked for, where the clock's differs from it only by rounding. */
  private double label(double time) {
    if (!isOnTime) {
      return time;
    }
    double start = job.problem().start();
    long multiple = Math.round((time - start) / interval);
    double asked = Stretch.after(start, multiple, interval);
    return time != job.problem().end() && Math.abs(asked - time) < 1e-9 * interval ? asked : time;
  }

  @Override
  public void finish(Simulation simulation) {
    use(FieldsWriter::trim);
  }

  @Override
  public void close() {
    use(FieldsWriter::close);
    writer = null;
  }

  private interface Use {
    void of(FieldsWriter writer) throws IOException;
  }

  private void use(Use use) {
    try {
      if (writer != null) {
        use.of(writer);
      }
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
  }

  @Override
  public String name() {
    return "records";
  }

  @Override
  public void save(Encoder out) throws IOException {
    FieldsWriter.Mark mark = Objects.requireNonNull(writer).mark();
    out.whole(stride);
    out.whole(recordedStep);
    out.number(energyStart);
    out.number(energy);
    out.whole(mark.records());
    out.whole(mark.length());
    out.whole(mark.checksum());
  }

  @Override
  public void restore(Decoder in, long steps) throws IOException {
    if (steps > job.clock().steps()) {
      throw new InputException(
          "end: "
              + Numbers.brief(job.problem().end())
              + " is before t = "
              + Numbers.brief(job.clock().time(steps))
              + ", which the run has already reached; give a later end, or start anew with"
              + " --overwrite");
    }
    extraStep = in.whole() == stride ? -1 : steps;
    recordedStep = in.whole();
    energyStart = in.number();
    energy = in.number();
    close();
    writer =
        FieldsWriter.resume(file, new FieldsWriter.Mark((int) in.whole(), in.whole(), in.whole()));
  }
}

package dev.breather.runner.task;

import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.netcdf.FieldsWriter;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.report.RunReport;
import dev.breather.runner.simulation.BlowUpException;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Progress;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.ThreadTeam;
import dev.breather.runner.store.AtomicFile;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.text.Log;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Resources;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** {@code breather run}: one simulation, written record by record. */
public final class RunTask {
  private static final String FIELDS = "fields.nc";
  private static final List<String> FILES =
      List.of("config.yaml", FIELDS, "summary.json", "report.html");

  private RunTask() {}

  public static FinishedRun run(
      Experiment experiment, Session session, Optional<Destination> destination) {
    Cell cell = onlyCell(experiment);
    return Failures.guard(
        () -> {
          try (ThreadTeam team = new ThreadTeam(session.threads())) {
            Simulation simulation =
                new Simulation(cell.job(), new Environment(session.registry(), team));
            Log.detail(simulation.dynamics().mesh()::engine);
            return new FinishedRun(
                destination.isPresent()
                    ? write(experiment, simulation, session, destination.get())
                    : inMemory(simulation, session.progress()),
                simulation);
          }
        },
        failure -> {
          throw new RunException(Failures.describe(cell.job(), failure), failure);
        });
  }

  private static RunSummary inMemory(Simulation simulation, Progress progress) {
    Job job = simulation.job();
    double energyStart = simulation.energy();
    progress.expect(job.work());
    try {
      simulation.advanceTo(job.stepping().steps(), progress);
    } catch (BlowUpException e) {
      throw new RunException(String.valueOf(e.getMessage()), e);
    }
    return new RunSummary(
        job,
        "",
        simulation.time(),
        simulation.stepsDone(),
        simulation.evaluations(),
        energyStart,
        simulation.energy(),
        simulation.steppingSeconds());
  }

  private static RunSummary write(
      Experiment experiment, Simulation simulation, Session session, Destination destination) {
    Cell cell = onlyCell(experiment);
    Path out = destination.folder();
    try (ResultFolder folder = destination.open(FILES)) {
      folder.write("config.yaml", experiment.yaml());
      RunSummary summary =
          record(simulation, RecordPlan.stride(cell), folder.claim(FIELDS), session.progress());
      folder.write("summary.json", summary.toJson());
      folder.write(
          "report.html",
          RunReport.write(experiment, summary, simulation.dynamics().mesh(), out.resolve(FIELDS)));
      if (!summary.problem().isEmpty()) {
        throw new RunException(
            summary.problem()
                + "; the records up to t = "
                + Numbers.brief(summary.time())
                + " are in "
                + out.resolve(FIELDS)
                + ". If the true solution stays bounded, take a smaller step");
      }
      return summary;
    }
  }

  private static Cell onlyCell(Experiment experiment) {
    if (!experiment.sweeps().isEmpty()) {
      throw new InputException(
          "run takes one value for each key, and a list is a sweep; use 'breather compare', or"
              + " choose with"
              + experiment.sweeps().stream()
                  .map(sweep -> " --set " + Words.quote(sweep.key() + "=" + sweep.values().get(0)))
                  .collect(Collectors.joining()));
    }
    return experiment.cells().get(0);
  }

  private static RunSummary record(
      Simulation simulation, long stride, Path file, Progress progress) {
    Job job = simulation.job();
    Mesh mesh = simulation.dynamics().mesh();
    List<double[]> coordinates = List.of(mesh.coordinates());
    progress.expect(job.work());
    double energyStart = simulation.energy();
    double energy = energyStart;
    long steps = 0;
    String problem = "";
    try (FieldsWriter fields =
        FieldsWriter.create(
            file, coordinates, Map.of("breather_version", Resources.breatherVersion()))) {
      fields.append(simulation.time(), simulation::u, simulation::ut, energy);
      while (steps < job.stepping().steps()) {
        simulation.advanceTo(Math.min(job.stepping().steps(), steps + stride), progress);
        steps = simulation.stepsDone();
        energy = simulation.energy();
        fields.append(simulation.time(), simulation::u, simulation::ut, energy);
      }
    } catch (BlowUpException e) {
      problem = String.valueOf(e.getMessage());
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    }
    return new RunSummary(
        job,
        problem,
        job.time(steps),
        steps,
        simulation.evaluations(),
        energyStart,
        energy,
        simulation.steppingSeconds());
  }
}

package dev.breather.runner.task;

import dev.breather.runner.execution.JobStore;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.store.StopSignal;
import java.util.List;
import java.util.stream.Stream;

/**
 * An open result folder with its store. While it is open, a signal stops the work in good order.
 */
public record Workspace(ResultFolder folder, JobStore store, StopSignal stop)
    implements AutoCloseable {
  private static final String CONFIG = "config.yaml";

  static Workspace open(
      Destination destination, String command, List<String> planned, Environment environment) {
    ResultFolder folder =
        ResultFolder.open(
            destination.folder(),
            destination.mode(),
            command,
            Stream.concat(Stream.of(CONFIG), planned.stream()).toList());
    StopSignal stop = new StopSignal();
    return new Workspace(
        folder,
        new JobStore(folder.workFolder(), environment, destination.checkpointInterval(), stop),
        stop);
  }

  /** The config of earlier results stays beside them until they are replaced. */
  public void begin(Experiment experiment) {
    if (!folder.files().contains("summary.json")) {
      finish(experiment);
    }
  }

  void finish(Experiment experiment) {
    folder.write(CONFIG, experiment.yaml());
  }

  @Override
  public void close() {
    folder.close();
    stop.close();
  }
}

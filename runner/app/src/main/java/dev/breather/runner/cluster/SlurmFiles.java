package dev.breather.runner.cluster;

import dev.breather.runner.error.RunException;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** The files through which the submitting process and the tasks talk, in the work folder. */
record SlurmFiles(Path folder) {

  static final String REPORT = "report";

  static SlurmFiles of(Path results) {
    return new SlurmFiles(ResultFolder.workFolder(results.toAbsolutePath()).resolve("slurm"));
  }

  /** A copy of the config, under its own name, so that editing the original changes no task. */
  Path config(Experiment experiment) {
    return folder.resolve("config").resolve(experiment.name() + ".yaml");
  }

  Path script(String stage) {
    return folder.resolve(stage + ".sh");
  }

  /**
   * For each task of a stage, a line with the keys of its work items. The report has one only where
   * it is the sole job.
   */
  Path tasks(String stage) {
    return folder.resolve(stage + ".tasks");
  }

  /** Says that a work item has been through its task, even if it left no outcome. */
  Path receipt(String key) {
    return folder.resolve("done").resolve(key);
  }

  Path installation() {
    return folder.resolve("installation");
  }

  Path jobIds() {
    return folder.resolve("job-ids");
  }

  /** What the report job would have printed; it exists only once the study is done. */
  Path table() {
    return folder.resolve("table.txt");
  }

  static Optional<String> read(Path file) {
    try {
      return Optional.of(Files.readString(file));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (IOException e) {
      throw new RunException("cannot read " + file + ": " + Words.reason(e), e);
    }
  }
}

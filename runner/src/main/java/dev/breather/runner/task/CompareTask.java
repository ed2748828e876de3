package dev.breather.runner.task;

import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.study.Solver;
import dev.breather.runner.study.Study;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** {@code breather compare}: a study, and its files. */
public final class CompareTask {
  private static final Logger LOG = LoggerFactory.getLogger(CompareTask.class);
  private static final List<String> FILES = List.of("config.yaml", "errors.csv");

  private CompareTask() {}

  public static Comparison run(
      Experiment experiment, Session session, Path out, ResultFolder.Mode mode) {
    Preflight.check(experiment, session.registry());
    try (ResultFolder folder = ResultFolder.open(out, mode, FILES)) {
      folder.write("config.yaml", experiment.yaml());
      Comparison comparison =
          Study.run(
              experiment, new Solver(session.registry(), session.threads(), session.progress()));
      folder.write("errors.csv", ErrorsCsv.write(comparison));
      comparison.results().stream()
          .filter(result -> !result.note().isEmpty())
          .forEach(result -> LOG.warn("{}: {}", experiment.describe(result.cell()), result.note()));
      return comparison;
    }
  }
}

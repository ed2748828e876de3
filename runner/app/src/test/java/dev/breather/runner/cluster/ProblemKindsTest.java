package dev.breather.runner.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.execution.Plan;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.CompareTask;
import dev.breather.runner.task.Destination;
import dev.breather.runner.task.Session;
import dev.breather.runner.task.Workspace;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.ProblemKind;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of problem goes through every way of running it, and meets its exact solution. */
@Tag("slow")
class ProblemKindsTest {
  private static final String FINE = "integrator: blanes-moan6\nstep: 0.005\n";
  private static final String STUDY = "integrator: strang\nstep: [0.01, 0.005]\nnorm: l2\n";

  @TempDir private Path dir;

  private Call task(String command, String folder, String yaml, String... options)
      throws IOException {
    Call call = Call.task(command, dir.resolve(folder), yaml, options).succeeds();
    assertThat(call.err()).doesNotContain("warning");
    return call;
  }

  private static String config(ProblemKind kind) {
    return kind.yaml() + kind.solutionAs("initial");
  }

  private static double error(ProblemKind kind, Call run) throws IOException {
    try (FieldsReader file = FieldsReader.open(run.folder().resolve("fields.nc"))) {
      double error = 0;
      for (String field : kind.fields()) {
        error = Math.max(error, kind.error(field, file.coordinates(), 1, run.record(field, -1)));
      }
      return error;
    }
  }

  @ParameterizedTest
  @EnumSource(ProblemKind.class)
  void computedReferenceGivesTheErrorsOfTheExactOne(ProblemKind kind) throws IOException {
    List<String> exact =
        task("compare", "a", config(kind) + STUDY + kind.solutionAs("reference"))
            .column("error_l2");
    List<String> computed = task("compare", "b", config(kind) + STUDY).column("error_l2");
    for (int cell = 0; cell < 2; cell++) {
      double error = Double.parseDouble(exact.get(cell));
      assertThat(error).isLessThan(1e-3);
      assertThat(Double.parseDouble(computed.get(cell)))
          .isCloseTo(error, within(error / 50 + 1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(ProblemKind.class)
  void toleranceIsMet(ProblemKind kind) throws IOException {
    assertThat(error(kind, task("run", "a", config(kind) + "tolerance: 1e-6\nnorm: max\n")))
        .isLessThan(1e-6);
  }

  @ParameterizedTest
  @EnumSource(ProblemKind.class)
  void runGoesOnFromItsOwnFileOnAnyGrid(ProblemKind kind) throws IOException {
    Call whole = task("run", "whole", config(kind) + FINE, "--no-check");
    Path half =
        task("run", "half", config(kind) + FINE, "--no-check", "end=0.5")
            .folder()
            .resolve("fields.nc");
    String rest = kind.yaml() + "initial.file: '" + half + "'\n";
    Call same = task("run", "same", rest + FINE, "--no-check");
    for (String field : kind.fields()) {
      assertThat(same.record(field, -1)).containsExactly(whole.record(field, -1), within(1e-12));
    }
    String finer = Configs.job(config(kind) + FINE).discretization().scaled(1.3).shape();
    assertThat(error(kind, task("run", "finer", rest + FINE, "--no-check", "points=" + finer)))
        .isLessThan(1e-8);
    assertThat(error(kind, task("run", "sought", rest + "tolerance: 1e-6\nnorm: max\n")))
        .isLessThan(1e-6);
  }

  /**
   * Stands in for sbatch: each work item is a task, which reads the study's own copy of the config.
   */
  @ParameterizedTest
  @EnumSource(ProblemKind.class)
  void slurmTasksGiveTheErrorsOfALocalStudy(ProblemKind kind) throws IOException {
    Call local = task("compare", "local", config(kind) + STUDY);
    Path out = dir.resolve("cluster");
    Experiment experiment = Configs.experiment(config(kind) + STUDY);
    CompareTask study =
        new CompareTask(
            experiment, new Session(Configs.REGISTRY, 1, fraction -> {}, Assurance.NONE));
    SlurmFiles files = SlurmFiles.of(out);
    List<String> tasks = new ArrayList<>();
    try (Workspace workspace =
        study.open(new Destination(out, ResultFolder.Mode.FRESH, Duration.ofMinutes(1)))) {
      workspace.begin(experiment);
      AtomicFile.write(files.config(experiment), experiment.yaml());
      for (Plan.Stage stage : study.plan().stages()) {
        AtomicFile.write(
            files.tasks(stage.name()),
            stage.items().stream()
                .map(item -> item.key(workspace.store()))
                .collect(Collectors.joining("\n")));
        IntStream.range(0, stage.items().size()).forEach(i -> tasks.add(stage.name() + ":" + i));
      }
    }
    String copy = files.config(experiment).toString();
    for (String name : tasks) {
      Call.of("compare", copy, "--out", out.toString(), "--slurm-task", name).succeeds();
    }
    Call report =
        Call.of("compare", copy, "--out", out.toString(), "--slurm-task", "report:0").succeeds();
    assertThat(report.column("error_l2"))
        .hasSize(2)
        .doesNotContainNull()
        .isEqualTo(local.column("error_l2"));
  }
}

package dev.breather.runner.cluster;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.task.CompareTask;
import dev.breather.runner.task.Destination;
import dev.breather.runner.task.Session;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Scripts in place of Slurm's commands, which note how they were called, and a study for them. */
final class StandInSlurm {
  /** One reference, and four cells of equal cost. */
  static final String STUDY =
      """
      equation: sine-gordon
      domain: (0, 2*pi)
      points: 16
      initial.u: cos(x)
      end: 1
      integrator: [strang, lei, ewi, etdrk4]
      step: 0.1
      reference.step: 0.01
      """;

  final Map<String, String> environment = new HashMap<>(Map.of("PATH", "/usr/bin:/bin"));
  private final Path dir;

  StandInSlurm(Path dir) throws IOException {
    this.dir = dir;
    answer("sbatch", "echo $((100 + $(wc -l <\"$0.calls\")))");
    answer("squeue", "");
    answer("scancel", "");
    answer("scontrol", "echo 'MaxArraySize = 1001'");
  }

  void answer(String command, String body) throws IOException {
    Path script = dir.resolve(command);
    Files.writeString(script, "#!/bin/sh\necho \"$*\" >>\"$0.calls\"\nenv >\"$0.env\"\n" + body);
    Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwx------"));
  }

  List<String> calls(String command) {
    return SlurmFiles.read(dir.resolve(command + ".calls")).orElse("").lines().toList();
  }

  List<String> variablesOf(String command) throws IOException {
    return Files.readAllLines(dir.resolve(command + ".env"));
  }

  Slurm slurm() {
    return new Slurm(dir + "/", environment);
  }

  Destination destination(ResultFolder.Mode mode) {
    return new Destination(dir.resolve("out"), mode, Destination.USUAL_INTERVAL);
  }

  SlurmFiles files() {
    return SlurmFiles.of(dir.resolve("out"));
  }

  Submission submit(ResultFolder.Mode mode, String... sbatch) {
    return submit(
        mode, new Request(dir.resolve("breather"), List.of(), List.of(sbatch), Integer.MAX_VALUE));
  }

  Submission submit(ResultFolder.Mode mode, Request request) {
    Session session = new Session(Configs.REGISTRY, 1, fraction -> {}, Assurance.NONE);
    return Submission.submit(
        new CompareTask(Configs.experiment(STUDY), session), destination(mode), request, slurm());
  }
}

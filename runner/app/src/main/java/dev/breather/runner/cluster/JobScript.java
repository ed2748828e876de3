package dev.breather.runner.cluster;

import dev.breather.runner.task.Destination;
import dev.breather.runner.task.Task;
import dev.breather.runner.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** The shell script that a Slurm job runs. */
record JobScript(Task<?> task, Destination destination, Request request, SbatchOptions options) {
  private static final List<String> JAVA_OPTIONS =
      List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** With exec, Slurm's SIGTERM reaches Java, which then writes its checkpoints. */
  String text(String stage) {
    Path config = SlurmFiles.of(destination.folder()).config(task.experiment());
    List<Object> words = new ArrayList<>();
    Collections.addAll(words, request.launcher(), task.command(), config);
    Collections.addAll(words, "--out", destination.folder().toAbsolutePath());
    double seconds = destination.checkpointInterval().toMillis() / 1e3;
    Collections.addAll(words, "--checkpoint-every", Numbers.full(seconds));
    words.addAll(task.flags());
    for (Path plugin : request.plugins()) {
      Collections.addAll(words, "--plugins", plugin.toAbsolutePath());
    }
    return "#!/bin/sh\nunset BREATHER_PLUGINS\n"
        + java()
        + "exec "
        + words.stream().map(JobScript::quote).collect(Collectors.joining(" "))
        + " \\\n  --threads \"${SLURM_CPUS_PER_TASK:-1}\" --slurm-task \""
        + stage
        + ":${SLURM_ARRAY_TASK_ID:-0}\"\n";
  }

  /** Gives the job this Java and its options, even under --export=NONE. */
  private String java() {
    StringBuilder lines = new StringBuilder();
    if (!options.assigns("JAVA_HOME")) {
      // Another cluster may keep its Java elsewhere.
      String home = quote(System.getProperty("java.home"));
      lines.append("if [ -x " + home + "/bin/java ]; then export JAVA_HOME=" + home + "; fi\n");
    }
    // Options can hold a proxy's password, so they are written down only where they must be.
    for (String name : JAVA_OPTIONS) {
      String value = options.environment().get(name);
      if (value != null && !options.exportsAll() && !options.assigns(name)) {
        lines.append("export " + name + "=" + quote(value) + "\n");
      }
    }
    return lines.toString();
  }

  private static String quote(Object word) {
    return "'" + word.toString().replace("'", "'\\''") + "'";
  }
}

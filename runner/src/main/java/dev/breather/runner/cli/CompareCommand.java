package dev.breather.runner.cli;

import dev.breather.runner.output.Findings;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.task.CompareTask;
import dev.breather.runner.task.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "compare",
    description = "Run every combination of the listed values, each against a reference.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class CompareCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private TaskOptions options;

  @Override
  public void run() {
    Session session = options.session(main);
    Experiment experiment = options.experiment(session);
    Comparison comparison =
        CompareTask.run(experiment, session, options.out(experiment), options.mode());
    main.print(
        Findings.of(comparison).plainText()
            + "\nResults are in "
            + options.out(experiment)
            + "; open report.html\n");
  }
}

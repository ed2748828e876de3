package dev.breather.runner.cli;

import dev.breather.runner.output.PlainTable;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.task.RunTask;
import dev.breather.runner.task.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Run one simulation.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private TaskOptions options;

  @Override
  public void run() {
    Session session = options.session(main);
    Experiment experiment = options.experiment(session);
    RunSummary summary = RunTask.run(experiment, session, options.out(experiment), options.mode());
    main.print(
        PlainTable.write(summary.lines(), 2)
            + "\nResults are in "
            + options.out(experiment)
            + "; open report.html\n");
  }
}

package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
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

  @Mixin private SlurmOptions cluster;

  /** For picocli. */
  CompareCommand() {}

  CompareCommand(Main main, TaskOptions options) {
    this.main = main;
    this.options = options;
    cluster = new SlurmOptions();
  }

  @Override
  public void run() {
    cluster.requireConsistent();
    Config config = options.config();
    Breather breather = options.breather(main);
    if (options.isDryRun()) {
      main.print(breather.forecastStudy(config));
      return;
    }
    Output output = options.output();
    cluster.dispatch(
        main,
        options,
        () -> breather.compare(config, output),
        slurm -> breather.submitStudy(config, output, slurm),
        part -> breather.runPartOfStudy(config, output, part));
  }
}

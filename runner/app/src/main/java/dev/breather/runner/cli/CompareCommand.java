package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "compare",
    description = "Run every combination of the listed values, each against a reference.")
final class CompareCommand extends TaskCommand {

  @Mixin private SlurmOptions cluster = new SlurmOptions();

  @Override
  public void run() {
    cluster.requireConsistent();
    Config config = config();
    Breather breather = breather();
    if (dryRun) {
      main.print(breather.forecastStudy(config));
      return;
    }
    Output output = output();
    cluster.dispatch(
        this,
        () -> breather.compare(config, output),
        slurm -> breather.submitStudy(config, output, slurm),
        part -> breather.runPartOfStudy(config, output, part));
  }
}

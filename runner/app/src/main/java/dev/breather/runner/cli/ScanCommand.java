package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
    name = "scan",
    description = "Run every combination of the listed values, and gather their observables.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ScanCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private TaskOptions options;
  @Mixin private CheckOptions checks;
  @Mixin private SlurmOptions cluster;

  @Option(names = "--fields", description = "Also keep each cell's fields.nc; scan.csv names it.")
  private boolean fields;

  /** For picocli. */
  ScanCommand() {}

  ScanCommand(Main main, TaskOptions options, CheckOptions checks) {
    this.main = main;
    this.options = options;
    this.checks = checks;
    cluster = new SlurmOptions();
  }

  @Override
  public void run() {
    cluster.requireConsistent();
    Config config = options.config();
    Breather breather = checks.applyTo(options.breather(main));
    Output output = fields ? options.output().withFields() : options.output();
    if (options.isDryRun()) {
      main.print(breather.forecastScan(config, output));
      return;
    }
    cluster.dispatch(
        main,
        options,
        () -> breather.scan(config, output),
        slurm -> breather.submitScan(config, output, slurm),
        part -> breather.runPartOfScan(config, output, part));
  }
}

package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "scan",
    description = "Run every combination of the listed values, and gather their observables.")
final class ScanCommand extends TaskCommand {
  @Mixin private CheckOptions checks = new CheckOptions();
  @Mixin private SlurmOptions cluster = new SlurmOptions();

  @Option(names = "--fields", description = "Also keep each cell's fields.nc; scan.csv names it.")
  private boolean fields;

  @Option(
      names = "--check",
      paramLabel = "CELLS",
      description = "Check all cells, or those where a condition such as 'v > 0.25' holds.")
  private @Nullable String checked;

  @Override
  boolean take(String option, PlainCall call) {
    return super.take(option, call) || checks.take(option);
  }

  @Override
  public void run() {
    cluster.requireConsistent();
    Config config = config();
    Breather breather = checks.applyTo(breather(), Optional.ofNullable(checked));
    Output output = fields ? output().withFields() : output();
    if (dryRun) {
      main.print(breather.forecastScan(config, output));
      return;
    }
    cluster.dispatch(
        this,
        () -> breather.scan(config, output),
        slurm -> breather.submitScan(config, output, slurm),
        part -> breather.runPartOfScan(config, output, part));
  }
}

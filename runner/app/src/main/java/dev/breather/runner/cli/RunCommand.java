package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Run one simulation.")
final class RunCommand extends TaskCommand {

  @Mixin private CheckOptions checks = new CheckOptions();

  @Override
  boolean take(String option, PlainCall call) {
    return super.take(option, call) || checks.take(option);
  }

  @Override
  public void run() {
    Breather breather = checks.applyTo(breather());
    if (dryRun) {
      main.print(breather.forecastRun(config()));
      return;
    }
    main.print(breather.run(config(), output()) + closingLine());
  }
}

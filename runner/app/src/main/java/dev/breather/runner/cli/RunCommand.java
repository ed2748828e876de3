package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Run one simulation.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private TaskOptions options;

  @Mixin private CheckOptions checks;

  /** For picocli. */
  RunCommand() {}

  RunCommand(Main main, TaskOptions options, CheckOptions checks) {
    this.main = main;
    this.options = options;
    this.checks = checks;
  }

  @Override
  public void run() {
    Breather breather = checks.applyTo(options.breather(main));
    if (options.isDryRun()) {
      main.print(breather.forecastRun(options.config()));
      return;
    }
    main.print(breather.run(options.config(), options.output()) + options.closingLine());
  }
}

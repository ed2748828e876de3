package dev.breather.runner.cli;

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
    main.print(
        options.breather(main).compare(options.config(), options.output()) + options.closingLine());
  }
}

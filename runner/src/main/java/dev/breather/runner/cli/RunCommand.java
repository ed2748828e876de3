package dev.breather.runner.cli;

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
    main.print(
        options.breather(main).run(options.config(), options.output()) + options.closingLine());
  }
}

package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.error.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(name = "run", description = "Run one simulation.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RunCommand implements Runnable {
  @ParentCommand private Main main;
  @Mixin private TaskOptions options;

  @Option(
      names = "--estimate-error",
      description = "Estimate the error even where that takes more than about ten seconds.")
  private boolean estimate;

  @Option(names = "--no-check", description = "Do not estimate the error of a fixed step.")
  private boolean unchecked;

  @Override
  public void run() {
    if (estimate && unchecked) {
      throw new InputException("--estimate-error and --no-check contradict each other; give one");
    }
    Breather usual = options.breather(main);
    Breather breather =
        estimate ? usual.withErrorEstimates() : unchecked ? usual.withoutErrorEstimates() : usual;
    if (options.isDryRun()) {
      main.print(breather.forecastRun(options.config()));
      return;
    }
    main.print(breather.run(options.config(), options.output()) + options.closingLine());
  }
}

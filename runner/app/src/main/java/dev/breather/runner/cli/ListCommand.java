package dev.breather.runner.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "list", description = "List the equations, spaces and integrators.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ListCommand implements Runnable {
  @ParentCommand private Main main;

  @Override
  public void run() {
    main.print(main.breather().list());
  }
}

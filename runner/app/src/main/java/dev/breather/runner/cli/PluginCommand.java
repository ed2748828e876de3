package dev.breather.runner.cli;

import dev.breather.runner.Conformance;
import dev.breather.runner.scaffold.Scaffold;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "plugin", description = "Start a plugin, or test one.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class PluginCommand {
  @ParentCommand private Main main;

  @Command(
      name = "new",
      description = "Write a Maven project with a working integrator and its test.")
  void create(
      @Parameters(paramLabel = "NAME", description = "The integrator's name, such as my-method.")
          String name,
      @Option(
              names = "--out",
              paramLabel = "DIR",
              description = "The project's folder. Default: NAME.")
          @Nullable Path out) {
    Path folder = Scaffold.write(name, Optional.ofNullable(out), Installation.requireHome());
    main.print("Wrote a plugin project to " + folder + ". Its README.md says what to do next.\n");
  }

  @Command(name = "check", description = "Test a plugin against the contract of its service.")
  int check(
      @Parameters(
              paramLabel = "PATH",
              description = "A jar, a .java file, a built project or a folder.")
          Path plugin) {
    Conformance conformance = Conformance.of(plugin);
    main.print(conformance.toString());
    return conformance.failures().isEmpty() ? 0 : Main.FAILED;
  }
}

package dev.breather.runner.cli;

import dev.breather.runner.Breather;
import dev.breather.runner.ProgressListener;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.MemoryEstimate;
import dev.breather.runner.io.Resources;
import dev.breather.runner.log.Log;
import dev.breather.runner.task.WarmUp;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "breather",
    description = "Solves nonlinear wave equations over long times, and compares time integrators.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      RunCommand.class,
      CompareCommand.class,
      ScanCommand.class,
      ListCommand.class,
      ExampleCommand.class,
      PluginCommand.class
    })
public final class Main {
  static final int FAILED = 1;
  private static final int WRONG_INPUT = 2;

  @Option(
      names = "--quiet",
      scope = ScopeType.INHERIT,
      description = "Show no progress and no notes; warnings remain.")
  private boolean quiet;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Say more, with stack traces for failures.")
  private boolean verbose;

  @Option(
      names = "--plugins",
      scope = ScopeType.INHERIT,
      paramLabel = "PATH",
      description = "Load a jar, a .java file or a folder of plugins. Repeatable.")
  private List<Path> plugins = new ArrayList<>();

  private final PrintStream out;
  private final Terminal terminal;

  /** For picocli, which writes the shell completion from the commands. */
  Main() {
    this(System.out, new Terminal(System.err, false));
  }

  private Main(PrintStream out, Terminal terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    if (args.length > 1 && List.of("run", "compare", "scan").contains(args[0])) {
      WarmUp.start();
      BatchSignals.handleSoon();
    }
    // Java cannot tell whether standard error is a terminal, so the launcher does.
    System.exit(execute(System.out, System.err, Boolean.getBoolean("breather.terminal"), args));
  }

  /** Runs a command, and returns its exit status. */
  public static int execute(PrintStream out, PrintStream err, boolean interactive, String... args) {
    Terminal terminal = new Terminal(err, interactive);
    int status = dispatch(out, err, terminal, args);
    // A PrintStream keeps its failures to itself until it is asked.
    if (out.checkError()) {
      terminal.println(
          "error: cannot write to standard output, so what was printed is incomplete; its disk"
              + " may be full, or its reader gone");
      return status == 0 ? FAILED : status;
    }
    return status;
  }

  private static int dispatch(PrintStream out, PrintStream err, Terminal terminal, String[] args) {
    Main main = new Main(out, terminal);
    Optional<Runnable> command = PlainCall.read(main, args);
    if (command.isEmpty()) {
      return new Main(out, terminal).parseAndRun(err, args);
    }
    main.prepareLog();
    try {
      command.get().run();
      return 0;
    } catch (Exception | OutOfMemoryError | LinkageError | AssertionError | StackOverflowError e) {
      return main.fail(e);
    }
  }

  /** Takes an option from a {@link PlainCall}, if it is one of these. */
  boolean take(String option, PlainCall call) {
    switch (option) {
      case "--quiet" -> quiet = true;
      case "--verbose" -> verbose = true;
      case "--plugins" -> plugins.add(Path.of(call.value()));
      default -> {
        return false;
      }
    }
    return true;
  }

  private void prepareLog() {
    Log.prepare(() -> LoggingSetup.direct(terminal::println, quiet, verbose), verbose);
  }

  private int parseAndRun(PrintStream err, String[] args) {
    CommandLine line =
        new CommandLine(this)
            .setExpandAtFiles(false)
            .setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
            .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8))
            .setParameterExceptionHandler((failure, unused) -> wrongCall(failure))
            .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure))
            .setExecutionStrategy(
                parsed -> {
                  prepareLog();
                  return new CommandLine.RunLast().execute(parsed);
                });
    try {
      return line.execute(args);
    } catch (OutOfMemoryError | LinkageError | AssertionError | StackOverflowError e) {
      return fail(e);
    }
  }

  private int wrongCall(ParameterException failure) {
    terminal.println("error: " + failure.getMessage());
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && !unmatched.getSuggestions().isEmpty()) {
      terminal.println("Did you mean '" + unmatched.getSuggestions().get(0) + "'?");
    }
    terminal.println(
        "See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return WRONG_INPUT;
  }

  private int fail(Throwable failure) {
    Log.detail("the command failed", failure);
    if (failure instanceof InputException || failure instanceof RunException) {
      String.valueOf(failure.getMessage())
          .lines()
          .forEach(line -> terminal.println(line.startsWith(" ") ? line : "error: " + line));
    } else if (failure instanceof OutOfMemoryError) {
      terminal.println("error: " + outOfMemory());
    } else {
      terminal.println("error: " + failure + "; --verbose shows where");
    }
    return failure instanceof InputException ? WRONG_INPUT : FAILED;
  }

  static String outOfMemory() {
    return "out of memory; use fewer points or threads, or " + MemoryEstimate.howToGetMore();
  }

  void print(String text) {
    terminal.clearBar();
    out.print(text);
    out.flush();
  }

  List<Path> pluginPaths() {
    return Stream.concat(Installation.standingPlugins().stream(), plugins.stream()).toList();
  }

  ProgressListener progress() {
    return quiet ? fraction -> {} : new ProgressBar(terminal, System::nanoTime);
  }

  Breather breather() {
    return Breather.create()
        .withPlugins(pluginPaths().toArray(Path[]::new))
        .withProgress(progress());
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String commit = Resources.breatherCommit().map(name -> " (" + name + ")").orElse("");
      return new String[] {
        "Breather " + Breather.version() + commit + " on Java " + Runtime.version()
      };
    }
  }
}

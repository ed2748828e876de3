package dev.breather.runner;

import dev.breather.api.Provider;
import dev.breather.api.Workers;
import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.cluster.QueueGuard;
import dev.breather.runner.cluster.SlurmTask;
import dev.breather.runner.config.Resolver;
import dev.breather.runner.error.InputException;
import dev.breather.runner.io.DeepStack;
import dev.breather.runner.io.Resources;
import dev.breather.runner.log.Log;
import dev.breather.runner.output.Listing;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Plugins;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.task.CompareTask;
import dev.breather.runner.task.RunTask;
import dev.breather.runner.task.ScanTask;
import dev.breather.runner.task.Session;
import dev.breather.runner.vector.VectorLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Runs simulations, studies and scans. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * Config config = Config.from(Path.of("wave.yaml")).with("step", 0.01);
 * double[] u = Breather.create().run(config).u();
 * }</pre>
 */
public final class Breather {

  static {
    VectorLoader.load();
  }

  private final List<Loaded<?>> added;
  private final Registry registry;
  private final int threads;
  private final ProgressListener listener;
  private final Assurance assurance;
  private final Optional<String> checked;

  private Breather(
      List<Loaded<?>> added,
      Registry registry,
      int threads,
      ProgressListener listener,
      Assurance assurance,
      Optional<String> checked) {
    this.checked = checked;
    this.added = added;
    this.registry = registry;
    this.threads = threads;
    this.listener = listener;
    this.assurance = assurance;
  }

  /** With the providers on the module path or class path, and a thread for each core. */
  public static Breather create() {
    return new Breather(
        List.of(),
        Registry.of(List.of()),
        Runtime.getRuntime().availableProcessors(),
        fraction -> {},
        Assurance.WHERE_CHEAP,
        Optional.empty());
  }

  /** The version of this Breather. */
  public static String version() {
    return Resources.breatherVersion();
  }

  /**
   * Adds the plugins in these jars, .java files and folders. They run with the program's rights. A
   * broken one is logged and left out.
   */
  public Breather withPlugins(Path... paths) {
    Plugins plugins = Plugins.load(List.of(paths));
    plugins.faults().forEach(Log::warn);
    return with(plugins.providers());
  }

  /** Adds an integrator, equation or space that the program has made itself. */
  public Breather withProvider(Provider provider) {
    Origin origin = Origin.of(provider.getClass());
    // An object can hold any state, so no stored result is ever taken for its own.
    return with(
        List.of(
            Registry.describe(
                provider,
                new Origin(origin.file(), origin.version(), UUID.randomUUID().toString()))));
  }

  private Breather with(List<Loaded<?>> more) {
    List<Loaded<?>> all = Stream.concat(added.stream(), more.stream()).toList();
    return more.isEmpty()
        ? this
        : new Breather(all, Registry.of(all), threads, listener, assurance, checked);
  }

  /** Uses at most this many threads. Results do not depend on it. */
  public Breather withThreads(int count) {
    if (count < 1) {
      throw new InputException("--threads: '" + count + "' must be 1 or more");
    }
    return new Breather(added, registry, count, listener, assurance, checked);
  }

  /** Reports progress to a listener. */
  public Breather withProgress(ProgressListener other) {
    return new Breather(added, registry, threads, other, assurance, checked);
  }

  /**
   * Makes a run or a scan with a fixed step estimate its error whatever that costs, and not only
   * where it is cheap.
   */
  public Breather withErrorEstimates() {
    return new Breather(added, registry, threads, listener, Assurance.ALWAYS, checked);
  }

  /**
   * Keeps a run or a scan with a fixed step from estimating its error, as {@code --no-check} does.
   */
  public Breather withoutErrorEstimates() {
    return new Breather(added, registry, threads, listener, Assurance.NONE, Optional.empty());
  }

  /**
   * Makes a scan check "all" its cells, or those in which a condition such as "v > 0.25" holds,
   * whatever that costs.
   */
  public Breather withCheckedCells(String which) {
    return new Breather(added, registry, threads, listener, Assurance.ALWAYS, Optional.of(which));
  }

  /** The tables that {@code breather list} prints. */
  public String list() {
    return Listing.write(registry);
  }

  /** Runs one simulation, and writes no file. */
  public RunResult run(Config config) {
    return DeepStack.call(() -> new RunResult(runTask(config), Optional.empty()));
  }

  /** Runs one simulation, as {@code breather run} does. */
  public RunResult run(Config config, Output output) {
    QueueGuard.requireIdle(output.destination());
    return DeepStack.call(() -> new RunResult(runTask(config), Optional.of(output.destination())));
  }

  /** Runs a study, and writes no file. */
  public StudyResult compare(Config config) {
    return DeepStack.call(() -> new StudyResult(compareTask(config).run(Optional.empty())));
  }

  /** Runs a study, as {@code breather compare} does. */
  public StudyResult compare(Config config, Output output) {
    QueueGuard.requireIdle(output.destination());
    return DeepStack.call(
        () -> new StudyResult(compareTask(config).run(Optional.of(output.destination()))));
  }

  /** Submits what is missing of a study, as {@code breather compare --slurm} does. */
  public Cluster.Jobs submitStudy(Config config, Output output, Cluster cluster) {
    return DeepStack.call(() -> cluster.submit(compareTask(config), output));
  }

  /** Does the part of a submitted study that a job script names, and returns what to print. */
  public String runPartOfStudy(Config config, Output output, String part) {
    return DeepStack.call(() -> SlurmTask.run(part, compareTask(config), output.destination()));
  }

  /** Runs a scan, and writes no file. */
  public ScanResult scan(Config config) {
    return DeepStack.call(
        () -> {
          ScanTask task = scanTask(config, false);
          task.requireRoomInMemory();
          return new ScanResult(task.run(Optional.empty()));
        });
  }

  /** Runs a scan, as {@code breather scan} does. */
  public ScanResult scan(Config config, Output output) {
    QueueGuard.requireIdle(output.destination());
    return DeepStack.call(
        () ->
            new ScanResult(
                scanTask(config, output.keepsFields()).run(Optional.of(output.destination()))));
  }

  /** Submits what is missing of a scan, as {@code breather scan --slurm} does. */
  public Cluster.Jobs submitScan(Config config, Output output, Cluster cluster) {
    return DeepStack.call(() -> cluster.submit(scanTask(config, output.keepsFields()), output));
  }

  /** Does the part of a submitted scan that a job script names, and returns what to print. */
  public String runPartOfScan(Config config, Output output, String part) {
    return DeepStack.call(
        () -> SlurmTask.run(part, scanTask(config, output.keepsFields()), output.destination()));
  }

  /** The cells of a config, with its last list varying fastest. Nothing is run. */
  public List<CellStart> cells(Config config) {
    Environment environment = new Environment(registry, Workers.SERIAL);
    return DeepStack.call(() -> Resolver.resolve(config.settings(), registry)).cells().stream()
        .map(cell -> new CellStart(cell, environment))
        .toList();
  }

  /** What {@code scan} would cost with this output, which is not touched. */
  public String forecastScan(Config config, Output output) {
    return DeepStack.call(() -> scanTask(config, output.keepsFields()).forecast());
  }

  /** What {@code run} would cost, as {@code --dry-run} prints it. */
  public String forecastRun(Config config) {
    return DeepStack.call(() -> runTask(config).forecast());
  }

  /** What {@code compare} would cost. */
  public String forecastStudy(Config config) {
    return DeepStack.call(() -> compareTask(config).forecast());
  }

  private RunTask runTask(Config config) {
    return new RunTask(Resolver.resolve(config.settings(), registry), session());
  }

  private CompareTask compareTask(Config config) {
    return new CompareTask(Resolver.resolve(config.settings(), registry), session());
  }

  private ScanTask scanTask(Config config, boolean keepsFields) {
    return new ScanTask(Resolver.resolve(config.settings(), registry), session(), keepsFields);
  }

  private Session session() {
    VectorLoader.noteIfMissing();
    return new Session(registry, threads, listener::progressed, assurance, checked);
  }
}

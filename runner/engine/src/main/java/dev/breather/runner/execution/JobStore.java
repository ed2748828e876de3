package dev.breather.runner.execution;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.log.Log;
import dev.breather.runner.observe.Ledger;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.store.StopSignal;
import dev.breather.runner.store.StoredFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The solutions, timings and checkpoints in a result folder, each under its job's key. */
public final class JobStore implements Observer {
  /** Raise this when references, or the steps for a tolerance, are chosen in a new way. */
  private static final long CHOICES = 5;

  /** Formats 1 and 2 are read too. */
  private static final long CELL_FORMAT = 3;

  private static final String REPORTED = "reported";

  private final Path folder;
  private final Environment environment;
  private final Duration interval;
  private final StopSignal stop;
  private final Map<Job, Identity> identities = new ConcurrentHashMap<>();
  private final Map<Job, String> keys = new ConcurrentHashMap<>();

  public JobStore(Path folder, Environment environment, Duration interval, StopSignal stop) {
    this.folder = folder;
    this.environment = environment;
    this.interval = interval;
    this.stop = stop;
  }

  /** A store for the runs that lead to one result, to be cleared once that is stored. */
  public JobStore scratch(String key) {
    return new JobStore(folder.resolve("scratch").resolve(key), environment, interval, stop);
  }

  public boolean hasJobs() {
    return Files.isDirectory(folder.resolve("jobs"));
  }

  public void clear() {
    ResultFolder.deleteAll(folder);
  }

  public Identity identity(Job job) {
    return identities.computeIfAbsent(job, same -> Identity.of(same, environment.registry()));
  }

  public String key(Job job) {
    return keys.computeIfAbsent(job, same -> identity(same).key());
  }

  public StoredFile file(String key, String kind) {
    return file(key, kind, 1);
  }

  public StoredFile file(String key, String kind, long format) {
    return new StoredFile(folder.resolve("jobs").resolve(key + "." + kind), kind, format);
  }

  /** A damaged file is removed, so that it is reported once. */
  public static <T> Optional<T> read(StoredFile file, StoredFile.Reading<T> content) {
    if (!file.exists()) {
      return Optional.empty();
    }
    Optional<T> found = file.read(content);
    if (found.isEmpty()) {
      file.delete();
    }
    return found;
  }

  Optional<Solution> solution(Job job) {
    return read(
        file(key(job), "cell", CELL_FORMAT),
        in -> {
          in.map();
          return in.version() < CELL_FORMAT
              ? SolutionFormat.readEarlierCell(job, in, () -> missingBudget(job))
              : SolutionFormat.read(job, in).with(reported(job));
        });
  }

  /** An earlier Breather kept no budget under a drive, and the change of the energy is no drift. */
  private Ledger missingBudget(Job job) {
    return ProblemAnalysis.of(job, environment).energyLaw() == ProblemAnalysis.EnergyLaw.CONSERVED
        ? Ledger.NONE
        : Ledger.UNKNOWN;
  }

  void save(Solution solution) {
    Job job = solution.job();
    if (!solution.reported().isEmpty()) {
      Map<String, String> texts = new TreeMap<>();
      solution.reported().forEach((name, value) -> texts.put(name, Double.toHexString(value)));
      file(key(job), REPORTED).write(out -> out.map(texts));
    }
    file(key(job), "cell", CELL_FORMAT)
        .write(
            out -> {
              out.map(identity(job).entries());
              SolutionFormat.write(solution, out);
            });
    checkpoints(job).delete();
  }

  public Optional<Timing> timing(Job job) {
    return read(file(key(job), "timing"), in -> new Timing(in.number(), in.text()));
  }

  public void save(Job job, Timing timing) {
    file(key(job), "timing")
        .write(
            out -> {
              out.number(timing.secondsPerStep());
              out.text(timing.hardware());
            });
  }

  public Checkpoints checkpoints(Job job) {
    return checkpoints(key(job), identity(job));
  }

  public Checkpoints checkpoints(String key, Identity identity) {
    return new Checkpoints(file(key, "checkpoint").path(), identity, interval, stop, false);
  }

  /** Those of the run that fields.nc records. A later end extends that run. */
  public Checkpoints runCheckpoints(Job job) {
    return new Checkpoints(
        folder.resolve("run.checkpoint"), identity(job).without("end"), interval, stop, true);
  }

  @Override
  public void afterBurst(Simulation simulation) {
    requireRunning();
  }

  /** Throws if the process is to stop. */
  public void requireRunning() {
    if (stop.isRequested()) {
      throw StopSignal.stopped();
    }
  }

  /** Says once if the stored work was planned by an earlier Breather, which chose other steps. */
  public void noteOtherChoices() {
    StoredFile mark = new StoredFile(folder.resolve("choices"), "choices");
    if (mark.read(Decoder::whole).orElse(1L) != CHOICES) {
      if (hasJobs()) {
        Log.note(
            "an earlier Breather stored this work. Its runs are kept, but references and the steps"
                + " for a tolerance are now chosen differently, and are computed again where they"
                + " differ");
      }
      mark.write(out -> out.whole(CHOICES));
    }
  }

  private Map<Quantity, Estimate> reported(Job job) {
    Map<Quantity, Estimate> reported = new LinkedHashMap<>();
    read(file(key(job), REPORTED), Decoder::map)
        .orElse(Map.of())
        .forEach(
            (name, text) ->
                reported.put(
                    new Quantity.Reported(name),
                    new Estimate(Double.parseDouble(text), Double.NaN)));
    return reported;
  }
}

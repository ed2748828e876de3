package dev.breather.runner.scan;

import dev.breather.runner.accuracy.RunCheck;
import dev.breather.runner.accuracy.StepSearch;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.JobStore;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.observe.RecordPlan;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Series;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.Status;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.store.StoredFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Computes one cell of a scan, or finds it in the store. With a store, no series stays in memory.
 */
final class CellWork implements WorkItem.Product {
  private static final String KIND = "scan";

  /** A shorter search is repeated sooner than the disk is waited for. */
  private static final long WORTH_SYNCING_NANOS = 1_000_000_000;

  /** The stored record, and the block that a file takes at least. */
  private static final double RECORD_BYTES = 4096;

  private final Cell cell;
  private final JobRunner runner;
  private final String key;
  private final String fields;
  private Optional<Path> root = Optional.empty();
  private @Nullable CellRecord record;
  private @Nullable Series unstored;
  private @Nullable Job found;

  CellWork(Cell cell, JobRunner runner, boolean keepsFields) {
    this.cell = cell;
    this.runner = runner;
    Identity identity = identity(cell);
    key = identity.key();
    fields =
        keepsFields
            ? ResultFolder.FIELDS
                + identity.with("output.every", spelled(cell.recordInterval())).key()
                + ".nc"
            : "";
  }

  private static String spelled(OptionalDouble interval) {
    return interval.isPresent() ? Double.toHexString(interval.getAsDouble()) : "";
  }

  private Identity identity(Cell of) {
    Identity plain =
        Identity.of(of.job(), runner.environment().registry())
            .with(of.observations())
            .with("command", KIND);
    // A search makes its steps end at the records.
    return of.tolerance()
        .map(
            goal ->
                plain
                    .with("tolerance", WorkItem.sought(of) + " " + goal.anyIntegrator())
                    .with("output.every", spelled(of.recordInterval())))
        .orElse(plain);
  }

  @Override
  public String key() {
    return key;
  }

  /** Its fields.nc in the result folder, or an empty string. */
  String fields() {
    return fields;
  }

  void writeTo(Path folder) {
    root = Optional.of(folder);
  }

  /** For a tolerance, the steps are not known yet, so the sizes follow from the intervals. */
  double seriesBytes() {
    return cell.observations().isEmpty()
        ? 0
        : Double.BYTES
            * (cell.observations().names().size() + 1.0)
            * (double) Sampler.count(sized().job(), cell.observations());
  }

  private Cell sized() {
    return cell.tolerance().isEmpty() ? cell : cell.with(cell.job().withSteps(1L << 40));
  }

  WorkItem item() {
    Job job = cell.job();
    double series = (double) Sampler.bytes(sized().job(), cell.observations());
    WorkItem item =
        cell.tolerance().isPresent()
            ? WorkItem.search(cell, RunCheck.memory(job, runner) + series, this::compute)
            : new WorkItem(job, "", runner.memory().ofRun(job) + series, 0, this::compute);
    return item.making(
        this,
        RECORD_BYTES
            + seriesBytes()
            + (fields.isEmpty() ? 0 : RECORD_BYTES + RecordPlan.bytes(sized())));
  }

  @Override
  public boolean exists() {
    if (record == null) {
      record =
          read(CellRecord::read)
              .filter(
                  stored ->
                      fields.isEmpty()
                          || isOutOfReach(stored)
                          || (stored.fields().equals(fields) && isThere(fields)))
              .orElse(null);
    }
    return record != null;
  }

  private static boolean isOutOfReach(CellRecord stored) {
    return stored.found().isPresent() && stored.status() == Status.FAILED;
  }

  private boolean isThere(String name) {
    return !name.isEmpty()
        && root.filter(folder -> Files.isRegularFile(folder.resolve(name))).isPresent();
  }

  private <T> Optional<T> read(StoredFile.Reading<T> content) {
    return runner
        .store()
        .flatMap(
            store ->
                JobStore.read(
                    store.file(key, KIND),
                    in -> {
                      in.map();
                      return content.read(in);
                    }));
  }

  private void compute(JobRunner share) {
    if (exists()) {
      return;
    }
    runner.store().ifPresent(JobStore::requireRunning);
    // A record whose fields.nc was lost must not vouch for the new one before that is whole.
    runner.store().ifPresent(store -> store.file(key, KIND).delete());
    String failure;
    try {
      failure =
          Failures.guard(
              () -> {
                if (cell.tolerance().isPresent()) {
                  seek(share);
                } else {
                  withFixedStep(share);
                }
                return "";
              },
              thrown -> cell.job().describe(thrown));
    } catch (InputException fault) {
      failure = String.valueOf(fault.getMessage());
    }
    if (!failure.isEmpty()) {
      hold(CellRecord.failed(cell, failure), CellRecord.noSeries(cell));
    }
  }

  private Optional<Path> fieldsFile() {
    return root.filter(folder -> !fields.isEmpty()).map(folder -> folder.resolve(fields));
  }

  /** The samples that the checkpoints refer to. */
  private Optional<StoredFile> journal() {
    return runner.store().map(store -> store.file(key, "samples"));
  }

  /** All runs of a search write one fields.nc, so they share their checkpoints' place too. */
  private Optional<Checkpoints> checkpoints(Job job) {
    return runner
        .store()
        .map(store -> store.checkpoints(key, identity(cell.with(job)).with("records", fields)));
  }

  private void withFixedStep(JobRunner share) {
    Optional<Checkpoints> checkpoints = checkpoints(cell.job());
    CellRun run =
        CellRun.of(cell, share, checkpoints, journal().map(StoredFile::path), fieldsFile());
    keep(run.record(fields), run.series());
    if (checkpoints.filter(Checkpoints::exist).isPresent()) {
      sync();
    }
    discard(checkpoints);
  }

  private void sync() {
    fieldsFile().filter(Files::exists).ifPresent(AtomicFile::sync);
    runner.store().ifPresent(store -> AtomicFile.sync(store.file(key, KIND).path()));
  }

  private void discard(Optional<Checkpoints> checkpoints) {
    checkpoints.ifPresent(Checkpoints::delete);
    journal().ifPresent(StoredFile::delete);
  }

  /**
   * The runs of a search are stored only until it ends, since they are many times the cell's size.
   */
  private void seek(JobRunner share) {
    JobRunner own = share.apart();
    Optional<JobStore> scratch = runner.store().map(store -> store.scratch(key));
    scratch.ifPresent(own::storeIn);
    long began = System.nanoTime();
    boolean resumed =
        scratch
            .map(store -> store.file(key, KIND).path().getParent())
            .filter(Files::exists)
            .isPresent();
    AtomicReference<CellRun> latest = new AtomicReference<>();
    Function<Job, CellRun> run =
        job -> {
          CellRun known = latest.get();
          if (known == null || !known.job().equals(job)) {
            Optional<Checkpoints> checkpoints = checkpoints(job);
            if (known != null) {
              discard(checkpoints);
            }
            known =
                CellRun.of(
                    cell.with(job),
                    own,
                    checkpoints,
                    journal().map(StoredFile::path),
                    fieldsFile());
            latest.set(known);
          }
          return known;
        };
    StepSearch.Result result = StepSearch.run(cell, own, job -> run.apply(job).outcome());
    Job job = result.cell().job();
    found = job;
    CellRecord.Found search = new CellRecord.Found(job.clock(), result.estimate());
    String obstacle = result.cell().tolerance().orElseThrow().obstacle();
    if (obstacle.isEmpty()) {
      CellRun last = run.apply(job);
      keep(last.record(fields).with(search), last.series());
    } else {
      fieldsFile().ifPresent(AtomicFile::delete);
      keep(CellRecord.failed(cell, obstacle).with(search), CellRecord.noSeries(cell));
    }
    Optional<Checkpoints> checkpoints = checkpoints(job);
    if (resumed
        || System.nanoTime() - began > WORTH_SYNCING_NANOS
        || checkpoints.filter(Checkpoints::exist).isPresent()) {
      sync();
    }
    discard(checkpoints);
    scratch.ifPresent(JobStore::clear);
  }

  private void keep(CellRecord result, Series series) {
    Optional<JobStore> store = runner.store();
    if (store.isEmpty()) {
      hold(result, series);
      return;
    }
    store
        .get()
        .file(key, KIND)
        .write(
            out -> {
              out.map(identity(cell).entries());
              result.write(out);
              series.write(out);
            });
    record = result;
  }

  /** What a plugin threw is never stored, since its cause may pass. */
  private void hold(CellRecord result, Series series) {
    record = result;
    unstored = series;
  }

  CellRecord record() {
    return Objects.requireNonNull(record);
  }

  Series series() {
    return unstored != null
        ? unstored
        : read(in -> {
              CellRecord.read(in);
              return Series.read(in);
            })
            .orElseThrow(
                () ->
                    new RunException(
                        "a stored cell was lost or damaged during the scan; run again with"
                            + " --resume"));
  }

  /** The result for its own cell, or for another that is computed in the same way. */
  ScanCell result(Cell asked) {
    CellRecord known = record();
    Cell sought =
        known
            .found()
            .map(search -> asked.sought(job(search), search.estimate().total(), known.note()))
            .orElse(asked);
    return new ScanCell(
        sought,
        known.status(),
        known.note(),
        known.signs().drift(),
        known.found().map(CellRecord.Found::estimate),
        Collections.unmodifiableMap(known.values()),
        isThere(known.fields()) ? known.fields() : "",
        this::series);
  }

  private Job job(CellRecord.Found search) {
    return found != null
        ? found
        : StepSearch.template(cell, runner.environment()).with(search.clock());
  }
}

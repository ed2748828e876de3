package dev.breather.runner.engine;

import dev.breather.runner.accuracy.ToleranceSearch;
import dev.breather.runner.error.RunException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.JobStore;
import dev.breather.runner.execution.Recording;
import dev.breather.runner.execution.SolutionFormat;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.io.Checksums;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.log.Log;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.observe.Series;
import dev.breather.runner.observe.Snapshots;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Trajectory;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.store.StoredFile;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The place of one among many cells. With a store, neither its states nor its series stay in
 * memory.
 */
public final class CellStorage implements Storage, WorkItem.Product {
  private static final String KIND = "scan";
  private static final long FORMAT = 3;

  /** A shorter search is repeated sooner than the disk is waited for. */
  private static final long WORTH_SYNCING_NANOS = 1_000_000_000;

  private Cell cell;
  private final JobRunner runner;
  private final String key;

  /** Whether a later cell starts from its final state. */
  private boolean handsOn;

  private final String fields;
  private Optional<Path> root = Optional.empty();
  private @Nullable Solution kept;

  /** The file of fields that the kept solution vouches for. */
  private String keptFields = "";

  /** Of that file. Earlier releases stored none. */
  private String keptChecksum = "";

  private Optional<Checkpoints> checkpoints = Optional.empty();
  private long syncFrom = Long.MAX_VALUE;

  /** {@code before} is the key of the cell that it continues, or an empty string. */
  public CellStorage(Cell cell, JobRunner runner, boolean keepsFields, String before) {
    this.cell = cell;
    this.runner = runner;
    Identity identity =
        before.isEmpty() ? identity(cell) : identity(cell).with("continuation", before);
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

  public Cell cell() {
    return cell;
  }

  /** Makes it leave its final state among the runner's solutions. */
  public void handOn() {
    handsOn = true;
  }

  /** Gives a continued cell its data, once the cell before has ended. */
  public void startFrom(Samples data) {
    if (!cell.job().problem().initial().equals(data)) {
      cell = cell.startingFrom(data);
      kept = null;
    }
  }

  @Override
  public String key() {
    return key;
  }

  /** The name that its fields.nc has in the result folder, or an empty string. */
  public String fields() {
    return fields;
  }

  /** The same once it is solved, if the file is there. */
  public String keptFields() {
    return root.filter(
                folder -> !keptFields.isEmpty() && Files.isRegularFile(folder.resolve(keptFields)))
            .isPresent()
        ? keptFields
        : "";
  }

  public void writeTo(Path folder) {
    root = Optional.of(folder);
  }

  private Optional<StoredFile> file() {
    return runner.store().map(store -> store.file(key, KIND, FORMAT));
  }

  /** The samples that the checkpoints refer to. */
  private Optional<StoredFile> journal() {
    return runner.store().map(store -> store.file(key, "samples"));
  }

  private Optional<Path> fieldsFile() {
    return root.filter(folder -> !fields.isEmpty()).map(folder -> folder.resolve(fields));
  }

  @Override
  public boolean exists() {
    return find().isPresent();
  }

  @Override
  public Optional<Solution> find() {
    if (kept == null) {
      Job job = cell.job();
      kept =
          file()
              .flatMap(
                  file ->
                      JobStore.read(
                          file,
                          in ->
                              read(
                                  cell.tolerance().isEmpty()
                                      ? job
                                      : ToleranceSearch.template(cell, runner.environment()),
                                  in)))
              .filter(
                  stored ->
                      fields.isEmpty()
                          || stored.ending() instanceof Ending.OutOfReach
                          || (keptFields().equals(fields) && areFieldsWhole()))
              .map(stored -> stored.with(Trajectory.NONE.with(this::series)))
              .orElse(null);
    }
    return Optional.ofNullable(kept);
  }

  private String checksum() {
    try (FileChannel channel = FileChannel.open(fieldsFile().orElseThrow())) {
      CRC32C checksum = new CRC32C();
      Checksums.update(checksum, channel, 0, channel.size());
      return Long.toHexString(checksum.getValue());
    } catch (IOException e) {
      return "unreadable";
    }
  }

  private boolean areFieldsWhole() {
    Path path = fieldsFile().orElseThrow();
    boolean whole;
    try (FieldsReader reader = FieldsReader.open(path)) {
      whole = reader.records() > 0 && (keptChecksum.isEmpty() || keptChecksum.equals(checksum()));
      reader.field(cell.job().problem().fields().get(0).rate(), Math.max(0, reader.records() - 1));
    } catch (IOException | IllegalArgumentException e) {
      whole = false;
    }
    if (!whole) {
      Log.warn(path + " is damaged, so its cell is computed again");
    }
    return whole;
  }

  private Solution read(Job job, Decoder in) throws IOException {
    in.map();
    if (in.version() == 1) {
      return sampled(SolutionFormat.readEarlierScan(job, in, name -> keptFields = name));
    }
    String[] parts = in.text().split(" ", 2);
    keptFields = parts[0];
    keptChecksum = parts.length > 1 ? parts[1] : "";
    Solution solution = SolutionFormat.read(job, in);
    return in.version() == 2
        ? sampled(solution)
        : SolutionFormat.readNumbers(solution, in, runner.environment().registry());
  }

  /** Before version 3, extremes and means were those of the samples. */
  private static Solution sampled(Solution stored) {
    Map<Quantity.Observed, Estimate> marked = stored.observed();
    marked.replaceAll(
        (one, estimate) ->
            one.statistic() == Quantity.Statistic.END
                ? estimate
                : new Estimate(
                    estimate.value(),
                    Double.NaN,
                    "an earlier Breather took its extremes and its mean from the samples alone;"
                        + " --overwrite takes them over continuous time"));
    return stored.with(marked);
  }

  private Series series() {
    StoredFile.Reading<Series> afterSolution =
        in -> {
          read(cell.job(), in);
          return Series.read(in);
        };
    return file()
        .flatMap(file -> JobStore.read(file, afterSolution))
        .orElseThrow(
            () ->
                new RunException(
                    "a stored cell was lost or damaged during the scan; run again with --resume"));
  }

  /**
   * The runs of a search are stored only until it ends, since they are many times the cell's size.
   */
  @Override
  public JobRunner forSearch(JobRunner share) {
    JobRunner own = share.apart();
    Optional<JobStore> scratch = runner.store().map(store -> store.scratch(key));
    scratch.ifPresent(own::storeIn);
    syncFrom =
        System.nanoTime()
            + (scratch.filter(JobStore::hasJobs).isPresent() ? 0 : WORTH_SYNCING_NANOS);
    return own;
  }

  @Override
  public Solution simulate(Cell proposed, JobRunner share) {
    runner.store().ifPresent(JobStore::requireRunning);
    // A solution whose fields.nc was lost must not vouch for the new one before that is whole.
    file().ifPresent(StoredFile::delete);
    // All runs of a search write one fields.nc, so they share their checkpoints' place too.
    if (checkpoints.isPresent()) {
      discardWork();
    }
    checkpoints =
        runner
            .store()
            .map(store -> store.checkpoints(key, identity(proposed).with("records", fields)));
    int states = cell.tolerance().isPresent() ? Snapshots.toJudge(proposed) : 0;
    return Recording.of(
            proposed, states, checkpoints, journal().map(StoredFile::path), fieldsFile())
        .withStatistics(proposed.posed().start())
        .simulate(proposed.job(), share);
  }

  @Override
  public Solution keep(Solution solution) {
    if (handsOn && solution.finished()) {
      runner.solution(solution.job(), same -> solution);
    }
    Series series = solution.trajectory().series().get();
    Solution brief = solution.with(Trajectory.NONE.with(() -> series));
    kept = brief;
    keptFields =
        solution.ending() instanceof Ending.Threw || solution.ending() instanceof Ending.OutOfReach
            ? ""
            : fields;
    if (file().isPresent() && !(solution.ending() instanceof Ending.Threw)) {
      if (keptFields.isEmpty()) {
        fieldsFile().ifPresent(AtomicFile::delete);
      }
      file()
          .get()
          .write(
              out -> {
                out.map(identity(cell).entries());
                out.text(keptFields().isEmpty() ? keptFields : keptFields + " " + checksum());
                SolutionFormat.write(brief, out);
                SolutionFormat.writeNumbers(brief, out);
                series.write(out);
              });
      if (System.nanoTime() >= syncFrom || checkpoints.filter(Checkpoints::exist).isPresent()) {
        fieldsFile().filter(Files::exists).ifPresent(AtomicFile::sync);
        AtomicFile.sync(file().get().path());
      }
      discardWork();
      runner
          .store()
          .filter(store -> cell.tolerance().isPresent())
          .ifPresent(store -> store.scratch(key).clear());
      kept = solution.with(Trajectory.NONE.with(this::series));
    }
    checkpoints = Optional.empty();
    return kept;
  }

  private void discardWork() {
    checkpoints.ifPresent(Checkpoints::delete);
    journal().ifPresent(StoredFile::delete);
  }
}

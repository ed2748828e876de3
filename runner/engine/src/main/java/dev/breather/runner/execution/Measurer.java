package dev.breather.runner.execution;

import dev.breather.runner.formula.Measures;
import dev.breather.runner.measure.Effort;
import dev.breather.runner.measure.Measuring;
import dev.breather.runner.measure.Reading;
import dev.breather.runner.measure.Readings;
import dev.breather.runner.problem.Job;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.StoredFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Makes the runs that measures need beyond a recorded one. With a store, long ones have
 * checkpoints, and their result is kept.
 */
public record Measurer(Measures measures, Effort effort, Job job, JobRunner runner) {
  private static final String KIND = "measures";

  /** Shorter work is done again sooner than it is stored. */
  private static final long WORTH_STORING_NANOS = 500_000_000;

  /** With the effort of a cell's own run. */
  public Measurer(Measures measures, Job job, JobRunner runner) {
    this(measures, measures.skipsGaps() ? Effort.UNASKED : Effort.ASKED, job, runner);
  }

  Measuring begin() {
    return new Measuring(measures, effort, job);
  }

  /** Empty if the job does not get as far as they need. */
  public Optional<Readings> read() {
    return complete(begin());
  }

  /** The same, after a run that may have done a part. */
  Optional<Readings> complete(Measuring measuring) {
    if (!measuring.isOpen()) {
      return Optional.of(measuring.readings());
    }
    Optional<Identity> identity =
        runner
            .store()
            .map(
                store ->
                    store
                        .identity(job)
                        .with(
                            measuring.name(),
                            measures.canonical() + Double.toHexString(effort.fine().floor())));
    Optional<StoredFile> file =
        runner.store().map(store -> store.file(identity.orElseThrow().key(), KIND));
    Optional<Readings> stored = file.flatMap(place -> JobStore.read(place, Readings::read));
    if (stored.isPresent()) {
      return stored;
    }
    long began = System.nanoTime();
    measuring.runAlone();
    while (measuring.isOpen()) {
      int before = measuring.remaining();
      Optional<Checkpoints> checkpoints =
          runner
              .store()
              .map(
                  store -> store.checkpoints(identity.orElseThrow().key(), identity.orElseThrow()));
      runner.simulate(job, List.of(measuring), checkpoints);
      boolean saved = checkpoints.filter(Checkpoints::exist).isPresent();
      if (!measuring.isOpen() && (saved || System.nanoTime() - began > WORTH_STORING_NANOS)) {
        file.ifPresent(place -> place.write(measuring.readings()::write));
      }
      checkpoints.ifPresent(Checkpoints::delete);
      if (measuring.remaining() == before) {
        return Optional.empty();
      }
    }
    return Optional.of(measuring.readings());
  }

  /** The readings by the quantities that they are. */
  public Map<Quantity, Reading> byQuantity(Readings readings) {
    Map<Quantity, Reading> all = new LinkedHashMap<>();
    readings
        .byName()
        .forEach(
            (name, reading) -> {
              int cut = name.lastIndexOf('_');
              all.put(
                  measures.skipsGaps()
                      ? new Quantity.Observed(
                          name.substring(0, cut),
                          Quantity.Statistic.valueOf(
                              name.substring(cut + 1).toUpperCase(Locale.ROOT)))
                      : new Quantity.Measured(name),
                  reading);
            });
    if (measures.stop().isPresent()) {
      all.put(Quantity.STOP, readings.end());
    }
    return all;
  }

  /** The same before any check. */
  public Map<Quantity, Estimate> estimates(Readings readings) {
    Map<Quantity, Estimate> all = new LinkedHashMap<>();
    byQuantity(readings)
        .forEach(
            (quantity, reading) ->
                all.put(quantity, new Estimate(reading.value(), Double.NaN, reading.remark())));
    return all;
  }
}

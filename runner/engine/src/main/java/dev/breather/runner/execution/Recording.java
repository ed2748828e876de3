package dev.breather.runner.execution;

import dev.breather.runner.formula.MeasureBook;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.measure.Measuring;
import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.observe.EnergyBudget;
import dev.breather.runner.observe.EnergyHistory;
import dev.breather.runner.observe.Monitor;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Series;
import dev.breather.runner.observe.Snapshots;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Trajectory;
import dev.breather.runner.store.Checkpoints;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What to keep of one simulation, and where. It has the one list of observers.
 *
 * @param states the number of snapshots; with 0, only the final state is kept
 * @param journal where checkpoints keep the samples
 * @param records makes the writer of fields.nc
 */
public record Recording(
    int states,
    Monitor.Depth depth,
    Observations observations,
    List<Measures> measures,
    Optional<Checkpoints> checkpoints,
    Optional<Path> journal,
    Optional<Function<EnergyBudget, Recorder>> records) {

  /** For a cell's own run, whose snapshots serve only to judge it. */
  public static Recording of(
      Cell cell,
      int states,
      Optional<Checkpoints> checkpoints,
      Optional<Path> journal,
      Optional<Path> fields) {
    return new Recording(
        states,
        Monitor.Depth.ENERGY_AND_SPECTRUM,
        cell.observations(),
        List.of(cell.observations().measures()),
        checkpoints,
        journal,
        fields.map(file -> budget -> new Recorder(cell, file, budget)));
  }

  /** The same with the extremes and the mean of each observable, over continuous time. */
  public Recording withStatistics(double start) {
    List<Measures> all =
        List.of(observations.measures(), MeasureBook.statistics(observations.byName(), start));
    return new Recording(states, depth, observations, all, checkpoints, journal, records);
  }

  /** Takes a job from its start or its checkpoint to its end. */
  public Solution simulate(Job job, JobRunner runner) {
    EnergyBudget budget = new EnergyBudget(job);
    Snapshots snapshots = new Snapshots(job, Math.max(1, states));
    Monitor monitor = new Monitor(job, depth);
    Sampler sampler = new Sampler(job, observations, journal);
    Map<Measurer, Measuring> measuring = new LinkedHashMap<>();
    measures.stream()
        .filter(some -> !some.isEmpty())
        .map(some -> new Measurer(some, job, runner))
        .forEach(measurer -> measuring.put(measurer, measurer.begin()));
    try (Recorder recorder = records.map(make -> make.apply(budget)).orElse(null)) {
      List<Observer> observers =
          Stream.concat(
                  Stream.<Observer>of(
                      depth == Monitor.Depth.NONE ? null : budget,
                      states > 0 ? snapshots : null,
                      depth == Monitor.Depth.NONE ? null : monitor,
                      observations.isEmpty() ? null : sampler,
                      recorder),
                  measuring.values().stream())
              .filter(Objects::nonNull)
              .toList();
      Simulation simulation = runner.simulate(job, observers, checkpoints);
      EnergyHistory energy = new EnergyHistory(monitor.energies(), budget.ledger());
      Diagnostics diagnostics = monitor.diagnostics(simulation, energy);
      List<State> kept =
          states == 0 && simulation.isSound()
              ? List.of(simulation.intoState())
              : snapshots.states();
      Series series = sampler.series();
      Sample reached = recorder == null ? Trajectory.of(kept, energy).reached() : recorder.latest();
      Map<Quantity, Estimate> numbers = ofSamples(series, simulation);
      if (measures.isEmpty()) {
        new TreeMap<>(simulation.diagnostics())
            .forEach(
                (name, value) ->
                    numbers.put(new Quantity.Reported(name), new Estimate(value, Double.NaN)));
      }
      if (simulation.isSound()) {
        measuring.forEach(
            (measurer, begun) ->
                measurer.complete(begun).map(measurer::estimates).ifPresent(numbers::putAll));
      }
      return new Solution(
              job,
              simulation.ending(),
              new Solution.Cost(simulation.evaluations(), simulation.steppingSeconds()),
              new Trajectory(kept, energy, reached, () -> series),
              diagnostics)
          .with(numbers);
    }
  }

  private static Map<Quantity, Estimate> ofSamples(Series series, Simulation simulation) {
    Map<Quantity, Estimate> values = new LinkedHashMap<>();
    for (Quantity.Observed quantity : Quantity.Observed.all(series.names())) {
      boolean exists = simulation.isSound() || quantity.statistic() != Quantity.Statistic.END;
      values.put(quantity, new Estimate(exists ? quantity.of(series) : Double.NaN, Double.NaN));
    }
    return values;
  }
}

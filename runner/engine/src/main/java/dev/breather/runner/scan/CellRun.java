package dev.breather.runner.scan;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Outcome;
import dev.breather.runner.observe.EnergyBudget;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Series;
import dev.breather.runner.observe.Snapshots;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.records.Recorder;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.solution.Status;
import dev.breather.runner.store.Checkpoints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One simulation of a cell.
 *
 * @param outcome with the states that a search measures, if the cell has a tolerance
 */
record CellRun(Job job, Outcome outcome, Signs signs, Series series) {
  /** Goes on from a checkpoint where there is one. The records go to {@code fields}. */
  static CellRun of(
      Cell cell,
      JobRunner runner,
      Optional<Checkpoints> checkpoints,
      Optional<Path> journal,
      Optional<Path> fields) {
    Job job = cell.job();
    EnergyBudget budget = new EnergyBudget(job);

    SignWatch watch = new SignWatch(job);
    Sampler sampler = new Sampler(job, cell.observations(), journal);
    List<Observer> observers = new ArrayList<>(List.of(budget, watch, sampler));
    Optional<Snapshots> snapshots =
        cell.tolerance().map(goal -> new Snapshots(job, Snapshots.count(job)));
    snapshots.ifPresent(observers::add);
    try (Recorder recorder = fields.isEmpty() ? null : new Recorder(cell, fields, budget)) {
      if (recorder != null) {
        observers.add(recorder);
      }
      Simulation simulation = runner.simulate(job, observers, checkpoints);
      Outcome outcome =
          Outcome.of(
              simulation,
              snapshots.map(Snapshots::states).orElse(List.of()),
              watch.energies(),
              budget.ledger());
      return new CellRun(job, outcome, watch.signs(simulation, outcome), sampler.series());
    }
  }

  CellRecord record(String fields) {
    Status status =
        outcome.finished()
            ? Status.OK
            : outcome.ending() == Outcome.Ending.BLEW_UP ? Status.BLEW_UP : Status.FAILED;
    return new CellRecord(
        status,
        outcome.complaint(),
        signs,
        CellRecord.values(series, outcome.finished()),
        fields,
        Optional.empty());
  }
}

package dev.breather.runner.study;

import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.simulation.Outcome;
import dev.breather.runner.simulation.Sizes;
import java.util.stream.Stream;

/** Runs every cell and its reference, and measures the errors. */
public final class Study {
  private Study() {}

  public static Comparison run(Experiment experiment, Solver solver) {
    solver.solve(
        experiment.cells().stream()
            .flatMap(cell -> Stream.of(cell.job(), reference(cell)))
            .toList());
    Refinement refinement = Refinement.of(experiment);
    return new Comparison(
        experiment,
        refinement,
        refinement.withOrders(
            experiment.cells().stream().map(cell -> assess(cell, solver)).toList()));
  }

  private static Job reference(Cell cell) {
    Job job = cell.job();
    ReferenceChoice choice = cell.reference();
    if (choice.stepping().isEmpty() && choice.points().isEmpty()) {
      throw new InputException("reference.step is missing; add it, as in 'reference.step: 1e-4'");
    }
    return new Job(
        job.problem(),
        choice.points().map(job.discretization()::withPoints).orElse(job.discretization()),
        choice.integrator().orElse(job.integrator()),
        choice.stepping().orElse(job.stepping()));
  }

  private static CellResult assess(Cell cell, Solver solver) {
    Outcome outcome = solver.outcome(cell.job());
    Outcome reference = solver.outcome(reference(cell));
    boolean measured = outcome.finished() && reference.finished();
    Status status =
        measured
            ? Status.OK
            : outcome.ending() == Outcome.Ending.BLEW_UP ? Status.BLEW_UP : Status.FAILED;
    Sizes errors =
        measured
            ? solver
                .distance(cell.job(), reference(cell))
                .normalized(cell.measure(), cell.job().problem())
            : Sizes.UNKNOWN;
    return new CellResult(
        cell,
        status,
        outcome.finished() ? reference.problem() : outcome.problem(),
        errors,
        Double.NaN,
        Double.NaN,
        outcome.energyDrift(),
        outcome.evaluations(),
        outcome.seconds());
  }
}

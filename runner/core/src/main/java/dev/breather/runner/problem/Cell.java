package dev.breather.runner.problem;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One combination of a config's values.
 *
 * @param position for each sweep, the index of this cell's value
 * @param parameters the equation's and the user's own
 * @param posed the problem as the config states it. Under {@code keep: step}, the job's own ends at
 *     the nearest whole step instead
 * @param recordInterval the time between records of a run, if the config gives one
 */
public record Cell(
    List<Integer> position,
    Map<String, Double> parameters,
    Problem posed,
    Job job,
    Optional<Tolerance> tolerance,
    NormChoice measure,
    ReferenceChoice reference,
    OptionalDouble recordInterval,
    Observations observations) {
  /** Two intervals share steps only if the shorter is at most this many of those. */
  private static final int MAX_PARTS = 10;

  public Cell with(Job other) {
    return new Cell(
        position,
        parameters,
        posed,
        other,
        tolerance,
        measure,
        reference,
        recordInterval,
        observations);
  }

  public Cell startingFrom(InitialData data) {
    return new Cell(
        position,
        parameters,
        posed.startingFrom(data),
        job.startingFrom(data),
        tolerance,
        measure,
        reference,
        recordInterval,
        observations);
  }

  /** What a condition on a finished cell may name. */
  public List<String> numberNames() {
    return Stream.of(observations.measures().names(), observations.names(), parameters.keySet())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** The cells, with the norms of all of them in every problem. */
  public static List<Cell> sharingNorms(List<Cell> cells) {
    List<Norm> norms =
        Stream.concat(Norm.USUAL.stream(), cells.stream().map(cell -> cell.measure.norm()))
            .distinct()
            .toList();
    IdentityHashMap<Problem, Problem> measured = new IdentityHashMap<>();
    List<Cell> shared = new ArrayList<>();
    for (Cell cell : cells) {
      Job job = cell.job;
      Problem posed = measured.computeIfAbsent(cell.posed, own -> own.measuredIn(norms));
      shared.add(
          new Cell(
              cell.position,
              cell.parameters,
              posed,
              new Job(
                  posed.until(job.problem().end()),
                  job.discretization(),
                  job.integrator(),
                  job.clock()),
              cell.tolerance,
              cell.measure,
              cell.reference,
              cell.recordInterval,
              cell.observations));
    }
    return List.copyOf(shared);
  }

  /** Picks this cell's norm from means over the box, and normalises it. */
  public double measured(ToDoubleFunction<Norm> means) {
    return means.applyAsDouble(measure.norm()) * measure.scale(measure.norm(), job.problem());
  }

  /** With the size of the solution's motion, which only the relative norm divides by. */
  public Cell relativeTo(double motion) {
    return new Cell(
        position,
        parameters,
        posed,
        job,
        tolerance,
        new NormChoice(measure.norm(), measure.integral(), motion),
        reference,
        recordInterval,
        observations);
  }

  public Cell with(Observations others) {
    return new Cell(
        position, parameters, posed, job, tolerance, measure, reference, recordInterval, others);
  }

  /**
   * The time at whose multiples the steps for a tolerance must end, so that records and samples
   * fall where the config asks. If they share no such time, the records have their way.
   */
  public OptionalDouble alignment() {
    OptionalDouble sample = observations.interval();
    if (sample.isEmpty() || recordInterval.isEmpty()) {
      return sample.isEmpty() ? recordInterval : sample;
    }
    double shorter = Math.min(sample.getAsDouble(), recordInterval.getAsDouble());
    double longer = Math.max(sample.getAsDouble(), recordInterval.getAsDouble());
    for (int parts = 1; parts <= MAX_PARTS; parts++) {
      double count = longer / shorter * parts;
      if (Math.abs(count - Math.rint(count)) <= 1e-12 * count) {
        return OptionalDouble.of(shorter / parts);
      }
    }
    return recordInterval;
  }

  /**
   * The problem before a search has chosen its mass. The default mass has a meaning only in units
   * near 1, and would drown a force in others.
   */
  public Problem unsplit() {
    Problem problem = job.problem();
    return leavesMassOpen() ? problem.withMass(0) : problem;
  }

  /** Whether the force comes from the config, and a tolerance decides how it is split. */
  public boolean leavesMassOpen() {
    return tolerance.isPresent()
        && !job.problem().statesMass()
        && job.problem().definition().keySet().stream().anyMatch(key -> key.startsWith("force"));
  }
}

package dev.breather.runner.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * One combination of a config's values.
 *
 * @param position for each sweep, the index of this cell's value
 * @param parameters the equation's and the user's own
 * @param recordInterval the time between records of a run, if the config gives one
 */
public record Cell(
    List<Integer> position,
    Map<String, Double> parameters,
    Job job,
    Optional<Tolerance> tolerance,
    Measure measure,
    ReferenceChoice reference,
    OptionalDouble recordInterval) {
  public Cell with(Job other) {
    return new Cell(position, parameters, other, tolerance, measure, reference, recordInterval);
  }

  /** This cell after the search for its tolerance. */
  public Cell sought(Job found, double estimate, String obstacle) {
    return new Cell(
        position,
        parameters,
        found,
        tolerance.map(
            wish -> new Tolerance(wish.limit(), wish.anyIntegrator(), estimate, obstacle)),
        measure,
        reference,
        recordInterval);
  }

  /** Picks this cell's norm from means over the box, and normalises it. */
  public double measured(ToDoubleFunction<Norm> means) {
    return means.applyAsDouble(measure.norm()) * measure.scale(measure.norm(), job.problem());
  }
}

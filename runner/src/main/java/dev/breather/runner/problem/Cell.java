package dev.breather.runner.problem;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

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
    Measure measure,
    ReferenceChoice reference,
    OptionalDouble recordInterval) {}

package dev.breather.runner.study;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.simulation.Sample;
import java.util.List;

/**
 * How one cell's error, in the study's norm, and its largest energy drift so far develop in time.
 */
public record History(Cell cell, List<Sample> errors, List<Sample> drift) {}

package dev.breather.runner.study;

import dev.breather.runner.problem.Experiment;
import java.util.List;

/** A finished study, with a result for each cell in the experiment's order. */
public record Comparison(Experiment experiment, Refinement refinement, List<CellResult> results) {}

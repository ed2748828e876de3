package dev.breather.runner.scan;

import dev.breather.runner.problem.Experiment;
import java.util.List;

/**
 * What a scan found.
 *
 * @param experiment with the jobs that the searches found, if it has a tolerance
 * @param cells in the order of the experiment's
 */
public record Scan(Experiment experiment, List<ScanCell> cells, ScanAccuracy accuracy) {}

package dev.breather.runner.study;

import dev.breather.runner.problem.Experiment;
import java.util.List;

/**
 * A finished study.
 *
 * @param results one for each cell, in the experiment's order
 * @param histories those of one column of the table
 */
public record Comparison(
    Experiment experiment,
    Refinement refinement,
    List<CellResult> results,
    List<History> histories) {
  /** A resumed study can hold seconds from several machines. */
  public boolean mixesHardware() {
    return results.stream()
            .map(CellResult::hardware)
            .filter(hardware -> !hardware.isEmpty())
            .distinct()
            .count()
        > 1;
  }
}

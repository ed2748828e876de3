package dev.breather.runner.scan;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.solution.ErrorEstimate;
import java.util.List;
import java.util.Map;

/**
 * What is known of the accuracy of a scan.
 *
 * @param verdict the worst among the checked cells, or NOT_CHECKED if there are none
 * @param statement all of it in a few sentences
 */
public record ScanAccuracy(ErrorEstimate.Verdict verdict, String statement, List<Check> checks) {
  /**
   * One cell against a more accurate run.
   *
   * @param reason why it was chosen, as in "largest energy drift"
   * @param gaps for each observable, how far its four numbers are from that run's; empty if they
   *     were not compared
   */
  public record Check(
      Cell cell, String reason, ErrorEstimate estimate, Map<String, ScanCell.Values> gaps) {}
}

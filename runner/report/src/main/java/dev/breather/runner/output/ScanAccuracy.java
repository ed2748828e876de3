package dev.breather.runner.output;

import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.ErrorEstimate.Verdict;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Status;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What is known of the accuracy of a scan, as a verdict and in a few sentences. */
public final class ScanAccuracy {
  private final Scan scan;
  private final List<String> sentences = new ArrayList<>();
  private Verdict verdict = Verdict.VERIFIED;

  public ScanAccuracy(Scan scan) {
    this.scan = scan;
    if (scan.cells().get(0).cell().tolerance().isPresent()) {
      addTolerances();
    } else if (scan.checked().isEmpty()) {
      boolean any = scan.cells().stream().anyMatch(cell -> cell.status() == Status.OK);
      add(
          Verdict.NOT_CHECKED,
          "Not checked: " + (any ? ErrorEstimate.UNASKED.remark() : "no cell finished"));
    } else {
      addChecks();
    }
  }

  /** The worst among the checked cells, or NOT_CHECKED if there are none. */
  public Verdict verdict() {
    return verdict;
  }

  public String statement() {
    return String.join(" ", sentences);
  }

  private void add(Verdict found, String sentence) {
    verdict = verdict == Verdict.NOT_REACHED || found == Verdict.VERIFIED ? verdict : found;
    sentences.add(sentence + ".");
  }

  private String share(long count) {
    return count + " of " + Words.count(scan.cells().size(), "cell");
  }

  private void addTolerances() {
    List<CellSolution> met =
        scan.cells().stream().filter(cell -> cell.status() == Status.OK).toList();
    if (met.size() < scan.cells().size()) {
      add(
          Verdict.NOT_REACHED,
          "Not reached: "
              + Words.count(scan.cells().size() - met.size(), "cell")
              + " could not meet the tolerance");
    }
    OptionalDouble worst =
        met.stream()
            .mapToDouble(cell -> cell.solution().estimate(Quantity.FIELDS).error())
            .filter(Double::isFinite)
            .max();
    if (!met.isEmpty()) {
      add(
          Verdict.VERIFIED,
          "Verified: the tolerance is met in "
              + share(met.size())
              + (worst.isPresent()
                  ? ", with estimated errors up to "
                      + Numbers.significant(worst.getAsDouble(), 2)
                      + " in the fields"
                  : ""));
      addNumbers(met);
    }
  }

  private void addChecks() {
    List<CellSolution> regular =
        having(estimate -> estimate.verdict() == Verdict.VERIFIED && !estimate.isChaotic());
    List<CellSolution> chaotic = having(ErrorEstimate::isChaotic);
    if (!regular.isEmpty()) {
      CellSolution worst = worst(regular);
      add(
          Verdict.VERIFIED,
          "Verified in "
              + share(regular.size())
              + ": the worst error is about "
              + size(estimate(worst).total(), worst)
              + ", at "
              + name(worst));
      addNumbers(regular);
    }
    if (!chaotic.isEmpty()) {
      CellSolution worst = worst(chaotic);
      add(
          Verdict.NOT_REACHED,
          "Do not trust the late values of "
              + Words.count(
                  chaotic.size(), regular.isEmpty() ? "checked cell" : "other checked cell")
              + ": at "
              + name(worst)
              + " "
              + estimate(worst).remark()
              + ", and the error is about "
              + size(estimate(worst).total(), worst));
    }
    for (Verdict other : List.of(Verdict.NOT_CHECKED, Verdict.NOT_REACHED)) {
      List<CellSolution> open =
          having(estimate -> estimate.verdict() == other && !estimate.isChaotic());
      if (!open.isEmpty()) {

        add(
            other,
            (other == Verdict.NOT_REACHED ? "Not reached at " : "Not checked at ")
                + name(open.get(0))
                + (open.size() > 1 ? " and " + Words.count(open.size() - 1, "other cell") : "")
                + ": "
                + why(open.get(0)));
      }
    }
    if (regular.size() + chaotic.size() > 0 && scan.checked().size() < scan.cells().size()) {
      add(
          Verdict.VERIFIED,
          "The other cells were not checked, and one near a threshold can be further off");
    }
  }

  private static String why(CellSolution cell) {
    ErrorEstimate estimate = estimate(cell);
    if (estimate.isMeasured()) {
      return "the error is about " + size(estimate.total(), cell) + ", so the result is of no use";
    }
    return (Double.isNaN(estimate.time())
            ? ""
            : "the error in time is about " + size(estimate.time(), cell) + "; ")
        + estimate.remark();
  }

  static ErrorEstimate estimate(CellSolution checked) {
    return checked.solution().accuracy().orElseThrow();
  }

  private List<CellSolution> having(Predicate<ErrorEstimate> test) {
    return scan.checked().keySet().stream()
        .map(scan.cells()::get)
        .filter(cell -> test.test(estimate(cell)))
        .toList();
  }

  private static CellSolution worst(List<CellSolution> cells) {
    return Collections.max(
        cells,
        Comparator.comparingDouble(
            cell ->
                estimate(cell).total() == 0
                    ? 0
                    : estimate(cell).total() / estimate(cell).solution()));
  }

  private String name(CellSolution cell) {
    return scan.experiment().sweeps().isEmpty()
        ? "the only cell"
        : scan.experiment().describe(cell.cell(), sweep -> true);
  }

  private static String size(double error, CellSolution cell) {
    double solution = estimate(cell).solution();
    return Numbers.significant(error, 2)
        + " in the "
        + cell.cell().measure().norm().key()
        + " norm"
        + (error == 0
            ? ""
            : error < solution
                ? " (" + Numbers.significant(100 * error / solution, 2) + "% of the solution)"
                : " (more than the solution itself)");
  }

  /** For each measure and observable, the largest error that is known. */
  static Map<String, Double> largestErrors(List<CellSolution> cells) {
    return cells.stream()
        .flatMap(cell -> cell.solution().numbers().entrySet().stream())
        .filter(
            entry ->
                !entry.getKey().equals(Quantity.STOP) && !Double.isNaN(entry.getValue().error()))
        .collect(
            Collectors.toMap(
                entry -> entry.getKey().name(),
                entry -> entry.getValue().error(),
                Math::max,
                LinkedHashMap::new));
  }

  private void addNumbers(List<CellSolution> cells) {
    StringJoiner parts = new StringJoiner(", ");
    largestErrors(cells)
        .forEach((name, error) -> parts.add(Numbers.significant(error, 2) + " in " + name));
    if (parts.length() > 0) {
      add(Verdict.VERIFIED, "The errors there are up to " + parts);
    }
    List<String> unknown =
        cells.stream()
            .flatMap(cell -> cell.solution().numbers().entrySet().stream())
            .filter(
                entry ->
                    !Double.isNaN(entry.getValue().value())
                        && Double.isNaN(entry.getValue().error()))
            .map(entry -> entry.getKey().name())
            .distinct()
            .toList();
    if (!unknown.isEmpty()) {
      add(Verdict.VERIFIED, "In some of them, no error is known for " + String.join(", ", unknown));
    }
  }
}

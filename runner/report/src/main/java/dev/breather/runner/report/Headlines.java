package dev.breather.runner.report;

import dev.breather.runner.accuracy.ReferenceUsed;
import dev.breather.runner.output.Notation;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.solution.Status;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.study.CheapestCell;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** What a study found, in a few sentences. */
final class Headlines {
  private final Comparison comparison;
  private final Experiment experiment;
  private final List<CellResult> resolved;
  private final List<String> sentences = new ArrayList<>();

  private Headlines(Comparison comparison) {
    this.comparison = comparison;
    experiment = comparison.experiment();
    resolved = comparison.results().stream().filter(CellResult::isResolved).toList();
  }

  static List<String> of(Comparison comparison) {
    Headlines headlines = new Headlines(comparison);
    headlines.addCheapest();
    headlines.addErrors();
    headlines.addTolerances();
    headlines.sentences.addAll(OrderSentences.of(comparison));
    headlines.addReference();
    headlines.addUnresolved();
    return headlines.sentences;
  }

  private void addCheapest() {
    List<List<CheapestCell>> cases = Groups.of(CheapestCell.find(comparison), CheapestCell::label);
    if (cases.isEmpty()) {
      return;
    }
    boolean oneGrid = experiment.shared(cell -> cell.job().discretization().size()).isPresent();
    String label = cases.get(0).get(0).label();
    sentences.add(
        (label.isEmpty() ? "Of" : "With " + label + ", of")
            + " the cells that were run, the cheapest in force evaluations"
            + (oneGrid ? " is " : " times points is ")
            + winners(cases.get(0))
            + (cases.size() > 1 ? ". The table of cheapest cells has the other cases." : "."));
  }

  /** Accuracies in a row with one winner are named together. */
  private String winners(List<CheapestCell> cells) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int i = 0; i < cells.size(); i++) {
      String method = method(cells.get(i));
      if (i + 1 == cells.size() || !method.equals(method(cells.get(i + 1)))) {
        parts.add(
            method
                + (from == 0 ? " for an accuracy of " : " for ")
                + accuracy(cells.get(from))
                + (from == i ? "" : " to " + accuracy(cells.get(i))));
        from = i + 1;
      }
    }
    return String.join("; ", parts);
  }

  private static String accuracy(CheapestCell cell) {
    return String.format(Locale.ROOT, "%.0e", cell.accuracy());
  }

  private String method(CheapestCell cheapest) {
    CellResult result = cheapest.fewestEvaluations();
    return experiment.labels().of(result.integrator())
        + (experiment.sweepOver("space") < 0
            ? ""
            : " with " + result.cell().job().discretization().space().name());
  }

  private void addErrors() {
    if (resolved.isEmpty()) {
      return;
    }
    CellResult best = Collections.min(resolved, Comparator.comparingDouble(CellResult::error));
    CellResult worst = Collections.max(resolved, Comparator.comparingDouble(CellResult::error));
    sentences.add(
        resolved.size() == 1
            ? (comparison.results().size() == 1 ? "The error is " : "The only resolved error is ")
                + error(best)
                + "."
            : "The resolved errors run from " + error(best) + " to " + error(worst) + ".");
  }

  private String error(CellResult result) {
    String name = Notation.unicode(experiment).name(result.cell());
    return Numbers.scientific(result.error()) + " (" + name + ")";
  }

  private void addTolerances() {
    int met = 0;
    int sought = 0;
    for (CellResult result : resolved) {
      Optional<Tolerance> tolerance = result.cell().tolerance();
      sought += tolerance.isPresent() ? 1 : 0;
      met += tolerance.filter(wish -> result.error() <= wish.limit()).isPresent() ? 1 : 0;
    }
    if (sought > 0) {
      sentences.add(
          "The error is within its tolerance in "
              + met
              + " of "
              + Words.count(sought, "resolved cell")
              + ".");
    }
  }

  private void addReference() {
    List<CellResult> measured =
        comparison.results().stream()
            .filter(result -> result.isResolved() || result.status() == Status.FLOOR)
            .toList();
    if (measured.isEmpty()) {
      return;
    }
    List<ReferenceUsed> used = measured.stream().map(CellResult::reference).distinct().toList();
    boolean exact = used.stream().allMatch(reference -> reference.job().isEmpty());
    String against =
        exact
            ? "the formulas that the config gives as exact"
            : used.size() == 1 ? used.get(0).label() : used.size() + " references";
    String kinds =
        used.stream()
            .map(reference -> reference.kind().description())
            .distinct()
            .collect(Collectors.joining("; "));
    sentences.add(
        "Errors are taken against " + against + " (" + kinds + ")." + trust(measured, exact));
  }

  private String trust(List<CellResult> measured, boolean exact) {
    long unknown =
        measured.stream().filter(result -> !Double.isFinite(result.referenceError())).count();
    if (unknown > 0) {
      return " The reference could not be checked for "
          + Words.count(unknown, "cell")
          + ", whose errors may therefore be wrong.";
    }
    double largest = measured.stream().mapToDouble(CellResult::referenceError).max().orElse(0);
    if (exact && largest == 0) {
      return "";
    }
    double share =
        resolved.stream()
            .mapToDouble(result -> result.referenceError() / result.error())
            .max()
            .orElse(Double.NaN);
    return " The reference's own error is estimated at up to "
        + Numbers.scientific(largest)
        + (Double.isNaN(share)
            ? "."
            : ", and at no more than "
                + Math.max(1, (long) Math.ceil(100 * share))
                + "% of any resolved error.");
  }

  private void addUnresolved() {
    List<String> parts = new ArrayList<>();
    for (Status status : Status.values()) {
      long count =
          comparison.results().stream().filter(result -> result.status() == status).count();
      if (count > 0 && status != Status.OK) {
        parts.add(
            count
                + " "
                + switch (status) {
                  case FLOOR ->
                      (count == 1 ? "is" : "are")
                          + " at the floor, where the reference's own error or rounding hides the"
                          + " error";
                  case BLEW_UP -> "blew up";
                  default -> "failed";
                });
      }
    }
    if (!parts.isEmpty()) {
      sentences.add(
          (resolved.isEmpty() ? "No error is resolved. Of " : "Of ")
              + Words.count(comparison.results().size(), "cell")
              + ", "
              + String.join("; ", parts)
              + ".");
    }
  }
}

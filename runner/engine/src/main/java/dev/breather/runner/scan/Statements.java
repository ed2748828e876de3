package dev.breather.runner.scan;

import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.scan.ScanAccuracy.Check;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.ErrorEstimate.Verdict;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Puts the accuracy of a scan into words. */
final class Statements {
  private final Experiment experiment;

  Statements(Experiment experiment) {
    this.experiment = experiment;
  }

  static ScanAccuracy unchecked(String why) {
    return new ScanAccuracy(Verdict.NOT_CHECKED, "Not checked: " + why + ".", List.of());
  }

  /** A cell by its swept values. */
  static String name(Experiment experiment, Cell cell) {
    return experiment.sweeps().isEmpty()
        ? "the only cell"
        : experiment.describe(cell, sweep -> true);
  }

  ScanAccuracy ofTolerances(List<ScanCell> cells) {
    List<ErrorEstimate> met =
        cells.stream()
            .flatMap(cell -> cell.estimate().stream())
            .filter(estimate -> estimate.verdict() == Verdict.VERIFIED)
            .toList();
    int missed = cells.size() - met.size();
    String text =
        met.isEmpty()
            ? ""
            : "Verified: the tolerance is met in "
                + met.size()
                + " of "
                + Words.count(cells.size(), "cell")
                + ", with estimated errors up to "
                + Numbers.significant(
                    met.stream().mapToDouble(ErrorEstimate::total).max().orElseThrow(), 2)
                + ". It bounds the error of the fields, not that of the observables.";
    if (missed > 0) {
      text =
          ("Not reached: " + Words.count(missed, "cell") + " could not meet the tolerance. " + text)
              .strip();
    }
    return new ScanAccuracy(missed > 0 ? Verdict.NOT_REACHED : Verdict.VERIFIED, text, List.of());
  }

  ScanAccuracy ofChecks(List<Check> checks) {
    List<String> sentences = new ArrayList<>();
    List<Check> verified = having(checks, Verdict.VERIFIED);
    List<Check> regular =
        verified.stream().filter(check -> check.estimate().remark().isEmpty()).toList();
    List<Check> chaotic =
        verified.stream().filter(check -> !check.estimate().remark().isEmpty()).toList();
    if (!regular.isEmpty()) {
      Check worst = worst(regular);
      sentences.add(
          "Verified in "
              + regular.size()
              + " of "
              + Words.count(experiment.cells().size(), "cell")
              + ": the worst error is about "
              + size(worst.estimate().total(), worst)
              + ", at "
              + name(experiment, worst.cell())
              + ".");
      gaps(regular).ifPresent(sentences::add);
    }
    if (!chaotic.isEmpty()) {
      Check worst = worst(chaotic);
      sentences.add(
          "Do not trust the late values of "
              + Words.count(
                  chaotic.size(), regular.isEmpty() ? "checked cell" : "other checked cell")
              + ": at "
              + name(experiment, worst.cell())
              + " "
              + worst.estimate().remark()
              + ", and the error is about "
              + size(worst.estimate().total(), worst)
              + ".");
    }
    Verdict verdict = chaotic.isEmpty() ? Verdict.VERIFIED : Verdict.NOT_REACHED;
    for (Verdict other : List.of(Verdict.NOT_CHECKED, Verdict.NOT_REACHED)) {
      List<Check> open = having(checks, other);
      if (!open.isEmpty()) {
        verdict = verdict == Verdict.NOT_REACHED ? verdict : other;
        Check first = open.get(0);
        sentences.add(
            (other == Verdict.NOT_REACHED ? "Not reached at " : "Not checked at ")
                + name(experiment, first.cell())
                + (open.size() > 1 ? " and " + Words.count(open.size() - 1, "other cell") : "")
                + ": "
                + (Double.isNaN(first.estimate().time())
                    ? ""
                    : "the error in time is about " + size(first.estimate().time(), first) + "; ")
                + first.estimate().remark()
                + ".");
      }
    }
    if (!verified.isEmpty() && checks.size() < experiment.cells().size()) {
      sentences.add(
          "The other cells were not checked, and one near a threshold can be further off.");
    }
    return new ScanAccuracy(verdict, String.join(" ", sentences), checks);
  }

  private static Check worst(List<Check> checks) {
    return Collections.max(checks, Comparator.comparingDouble(check -> share(check.estimate())));
  }

  private static List<Check> having(List<Check> checks, Verdict verdict) {
    return checks.stream().filter(check -> check.estimate().verdict() == verdict).toList();
  }

  private static double share(ErrorEstimate estimate) {
    return estimate.total() == 0 ? 0 : estimate.total() / estimate.solution();
  }

  private static String size(double error, Check check) {
    double solution = check.estimate().solution();
    return Numbers.significant(error, 2)
        + " in the "
        + check.cell().measure().norm().key()
        + " norm"
        + (error == 0
            ? ""
            : error < solution
                ? " (" + Numbers.significant(100 * error / solution, 2) + "% of the solution)"
                : " (more than the solution itself)");
  }

  private static Optional<String> gaps(List<Check> checks) {
    Map<String, Double> largest = new LinkedHashMap<>();
    int compared = 0;
    boolean whole = true;
    for (Check check : checks) {
      compared += check.gaps().isEmpty() ? 0 : 1;
      for (Map.Entry<String, ScanCell.Values> entry : check.gaps().entrySet()) {
        ScanCell.Values gap = entry.getValue();
        whole &= !Double.isNaN(gap.mean()) || Double.isNaN(gap.end());
        DoubleStream.of(gap.end(), gap.min(), gap.max(), gap.mean())
            .filter(value -> !Double.isNaN(value))
            .forEach(value -> largest.merge(entry.getKey(), value, Math::max));
      }
    }
    if (largest.isEmpty()) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    largest.forEach(
        (name, gap) ->
            parts.add(
                name
                    + (Double.isInfinite(gap)
                        ? " is empty in only one of the two"
                        : " differs by up to " + Numbers.significant(gap, 2))));
    return Optional.of(
        "Against a finer run of "
            + (compared == checks.size() ? "each" : compared + " of them")
            + (whole ? "" : ", at the end")
            + ", "
            + String.join(", ", parts)
            + ".");
  }
}

package dev.breather.runner.scan;

import dev.breather.runner.log.Warning;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.observe.Spectrum;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Status;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gathers what is doubtful in many cells into one warning of each kind. */
final class ScanAdvice {
  private final Experiment experiment;
  private final Warnings warnings;

  ScanAdvice(Experiment experiment, Warnings warnings) {
    this.experiment = experiment;
    this.warnings = warnings;
  }

  void ofUnfinished(List<ScanCell> cells) {
    for (Status status : List.of(Status.BLEW_UP, Status.FAILED)) {
      List<ScanCell> marked = cells.stream().filter(cell -> cell.status() == status).toList();
      if (!marked.isEmpty()) {
        warn(
            Warning.Kind.CELL,
            share(marked.size())
                + (status == Status.BLEW_UP ? " blew up" : " failed")
                + "; first "
                + name(marked.get(0))
                + ": "
                + marked.get(0).note());
      }
    }
  }

  void ofFixedSteps(List<ScanCell> cells, List<Signs> signs) {
    List<ScanCell> untrusted =
        estimated(cells, estimate -> estimate.verdict() == ErrorEstimate.Verdict.NOT_REACHED);
    if (!untrusted.isEmpty()) {
      warn(
          Warning.Kind.UNVERIFIED,
          "the result at "
              + name(untrusted.get(0))
              + " cannot be trusted, and neither may others like it: "
              + untrusted.get(0).estimate().orElseThrow().remark());
    }
    List<Integer> finished =
        IntStream.range(0, cells.size())
            .filter(i -> cells.get(i).status() == Status.OK)
            .boxed()
            .toList();
    ofSteps(cells, finished.stream().filter(i -> signs.get(i).strayed()).map(cells::get).toList());
    if (warnings.concernGrid()) {
      return;
    }
    // Too large a step fills the highest modes of any grid.
    List<Integer> coarse =
        finished.stream()
            .filter(i -> signs.get(i).tail() > Spectrum.MAX_TAIL && !signs.get(i).strayed())
            .toList();
    List<ScanCell> inSpace =
        estimated(
            cells,
            estimate ->
                !isChaotic(estimate)
                    && estimate.space() > ErrorEstimate.NOTABLE_SHARE * estimate.solution());
    if (!coarse.isEmpty()) {
      int worst = Collections.max(coarse, Comparator.comparingDouble(i -> signs.get(i).tail()));
      warn(
          Warning.Kind.GRID,
          "points: too few in "
              + share(coarse.size())
              + ": at "
              + name(cells.get(worst))
              + " the highest wavenumbers hold "
              + Numbers.scientific(signs.get(worst).tail())
              + " of the solution. Use more points, such as "
              + cells.get(worst).cell().job().discretization().scaled(2).shape());
    } else if (!inSpace.isEmpty() && inSpace.get(0).cell().job().problem().noise().isEmpty()) {
      warn(
          Warning.Kind.GRID,
          "points: too few: the error in space is " + notable(inSpace) + ". Use more points");
    }
  }

  private void ofSteps(List<ScanCell> cells, List<ScanCell> strayed) {
    List<String> signs = new ArrayList<>();
    List<ScanCell> inTime =
        estimated(
            cells,
            estimate ->
                estimate.verdict() != ErrorEstimate.Verdict.NOT_REACHED
                    && !isChaotic(estimate)
                    && estimate.time() > ErrorEstimate.NOTABLE_SHARE * estimate.solution());
    if (!inTime.isEmpty()) {
      signs.add("the error in time is " + notable(inTime));
    }
    // A potential that rounding spoils says nothing of the step.
    if (!strayed.isEmpty() && !warnings.has(Warning.Kind.EQUATION)) {
      signs.add(
          "the energy is off by more than a tenth in "
              + share(strayed.size())
              + ", first at "
              + name(strayed.get(0)));
    }
    if (!signs.isEmpty() && !warnings.has(Warning.Kind.STEP)) {
      warn(
          Warning.Kind.STEP,
          "step: too large: "
              + String.join(", and ", signs)
              + ". Take a smaller step, a method of higher order, or a tolerance");
    }
  }

  /** Neither the step nor the grid is to blame then, and the statement of the accuracy says so. */
  private static boolean isChaotic(ErrorEstimate estimate) {
    return estimate.verdict() == ErrorEstimate.Verdict.VERIFIED && !estimate.remark().isEmpty();
  }

  private String notable(List<ScanCell> cells) {
    return "over 1% of the solution in "
        + Words.count(cells.size(), "checked cell")
        + ", first at "
        + name(cells.get(0));
  }

  private static List<ScanCell> estimated(List<ScanCell> cells, Predicate<ErrorEstimate> test) {
    return cells.stream().filter(cell -> cell.estimate().filter(test).isPresent()).toList();
  }

  private String share(int count) {
    return count + " of " + Words.count(experiment.cells().size(), "cell");
  }

  private String name(ScanCell cell) {
    return Statements.name(experiment, cell.cell());
  }

  private void warn(Warning.Kind kind, String text) {
    warnings.add(new Warning(kind, text));
  }
}

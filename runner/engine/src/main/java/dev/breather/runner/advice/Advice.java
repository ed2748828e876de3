package dev.breather.runner.advice;

import dev.breather.runner.log.Warning;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.observe.Balance;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Finding;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Status;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Words the findings of any command's cells as warnings, one of each kind, with the remedy. */
public record Advice(Experiment experiment, Warnings warnings) {
  private static final int MAX_NOTES = 10;
  private static final Comparator<CellSolution> BY_TAIL =
      Comparator.comparingDouble(cell -> cell.solution().diagnostics().tail().value());

  public void ofFindings(List<CellSolution> cells) {
    // A step that is known to be unstable explains all else.
    boolean unstable = warnings.has(Warning.Kind.STEP);
    tell(
        Warning.Kind.UNVERIFIED,
        cells,
        solution ->
            first(solution, Finding.Untrusted.class)
                .map(found -> "the result cannot be trusted: " + found.cause()));
    if (!unstable) {
      tell(Warning.Kind.STEP, cells, this::ofStep);
    }
    if (!warnings.concernGrid()) {
      tell(
          Warning.Kind.GRID,
          cells.stream().sorted(BY_TAIL.reversed()).toList(),
          solution -> ofGrid(solution, unstable || ofStep(solution).isPresent()));
    }
  }

  /**
   * A note for each number that is empty, has no known error, or needs a word for another reason.
   */
  public List<String> remarks(List<CellSolution> cells) {
    Map<String, List<CellSolution>> concerned = new LinkedHashMap<>();
    Map<String, String> first = new HashMap<>();
    for (CellSolution cell : cells) {
      cell.solution()
          .numbers()
          .forEach(
              (quantity, estimate) -> {
                // Remarks that differ only in their figures are of one kind, and one that names a
                // flag holds for all numbers.
                boolean ofAll = estimate.remark().contains("--");
                String kind =
                    (ofAll ? "" : quantity.name())
                        + " "
                        + estimate.remark().replaceAll("-?[0-9][0-9.e+-]*|s\\b", "");
                List<CellSolution> own =
                    estimate.remark().isEmpty()
                        ? new ArrayList<>()
                        : concerned.computeIfAbsent(kind, same -> new ArrayList<>());
                if (own.isEmpty()
                    || !own.get(own.size() - 1).cell().position().equals(cell.cell().position())) {
                  own.add(cell);
                }
                first.putIfAbsent(
                    kind,
                    (ofAll ? "each number" : quantity.name())
                        + (Double.isNaN(estimate.value()) ? " is empty: " : ": ")
                        + estimate.remark());
              });
    }
    return concerned.entrySet().stream()
        .map(
            entry ->
                placed(
                        experiment.describe(entry.getValue().get(0).cell(), sweep -> true),
                        Objects.requireNonNull(first.get(entry.getKey())))
                    + (cells.size() == 1
                        ? ""
                        : " (" + entry.getValue().size() + " of " + cells.size() + " cells)"))
        .limit(MAX_NOTES)
        .toList();
  }

  /** The cells of a study also get a warning each where they have no error. */
  public void ofStudy(List<CellResult> results) {
    ofFindings(
        results.stream()
            .filter(result -> !Double.isNaN(result.error()))
            .map(result -> new CellSolution(result.cell(), result.solution(), ""))
            .toList());
    List<CellResult> noted = results.stream().filter(result -> !result.note().isEmpty()).toList();
    for (CellResult result : noted.subList(0, Math.min(MAX_NOTES, noted.size()))) {
      warnings.add(
          new Warning(
              Warning.Kind.CELL,
              placed(experiment.describe(result.cell(), sweep -> true), result.note())));
    }
    if (noted.size() > MAX_NOTES) {
      warnings.add(
          new Warning(
              Warning.Kind.CELL,
              "and " + (noted.size() - MAX_NOTES) + " more cells; summary.json has them all"));
    }
  }

  /** One warning for the cells that blew up, and one for those that failed. */
  public void ofUnfinished(List<CellSolution> cells) {
    for (Status status : List.of(Status.BLEW_UP, Status.FAILED)) {
      tell(
          Warning.Kind.CELL,
          cells,
          solution ->
              Optional.of(solution.ending().complaint())
                  .filter(text -> solution.status() == status));
    }
  }

  private void tell(
      Warning.Kind kind, List<CellSolution> cells, Function<Solution, Optional<String>> words) {
    List<CellSolution> concerned =
        cells.stream().filter(cell -> words.apply(cell.solution()).isPresent()).toList();
    if (!concerned.isEmpty()) {
      CellSolution first = concerned.get(0);
      String others =
          cells.size() == 1 ? "" : " (" + concerned.size() + " of " + cells.size() + " cells)";
      warnings.add(
          new Warning(
              kind,
              placed(
                      experiment.describe(first.cell(), sweep -> true),
                      words.apply(first.solution()).orElseThrow())
                  + others));
    }
  }

  /** What to add to the cause of a run that stopped early. */
  public static String remedy(Ending ending) {
    if (ending instanceof Ending.ForceUndefined) {
      return ". Give a force that is defined there, as with abs(u), max(u, 0) or log(u^2 + 1e-300)";
    }
    if (ending instanceof Ending.NotANumber) {
      return ". Take another method, or test this one with 'breather plugin check'";
    }
    return ending instanceof Ending.StepRefused
        ? "; take a smaller step"
        : ". If the true solution stays bounded, take a smaller step";
  }

  /** Says which of a sweep's values a text is about. */
  static String placed(String values, String text) {
    return values.isEmpty() ? text : "with " + values + ", " + text;
  }

  private static <T extends Finding> Optional<T> first(Solution solution, Class<T> kind) {
    return solution.findings().stream().filter(kind::isInstance).map(kind::cast).findFirst();
  }

  private Optional<String> ofStep(Solution solution) {
    List<String> signs = new ArrayList<>();
    first(solution, Finding.ErrorInTime.class)
        .ifPresent(
            found -> signs.add("the error in time is " + share(found.error(), found.size())));
    // A potential that rounding spoils says nothing of the step.
    first(solution, Finding.EnergyStrayed.class)
        .filter(found -> !warnings.has(Warning.Kind.EQUATION))
        .ifPresent(found -> signs.add(strayed(found.balance())));
    first(solution, Finding.TailFromStep.class)
        .filter(
            found -> signs.isEmpty() && first(solution, Finding.TailOfReference.class).isEmpty())
        .ifPresent(
            found ->
                signs.add(
                    "it puts "
                        + Numbers.scientific(found.share().value())
                        + " of the solution into the highest wavenumbers, which spoils its"
                        + " slopes"));
    if (signs.isEmpty()) {
      return Optional.empty();
    }
    if (warnings.has(Warning.Kind.SPLITTING)) {
      return Optional.of(
          "mass: "
              + String.join(", and ", signs)
              + ". Set 'mass: 0' before you take a smaller step");
    }
    Job job = solution.job();
    return Optional.of(
        job.integrator().provider().converges()
            ? "step: "
                + Numbers.brief(job.clock().step())
                + " is too large: "
                + String.join(", and ", signs)
                + ". Take a smaller step, or give a tolerance in its place"
            : "integrator: with "
                + job.integrator().name()
                + " "
                + String.join(", and ", signs)
                + ". A smaller step removes only a part of its error; choose another method");
  }

  private static String strayed(Balance balance) {
    // A cell in the first format of scans has only the verdict.
    if (Double.isNaN(balance.time())) {
      return "the energy is off by more than a tenth";
    }
    return (balance.work() == 0
            ? "the energy, which should stay at "
            : "the energy, which damping, drives and walls should have brought to ")
        + Numbers.significant(balance.energy() - balance.residual(), 4)
        + ", is "
        + Numbers.significant(balance.energy(), 4)
        + " at t = "
        + Numbers.brief(balance.time());
  }

  private static Optional<String> ofGrid(Solution solution, boolean stepTooLarge) {
    Discretization grid = solution.job().discretization();
    if (first(solution, Finding.InputsMissed.class).isPresent()) {
      return Optional.of(
          "points: "
              + grid.shape()
              + " are too few for the force or the initial data, which vary between the grid"
              + " points or drive shorter waves. Use more points");
    }
    Optional<Finding.ErrorInSpace> inSpace = first(solution, Finding.ErrorInSpace.class);
    return first(solution, Finding.SpectralTail.class)
        // Too large a step fills the highest modes of any grid.
        .filter(found -> inSpace.isPresent() || !stepTooLarge)
        .map(found -> ofTail(grid, found.share()))
        .or(
            () ->
                first(solution, Finding.TailOfReference.class)
                    .map(found -> ofTail(grid, found.share())))
        .or(
            () ->
                inSpace
                    .filter(found -> solution.job().problem().noise().isEmpty())
                    .map(
                        found ->
                            "points: "
                                + grid.shape()
                                + " are too few: the error in space is "
                                + share(found.error(), found.size())
                                + ". Use more points"));
  }

  private static String ofTail(Discretization grid, Sample share) {
    return tooFew(
        grid,
        "the solution"
            + (Double.isNaN(share.time()) ? "" : " at t = " + Numbers.brief(share.time())),
        held(share.value()));
  }

  static String held(double tail) {
    return "the highest wavenumbers hold " + Numbers.scientific(tail) + " of it";
  }

  static String tooFew(Discretization grid, String subject, String sign) {
    return "points: "
        + grid.shape()
        + " are too few for "
        + subject
        + ": "
        + sign
        + ". Use more points, such as "
        + grid.scaled(2).shape();
  }

  private static String share(double error, double size) {
    return "about "
        + Numbers.significant(error, 2)
        + (error < size
            ? ", or " + Numbers.significant(100 * error / size, 2) + "% of the solution"
            : ", more than the solution itself");
  }
}

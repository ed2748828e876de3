package dev.breather.runner.scan;

import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.execution.Measurer;
import dev.breather.runner.measure.Effort;
import dev.breather.runner.measure.FinalValues;
import dev.breather.runner.measure.Reading;
import dev.breather.runner.measure.Readings;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Heritage;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.problem.Search;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Status;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/** Tries the condition of a search at any value in the gap before one listed cell. */
final class Trials {
  private final Experiment experiment;
  private final Search.Find find;
  private final List<CellSolution> cells;
  private final int later;
  private final int deciding;
  private final JobRunner runner;
  private final Map<Double, Cell> moved = new ConcurrentHashMap<>();

  /** {@code deciding} is the comparison whose margin a trial reports. */
  Trials(
      Experiment experiment, List<CellSolution> cells, int later, int deciding, JobRunner runner) {
    this.experiment = experiment;
    this.cells = cells;
    this.later = later;
    this.deciding = deciding;
    this.runner = runner;
    find = experiment.search().find().orElseThrow();
  }

  Bracket.Trial of(CellSolution listed) {
    return trial(find.value().applyAsDouble(listed.cell()), listed::number);
  }

  private Bracket.Trial trial(double value, ToDoubleFunction<String> numbers) {
    List<Double> margins = find.where().margins(numbers);
    return new Bracket.Trial(value, Status.OK, find.where().holds(margins), margins.get(deciding));
  }

  /** With the method, the grid and the steps of a template, or else with those of the config. */
  Bracket.Trial at(double value, Optional<Job> template) {
    try {
      Cell cell = moved.computeIfAbsent(value, same -> cell(later, value));
      return Failures.guard(
          () ->
              run(
                  cell,
                  template.map(like -> like(like, cell.job())).orElse(cell.job()),
                  value,
                  template.isPresent()),
          thrown -> unfinished(value, Status.FAILED));
    } catch (InputException impossible) {
      return unfinished(value, Status.FAILED);
    }
  }

  private static Bracket.Trial unfinished(double value, Status status) {
    return new Bracket.Trial(value, status, false, Double.NaN);
  }

  /**
   * Along a chain it inherits what the listed cell does. Across chains it needs a chain of its own.
   */
  private Cell cell(int index, double value) {
    Cell listed = cells.get(index).cell();
    Cell cell = find.moved().apply(listed, value);
    if (!(listed.job().problem().initial() instanceof Samples data) || data.heritage().isEmpty()) {
      return cell;
    }
    int chain = experiment.search().chain().orElseThrow();
    Heritage heritage = data.heritage().get().ownedBy(cell.job());
    if (chain != find.sweep()) {
      List<Integer> line =
          experiment.lines(chain).stream()
              .filter(some -> some.contains(index))
              .findFirst()
              .orElseThrow();
      Cell before = cell(line.get(line.indexOf(index) - 1), value);
      heritage =
          new Heritage(
              before.job().problem(),
              before.job().discretization(),
              before.observations().measures(),
              Optional.empty(),
              heritage.depth());
    }
    return cell.startingFrom(data.inherited(heritage, "find " + Double.toHexString(value)));
  }

  private Job like(Job template, Job job) {
    OptionalDouble mass = template.problem().mass();
    Problem problem = mass.isPresent() ? job.problem().withMass(mass.getAsDouble()) : job.problem();
    Discretization grid =
        job.discretization().isLattice()
            ? job.discretization()
            : job.discretization().withPoints(template.discretization().points());
    long steps =
        Math.max(
            1,
            Math.round(
                (double) template.clock().steps() * problem.span() / template.problem().span()));
    return new Job(
        problem,
        grid,
        template.integrator(),
        ProblemAnalysis.of(problem, grid, runner.environment()).timeline().clock(steps));
  }

  /** It records nothing, and runs no further than the condition needs. */
  private Bracket.Trial run(Cell cell, Job job, double value, boolean judges) {
    Observations observations = cell.observations();
    Map<String, Double> numbers = new HashMap<>(cell.parameters());
    Job ended = job;
    if (!observations.measures().isEmpty()) {
      Optional<Readings> readings =
          new Measurer(
                  observations.measures(), judges ? Effort.VERIFYING : Effort.ASKED, job, runner)
              .read();
      if (readings.isEmpty()) {
        return unfinished(
            value,
            runner.solution(job).status() == Status.BLEW_UP ? Status.BLEW_UP : Status.FAILED);
      }
      readings.get().byName().forEach((name, reading) -> numbers.put(name, reading.value()));
      ended = job.until(readings.get().end().value());
    }
    if (!Collections.disjoint(find.where().reads(), observations.names())) {
      Solution solution = runner.solution(ended);
      if (!solution.finished()) {
        return unfinished(value, solution.status());
      }
      Iterator<Reading> last =
          FinalValues.of(observations, ended, solution.last(), runner.environment(), false)
              .iterator();
      observations.names().forEach(name -> numbers.put(name, last.next().value()));
    }
    return trial(value, name -> numbers.getOrDefault(name, Double.NaN));
  }
}

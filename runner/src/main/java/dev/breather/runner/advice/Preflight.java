package dev.breather.runner.advice;

import dev.breather.api.Integrator;
import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.log.Log;
import dev.breather.runner.log.Warning;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Failures;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the faults that only show on the grid, before any result is touched or any time spent. */
public final class Preflight {
  private static final int MAX_WARNINGS = 10;

  private final Environment environment;
  private final boolean comparing;
  private final Set<Warning> warnings = new LinkedHashSet<>();

  private Preflight(Environment environment, boolean comparing) {
    this.environment = environment;
    this.comparing = comparing;
  }

  /** Throws an {@link InputException} for what cannot run, and returns warnings for the rest. */
  public static List<Warning> check(
      Experiment experiment, Environment environment, boolean comparing) {
    Preflight preflight = new Preflight(environment, comparing);
    experiment
        .byProblem()
        .forEach(
            (problem, cells) -> {
              Map<Discretization, List<Cell>> byGrid =
                  cells.stream()
                      .collect(
                          Collectors.groupingBy(
                              cell -> cell.job().discretization().aliased(),
                              LinkedHashMap::new,
                              Collectors.toList()));
              boolean gridsSwept =
                  byGrid.keySet().stream().map(Discretization::points).distinct().count() > 1;
              // A plugin that throws here throws again in its job, which reports it.
              byGrid.forEach(
                  (grid, sharing) ->
                      preflight.warnings.addAll(
                          Failures.guard(
                              () -> preflight.check(problem, grid, sharing, gridsSwept),
                              failure -> List.of())));
            });
    return preflight.warnings.stream().limit(MAX_WARNINGS).toList();
  }

  private List<Warning> check(
      Problem problem, Discretization grid, List<Cell> cells, boolean gridsSwept) {
    Dynamics dynamics = environment.dynamics(problem, grid);
    Log.detail(dynamics.mesh()::engine);
    State initial = dynamics.initial();

    if (cells.stream().anyMatch(cell -> cell.job().discretization().dealias())) {
      dynamics.mesh().interpolationTo(dynamics.mesh().grid());
    }
    List<Warning> found = new ArrayList<>(stability(cells, dynamics));
    EquationCheck.check(problem, dynamics, initial).ifPresent(found::add);
    for (ReferenceChoice reference : cells.stream().map(Cell::reference).distinct().toList()) {
      if (comparing && reference instanceof ReferenceChoice.Exact exact) {
        dynamics.mesh().sample(exact.fields(), problem.end());
        mismatch(exact, dynamics, initial).ifPresent(found::add);
      }
    }
    Optional<Warning> misfit =
        problem.initial() instanceof Formulas fields
            ? BoundaryAdvice.check(fields, initial, dynamics.mesh())
            : Optional.empty();
    // Coarse grids are the very point of a sweep over points.
    misfit
        .or(() -> gridsSwept ? Optional.empty() : coarseness(problem, dynamics, initial))
        .ifPresent(found::add);
    return found;
  }

  private Optional<Warning> coarseness(Problem problem, Dynamics dynamics, State initial) {
    GridAdvice advice = new GridAdvice(dynamics);
    if (problem.initial() instanceof Formulas fields) {
      Optional<Warning> between = advice.checkBetweenPoints(problem, fields, initial, environment);
      return advice.consume(initial, "the initial data").or(() -> between);
    }
    return advice
        .consume(initial, "the initial data")
        .map(
            warning ->
                new Warning(
                    warning.kind(),
                    warning.text()
                        + ", and check that initial.file meets the boundary conditions; a single"
                        + " kink needs 'space: cosine'"));
  }

  private static List<Warning> stability(List<Cell> cells, Dynamics dynamics) {
    Map<Loaded<Integrator>, Double> largestSteps =
        cells.stream()
            .filter(cell -> cell.tolerance().isEmpty())
            .map(Cell::job)
            .filter(job -> Double.isFinite(job.integrator().provider().stabilityLimit()))
            .collect(
                Collectors.toMap(
                    Job::integrator, job -> job.clock().step(), Math::max, LinkedHashMap::new));
    List<Warning> found = new ArrayList<>();
    largestSteps.forEach(
        (integrator, step) -> {
          double limit = integrator.provider().stabilityLimit() / dynamics.highestFrequency();
          if (step >= limit) {
            found.add(
                new Warning(
                    Warning.Kind.STEP,
                    "step: "
                        + Numbers.brief(step)
                        + " is past the stability limit of "
                        + integrator.name()
                        + " on "
                        + dynamics.mesh().discretization().shape()
                        + " points. Take a step below "
                        + Numbers.significant(0.999 * limit, 3)
                        + ", or an integrator such as strang"));
          }
        });
    return found;
  }

  /** An exact solution that starts from other data is the solution of another problem. */
  private static Optional<Warning> mismatch(
      ReferenceChoice.Exact exact, Dynamics dynamics, State initial) {
    Norms norms = new Norms(dynamics);
    Norm norm = exact.hasVelocity() ? Norm.ENERGY : Norm.L2;
    double distance =
        norms.distance(initial, dynamics.mesh().sample(exact.fields(), initial.time())).in(norm);
    return distance <= 1e-9 * norms.size(initial).energy() + 1e-14
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Kind.REFERENCE,
                "reference.u and reference.ut do not match the initial data at the start, so every"
                    + " error includes that gap; check the formulas"));
  }
}

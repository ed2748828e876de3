package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.NormChoice;
import dev.breather.runner.problem.Observations;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.problem.Tolerance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Turns each choice of a config's values into a cell. Each key is checked even if another has
 * failed. Cells with equal problems hold one copy of the formulas.
 */
final class CellReader {
  private final Registry registry;
  private final Set<String> parametersRead;
  private final Set<String> notices;
  private final Map<List<Integer>, Problem> byPosition = new HashMap<>();
  private final Map<Problem, Problem> distinct = new HashMap<>();
  private final Map<ReferenceChoice, ReferenceChoice> exact = new HashMap<>();
  private final Map<Observations, Observations> observed = new HashMap<>();

  CellReader(Registry registry, Set<String> parametersRead, Set<String> notices) {
    this.registry = registry;
    this.parametersRead = parametersRead;
    this.notices = notices;
  }

  /** How many different problems and exact references the cells hold so far. */
  int copies() {
    return distinct.size() + exact.size();
  }

  Cell read(Choice choice) {
    Faults faults = choice.faults();
    ProblemReader problems = new ProblemReader(choice, registry, parametersRead);
    Parameters scope = problems.scope();
    SpaceReader spaces = new SpaceReader(choice, registry.spaces(), problems);
    MethodReader methods = new MethodReader(choice, scope, registry, notices);
    ReferenceReader references = new ReferenceReader(choice, problems, spaces, methods);

    Problem known = byPosition.get(choice.problemPosition());
    Supplier<Problem> problem = known == null ? faults.reading(problems::read) : () -> known;
    Supplier<Observations> observations =
        faults.reading(() -> new ObservationReader(choice, scope).read(problem));
    Supplier<Discretization> grid = faults.reading(() -> spaces.read(problem, observations));
    Supplier<Loaded<Integrator>> integrator = faults.reading(() -> methods.integrator(problem));
    choice.optional("integrator", value -> methods.able(value, integrator.get(), problem.get()));
    Supplier<Clock> clock = faults.reading(() -> methods.clock(integrator, problem));

    Optional<NormChoice> measure = faults.attempt(references::measure);
    Supplier<ReferenceChoice> reference =
        faults.reading(() -> references.read(measure, problem, grid));
    Supplier<OptionalDouble> interval = choice.interval("output.every", scope);
    Supplier<Optional<Tolerance>> tolerance = faults.reading(() -> methods.tolerance(observations));
    Map<String, Double> parameters = scope.all();

    Problem posed = shared(problem.get(), distinct);
    if (integrator.get().provider() instanceof Outside outside) {
      outside
          .result()
          .ifPresent(
              result ->
                  ReferenceReader.requireRates(
                      choice.require(Outside.PREFIX + outside.name(), ""), result, measure));
    }
    Cell cell =
        new Cell(
            choice.position(),
            parameters,
            posed,
            new Job(posed.until(clock.get().end()), grid.get(), integrator.get(), clock.get()),
            tolerance.get(),
            Faults.require(measure),
            reference.get() instanceof ReferenceChoice.Exact
                ? shared(reference.get(), exact)
                : reference.get(),
            interval.get(),
            shared(observations.get(), observed));
    byPosition.put(choice.problemPosition(), posed);
    return cell;
  }

  private static <T> T shared(T value, Map<T, T> earlier) {
    return earlier.computeIfAbsent(value, same -> same);
  }
}

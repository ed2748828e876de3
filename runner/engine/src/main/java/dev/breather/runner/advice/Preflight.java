package dev.breather.runner.advice;

import dev.breather.api.Integrator;
import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.analysis.EquationCheck;
import dev.breather.runner.analysis.FileMisfit;
import dev.breather.runner.analysis.ProblemAnalysis;
import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.Parallel;
import dev.breather.runner.log.Log;
import dev.breather.runner.log.Warning;
import dev.breather.runner.observe.Sampler;
import dev.breather.runner.observe.Spectrum;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.LatticeHint;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.problem.Tolerance;
import dev.breather.runner.problem.Transforms;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the faults that only show on the grid, before any result is touched or any time spent. */
public final class Preflight {
  private static final int EXAMINED = 3;
  private static final double MAX_MISS = 1e-2;
  private static final double ROUNDING = 1e-10;
  private static final int MAX_POINTS_RESAMPLED = 1 << 16;

  /** What the cells are for. */
  public enum Purpose {
    /** All problems are searched for errors and unstable steps, and a few for the dearer faults. */
    OBSERVING,
    /** Each is searched for everything, and so is its reference. */
    COMPARING
  }

  private final Experiment experiment;
  private final Environment environment;
  private final boolean comparing;
  private final Set<String> notes = new ConcurrentSkipListSet<>();

  public Preflight(Experiment experiment, Environment environment, Purpose purpose) {
    this.experiment = experiment;
    this.environment = environment;
    comparing = purpose == Purpose.COMPARING;
  }

  /**
   * Throws an {@link InputException} for what cannot run, and returns warnings for the rest. Each
   * kind is told for the first problem and grid that have it.
   */
  public List<Warning> check(int threads) {
    List<List<Cell>> groups =
        Groups.of(
            experiment.cells(),
            cell -> List.of(cell.posed(), cell.job().discretization().aliased()));
    Set<Integer> examined = new HashSet<>();
    for (int i = 0; i < EXAMINED; i++) {
      examined.add(i * (groups.size() - 1) / (EXAMINED - 1));
    }
    Map<Problem, Set<List<Integer>>> grids = new HashMap<>();
    experiment
        .cells()
        .forEach(
            cell ->
                grids
                    .computeIfAbsent(cell.posed(), key -> new HashSet<>())
                    .add(cell.job().discretization().points()));
    Set<Warning.Kind> told = new HashSet<>();
    List<Warning> warnings = new ArrayList<>();
    for (List<Warning> found :
        Parallel.map(
            IntStream.range(0, groups.size()).boxed().toList(),
            threads,
            i ->
                placed(
                    groups.get(i),
                    dynamics ->
                        comparing || examined.contains(i)
                            ? examine(
                                groups.get(i),
                                dynamics,
                                grids.getOrDefault(groups.get(i).get(0).posed(), Set.of()).size()
                                        > 1
                                    || groups
                                        .get(i)
                                        .get(0)
                                        .tolerance()
                                        .filter(Tolerance::anyGrid)
                                        .isPresent())
                            : glanceAt(groups.get(i), dynamics)))) {
      found.stream().filter(warning -> !told.contains(warning.kind())).forEach(warnings::add);
      found.forEach(warning -> told.add(warning.kind()));
    }
    notes.stream().limit(1).forEach(Log::note);
    CountAdvice.give(experiment);
    return warnings;
  }

  /** Names in each fault the swept values that these cells share. */
  private List<Warning> placed(List<Cell> cells, Function<Dynamics, List<Warning>> search) {
    Cell first = cells.get(0);
    String values =
        experiment.describe(
            first,
            i ->
                cells.stream()
                    .allMatch(cell -> cell.position().get(i).equals(first.position().get(i))));
    try {
      // A plugin that throws here throws again in its job, which reports it.
      return Failures.guard(
          () ->
              search
                  .apply(
                      environment.dynamics(
                          cells.stream().allMatch(Cell::leavesMassOpen)
                              ? first.unsplit()
                              : first.job().problem(),
                          first.job().discretization().aliased()))
                  .stream()
                  .map(
                      warning -> new Warning(warning.kind(), Advice.placed(values, warning.text())))
                  .toList(),
          failure -> List.of());
    } catch (InputException fault) {
      throw new InputException(Advice.placed(values, String.valueOf(fault.getMessage())));
    }
  }

  private List<Warning> glanceAt(List<Cell> cells, Dynamics dynamics) {
    requireRunnable(cells, dynamics);
    return stability(cells, dynamics);
  }

  /** Returns the initial state. */
  private State requireRunnable(List<Cell> cells, Dynamics dynamics) {
    cells.forEach(cell -> Sampler.check(cell, dynamics));
    requireAutonomy(cells, dynamics);
    State initial = dynamics.initial();
    if (dynamics.problem().norms().stream().anyMatch(Norm::isSobolev)) {
      // This refuses an index that overflows.
      new Norms(dynamics).size(initial);
    }
    if (cells.stream().anyMatch(cell -> cell.job().discretization().dealias())) {
      dynamics.mesh().interpolationTo(dynamics.mesh().grid());
    }
    if (!dynamics.model().hasPotential()) {
      cells.forEach(this::requireNoNeedOfPotential);
    }
    return initial;
  }

  private List<Warning> examine(List<Cell> cells, Dynamics dynamics, boolean gridsSwept) {
    Problem problem = dynamics.problem();
    Log.detail(dynamics.mesh()::engine);
    State initial = requireRunnable(cells, dynamics);
    Optional.of(LatticeHint.of(cells.get(0).job()))
        .filter(hint -> !hint.isEmpty())
        .ifPresent(
            hint -> notes.add("dispersion: the error in space takes the points as a grid" + hint));
    List<Warning> found = new ArrayList<>(stability(cells, dynamics));
    EquationCheck.check(problem, dynamics, initial).ifPresent(found::add);
    if (dynamics.massSquared() > 0) {
      MassAdvice mass = new MassAdvice(cells, dynamics, initial);
      mass.warning().ifPresent(found::add);
      mass.note().ifPresent(notes::add);
    }
    for (ReferenceChoice reference : cells.stream().map(Cell::reference).distinct().toList()) {
      if (comparing && reference instanceof ReferenceChoice.Exact exact) {
        dynamics.mesh().sample(exact.fields(), problem.end());
        mismatch(exact, dynamics, initial).ifPresent(found::add);
      }
    }
    if (dynamics.mesh().discretization().isLattice()) {
      return found;
    }
    if (problem.noise().isEmpty()) {
      misfit(dynamics, initial, gridsSwept).ifPresent(found::add);
    } else {
      // Random data meets the boundary conditions, and is meant to be rough.
      Dynamics smooth =
          environment.dynamics(problem.withoutNoise(), dynamics.mesh().discretization());
      misfit(smooth, smooth.initial(), gridsSwept).ifPresent(found::add);
    }
    return found;
  }

  /** How the data fails to suit the boundary conditions or the grid. Overwrites the state. */
  private Optional<Warning> misfit(Dynamics dynamics, State initial, boolean gridsSwept) {
    Problem problem = dynamics.problem();
    Optional<Warning> misfit =
        problem.initial() instanceof Formulas fields
            ? BoundaryAdvice.check(problem, fields, initial, dynamics.mesh())
            : FileMisfit.of(problem, dynamics.mesh().discretization())
                .filter(FileMisfit::notable)
                .map(file -> new Warning(Warning.Kind.BOUNDARY, file.text()));
    // Coarse grids are the very point of a sweep over points, and a search for them starts from
    // one.
    return misfit.or(() -> gridsSwept ? Optional.empty() : coarseness(problem, dynamics, initial));
  }

  private Optional<Warning> coarseness(Problem problem, Dynamics dynamics, State initial) {
    boolean between =
        problem.initial() instanceof Formulas fields
            && variesBetweenPoints(problem, fields, dynamics.mesh(), initial);
    double tail = new Spectrum(dynamics).tail(initial);
    if (!between && !(tail > Spectrum.MAX_TAIL)) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Kind.GRID,
            Advice.tooFew(
                    dynamics.mesh().discretization(),
                    "the initial data",
                    tail > Spectrum.MAX_TAIL
                        ? Advice.held(tail)
                        : "it varies between the grid points")
                + (problem.initial() instanceof Formulas
                    ? ""
                    : ", and check that initial.file meets the boundary conditions; a single kink"
                        + " needs 'space: cosine'")));
  }

  /**
   * Data can alias so that its tail looks clean, as cos 8x does on 8 points. Other points show it.
   */
  private boolean variesBetweenPoints(
      Problem problem, Formulas formulas, Mesh mesh, State initial) {
    if (mesh.grid().size() > MAX_POINTS_RESAMPLED) {
      return false;
    }
    try {
      Dynamics other =
          environment.dynamics(problem, Transforms.fastAbove(mesh.discretization().scaled(1.3)));
      State between = other.mesh().sample(formulas, problem.start());
      Norms norms = new Norms(other);
      return norms.distance(between, mesh.interpolate(initial, other.mesh())).natural()
          > MAX_MISS * norms.motion(between).natural()
              + ROUNDING * norms.size(between).natural()
              + ROUNDING * mesh.lift().size(problem.start(), problem.end());
    } catch (InputException notPossibleHere) {
      return false;
    }
  }

  private void requireNoNeedOfPotential(Cell cell) {
    Map<String, Loaded<Integrator>> methods = new LinkedHashMap<>();
    methods.put("integrator", cell.job().integrator());
    if (comparing && cell.reference() instanceof ReferenceChoice.Computed computed) {
      computed.integrator().ifPresent(method -> methods.put("reference.integrator", method));
    }
    Problem problem = cell.job().problem();
    methods.forEach(
        (key, method) -> {
          if (method.provider().needsPotential()) {
            throw new InputException(
                "%s: '%s' needs a potential, and the equation '%s' has none; %schoose another method"
                    .formatted(
                        key,
                        method.name(),
                        problem.equation().name(),
                        problem.definition().containsKey("potential")
                            ? "add the key potential, or "
                            : ""));
          }
        });
  }

  private static void requireAutonomy(List<Cell> cells, Dynamics dynamics) {
    for (Cell cell : cells) {
      Loaded<Integrator> integrator = cell.job().integrator();
      if (integrator.provider().needsAutonomousForce() && !dynamics.model().isAutonomous()) {
        throw new InputException(
            "integrator: '%s' needs a force that does not depend on t, and that of '%s' may; take an integrator such as strang, or let a plugin's model declare isAutonomous()"
                .formatted(integrator.name(), cell.job().problem().equation().name()));
      }
    }
  }

  private List<Warning> stability(List<Cell> cells, Dynamics dynamics) {
    List<Warning> found = new ArrayList<>();
    for (List<Cell> sharing : Groups.of(cells, cell -> cell.job().integrator())) {
      Loaded<Integrator> integrator = sharing.get(0).job().integrator();
      double step =
          sharing.stream().mapToDouble(cell -> cell.job().clock().step()).max().orElseThrow();
      double limit =
          sharing.get(0).tolerance().isEmpty()
              ? ProblemAnalysis.of(sharing.get(0).job(), environment)
                  .stepLimit(sharing.get(0).job())
              : Double.POSITIVE_INFINITY;
      if (step >= limit) {
        found.add(
            new Warning(
                Warning.Kind.STEP,
                "step: %s is past the stability limit of %s on %s points. Take a step below %s, or %s"
                    .formatted(
                        Numbers.brief(step),
                        integrator.name(),
                        dynamics.mesh().discretization().shape(),
                        Numbers.significant(0.999 * limit, 3),
                        Double.isFinite(integrator.provider().stabilityLimit())
                            ? "an integrator such as strang"
                            : "a tolerance: the kick holds derivatives or a wall's damping, so"
                                + " steps must resolve the highest frequency")));
      }
    }
    return found;
  }

  /** An exact solution that starts from other data is the solution of another problem. */
  private static Optional<Warning> mismatch(
      ReferenceChoice.Exact exact, Dynamics dynamics, State initial) {
    Norms norms = new Norms(dynamics);
    Norm norm = exact.hasVelocity() ? Norm.RELATIVE : Norm.L2;
    double distance =
        norms.distance(initial, dynamics.mesh().sample(exact.fields(), initial.time())).in(norm);
    // Data that is 0 has the rounding of the solution that grows from it.
    double later =
        norms
            .size(
                dynamics
                    .mesh()
                    .sample(exact.fields(), initial.time() + dynamics.problem().span() / Math.E))
            .natural();
    return distance <= 1e-9 * norms.size(initial).natural() + 1e-14 * later
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Kind.REFERENCE,
                "reference."
                    + String.join(" and reference.", Field.names(initial.fields()))
                    + " do not match the initial data at the start, so every error includes that"
                    + " gap; check the formulas"));
  }
}

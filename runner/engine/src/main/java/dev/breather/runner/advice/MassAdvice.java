package dev.breather.runner.advice;

import dev.breather.api.Integrator;
import dev.breather.runner.analysis.Vacuum;
import dev.breather.runner.log.Warning;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.RestTrial;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Warns of a mass that moves a resting field or holds back a running one, and notes one that looks
 * like a misunderstanding.
 */
final class MassAdvice {
  /** A mass² this far above the force's own slope is not a rounded spelling of it. */
  private static final double MAX_EXCESS = 1.1;

  private final Dynamics dynamics;
  private final Vacuum vacuum;
  private final List<Cell> cells;

  /** For cells that share a problem and a grid, with a mass above 0. */
  MassAdvice(List<Cell> cells, Dynamics dynamics, State initial) {
    this.cells = cells;
    this.dynamics = dynamics;
    vacuum = new Vacuum(cells.get(0).job().problem(), dynamics, initial);
  }

  /** People give a mass to get the term mass²·u. */
  Optional<String> note() {
    if (!cells.get(0).job().problem().statesMass()
        || dynamics.massSquared() <= MAX_EXCESS * vacuum.stiffness()) {
      return Optional.empty();
    }
    return Optional.of(
        "mass: %s adds no term to the equation, whose force has no term %s*u; it changes only the splitting. For such a term, write it in the force of 'equation: custom'"
            .formatted(
                Numbers.brief(Math.sqrt(dynamics.massSquared())),
                Numbers.brief(dynamics.massSquared())));
  }

  Optional<Warning> warning() {
    OptionalDouble value = vacuum.restingValue();
    if ((value.isEmpty() && !vacuum.isLeftBehind()) || dynamics.leastMassSquared() > 0) {
      return Optional.empty();
    }
    double mass = Math.sqrt(dynamics.massSquared());
    List<Cell> fixed = cells.stream().filter(cell -> cell.tolerance().isEmpty()).toList();
    List<String> moving = new ArrayList<>();
    for (List<Cell> sharing : Groups.of(fixed, cell -> cell.job().integrator())) {
      Loaded<Integrator> integrator = sharing.get(0).job().integrator();
      double step =
          sharing.stream().mapToDouble(cell -> cell.job().clock().step()).max().orElseThrow();
      double angle = step * dynamics.clockRate() * mass;
      if (Failures.guard(
          () -> RestTrial.moves(integrator.provider(), angle, dynamics.problem().damping()),
          failure -> false)) {
        moving.add(integrator.name());
      }
    }
    if (moving.isEmpty()) {
      return Optional.empty();
    }
    String methods = String.join(", ", moving) + (moving.size() == 1 ? " does" : " do");
    String fault =
        value.isPresent()
            ? "rests near u = %s, a vacuum that %s not keep with mass %s, so it shakes and kinks can drift"
                .formatted(
                    Numbers.significant(value.getAsDouble(), 3), methods, Numbers.brief(mass))
            : "runs on as a phase does, which %s not follow with mass %s, since the error grows with u"
                .formatted(methods, Numbers.brief(mass));
    return Optional.of(
        new Warning(
            Warning.Kind.SPLITTING,
            "mass: the field "
                + fault
                + ". Set 'mass: 0', which changes the splitting and not the equation"));
  }
}

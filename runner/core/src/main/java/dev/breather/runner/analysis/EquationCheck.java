package dev.breather.runner.analysis;

import dev.breather.api.Damping;
import dev.breather.api.Model;
import dev.breather.runner.error.InputException;
import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Medium;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Term;
import dev.breather.runner.simulation.Dynamics;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.Profile;
import dev.breather.runner.simulation.State;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Tries an equation's force and potential around the initial data. A fault is an error where the
 * config gives the term and so can mend it, and otherwise a warning.
 */
public final class EquationCheck {
  /** The part of the potential energy from which its rounding deserves a warning. */
  private static final double MAX_ROUNDING = 1e-5;

  /** Small data may grow, so the potential is tried up to where the force bends by this share. */
  private static final double BENT = 0.1;

  private static final int MAX_DOUBLINGS = 40;

  private EquationCheck() {}

  public static Optional<Warning> check(Problem problem, Dynamics dynamics, State initial) {
    requireFiniteDamping(problem, dynamics.mesh());
    Optional<Warning> fault = undefined(problem, dynamics, initial.values());
    return fault.isPresent() || !dynamics.ownModel().hasPotential()
        ? fault
        : mismatch(problem, dynamics, initial);
  }

  private static Optional<Warning> undefined(Problem problem, Dynamics dynamics, double[] u) {
    Model model = dynamics.ownModel();
    double[] values = u.clone();
    model.force(values, 0, values.length, problem.start());
    Optional<Warning> fault = finite("force", values, problem, dynamics.mesh(), u);
    if (fault.isPresent() || !model.hasPotential()) {
      return fault;
    }
    System.arraycopy(u, 0, values, 0, u.length);
    model.potential(values, 0, values.length, problem.start());
    return finite("potential", values, problem, dynamics.mesh(), u);
  }

  private static Optional<Warning> mismatch(Problem problem, Dynamics dynamics, State initial) {
    Probe probe = new Probe(dynamics, initial.values());
    double[] u = probe.pick(initial.values());
    double amplitude = NaturalScales.of(dynamics, initial).reach();
    double own = amplitude / 2;

    double[] reaches =
        DoubleStream.of(own, bending(probe, u[0], own, problem.start())).distinct().toArray();
    Random random = new Random(1);
    double rounding = 0;
    for (double reach : reaches) {
      for (double fraction : new double[] {0, 0.37, 0.81}) {
        double t = problem.start() + fraction * problem.span();
        double[] near =
            Arrays.stream(u).map(value -> value + reach * (2 * random.nextDouble() - 1)).toArray();
        if (problem.fields().size() > 1) {
          // A field that starts at 0 would hide the terms that couple it to the others.
          probe.surround(
              Arrays.stream(initial.values())
                  .map(value -> value + reach * (2 * random.nextDouble() - 1))
                  .toArray());
        }
        PotentialCheck worst = PotentialCheck.worst(probe, near, reach, t);
        if (worst.deviation() > PotentialCheck.TOLERANCE) {
          int index = probe.point(worst.entry());
          return report(
              "potential",
              problem,
              " has a derivative in "
                  + fieldName(problem, dynamics.mesh(), index)
                  + " that is not the force, as at "
                  + describe(problem, dynamics.mesh(), index, near[worst.entry()])
                  + ", t = "
                  + Numbers.brief(t)
                  + "; mend one, or leave the potential out");
        }
        rounding = reach == own ? Math.max(rounding, worst.rounding()) : rounding;
      }
    }
    return rounding > MAX_ROUNDING
        ? Optional.of(
            new Warning(
                Warning.Kind.EQUATION,
                subject("potential", problem)
                    + " loses its digits to rounding on data of size "
                    + Numbers.significant(amplitude, 2)
                    + ", which spoils the energy but not the solution. Write it so that no large"
                    + " terms cancel, as 2*sin(u/2)^2 for 1 - cos(u)"))
        : Optional.empty();
  }

  /** The first doubling of a way from u over which the force is not linear. */
  private static double bending(Probe probe, double u, double least, double t) {
    DoubleUnaryOperator rise = way -> probe.force(0, u + way, t) - probe.force(0, u, t);
    return DoubleStream.iterate(least, way -> 2 * way)
        .limit(MAX_DOUBLINGS)
        .filter(
            way ->
                !(Math.abs(rise.applyAsDouble(2 * way) - 2 * rise.applyAsDouble(way))
                    <= BENT * Math.abs(rise.applyAsDouble(way))))
        .findFirst()
        .orElse(Math.scalb(least, MAX_DOUBLINGS / 2));
  }

  private static void requireFiniteDamping(Problem problem, Mesh mesh) {
    for (Medium medium : problem.media()) {
      if (medium.dampingKind() != Damping.VARYING) {
        continue;
      }
      Profile profile = new Profile(medium.damping(), mesh);
      for (double t :
          new double[] {problem.start(), problem.start() + problem.span() / 2, problem.end()}) {
        double[] values = profile.at(t);
        for (int j = 0; j < values.length; j++) {
          if (!Double.isFinite(values[j])) {
            throw new InputException(
                medium.damping().cite("damping")
                    + " is not finite at "
                    + mesh.describe(j)
                    + ", t = "
                    + Numbers.brief(t)
                    + "; change it, or choose a domain, a start and an end that leave that place"
                    + " out");
          }
        }
      }
    }
  }

  private static String fieldName(Problem problem, Mesh mesh, int index) {
    return Field.names(problem.fields()).get(index / mesh.grid().size());
  }

  private static String describe(Problem problem, Mesh mesh, int index, double value) {
    return fieldName(problem, mesh, index)
        + " = "
        + Numbers.brief(value)
        + ", "
        + mesh.describe(index % mesh.grid().size());
  }

  private static Optional<Warning> finite(
      String key, double[] values, Problem problem, Mesh mesh, double[] u) {
    for (int j = 0; j < values.length; j++) {
      if (!Double.isFinite(values[j])) {
        String ofField = key + "." + fieldName(problem, mesh, j);
        return report(
            problem.definition().containsKey(ofField) ? ofField : key,
            problem,
            " is not finite at "
                + describe(problem, mesh, j, u[j])
                + ", t = "
                + Numbers.brief(problem.start())
                + "; it must be finite on the initial data"
                + (Double.isNaN(values[j]) && u[j] == 0
                    ? ". Where it has a limit at 0, add something tiny, as in u*log(u^2 + 1e-300)"
                    : ""));
      }
    }
    return Optional.empty();
  }

  private static Optional<Warning> report(String key, Problem problem, String fault) {
    if (problem.definition().containsKey(key)) {
      throw new InputException(subject(key, problem) + fault);
    }
    return Optional.of(new Warning(Warning.Kind.EQUATION, subject(key, problem) + fault));
  }

  private static String subject(String key, Problem problem) {
    Term term = problem.definition().get(key);
    return term != null
        ? term.citation()
        : "equation: the " + key + " of '" + problem.equation().name() + "'";
  }
}

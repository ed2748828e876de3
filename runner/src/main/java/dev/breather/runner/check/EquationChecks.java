package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.distance;
import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.runner.error.InputException;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.PotentialCheck;
import dev.breather.runner.simulation.Probe;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/** The contract of {@link Model}, at the default parameters and at others. */
final class EquationChecks {
  private static final int POINTS = 64;
  private static final double TIME = 0.7;

  private final Loaded<Equation> loaded;
  private final Environment environment;
  private final double[] u = new Random(1).doubles(POINTS, -3, 3).toArray();

  EquationChecks(Loaded<Equation> loaded, Environment environment) {
    this.loaded = loaded;
    this.environment = environment;
  }

  void addTo(Checklist list) {
    list.run("force against potential", () -> forEachModel(this::potential));
    list.run("force on part of an array", () -> forEachModel(this::ranges));
    list.run("frequencies", () -> forEachModel(EquationChecks::frequencies));
  }

  /** Defaults such as 1 hide a misplaced parameter, so other values are tried too. */
  private String forEachModel(Function<Model, String> check) {
    String found = check.apply(model(value -> value));
    Model other;
    try {
      other = model(value -> 0.6 * value + 0.07);
    } catch (InputException refused) {
      return found + " at the default parameters; it refuses others";
    }
    return check.apply(other);
  }

  private Model model(DoubleUnaryOperator change) {
    Map<String, Double> parameters = new HashMap<>();
    for (Parameter parameter : loaded.provider().parameters()) {
      parameters.put(parameter.name(), change.applyAsDouble(parameter.defaultValue().orElse(0.5)));
    }
    return environment
        .dynamics(
            TrialEquation.problem(loaded, parameters, "0", "0", 0, 1),
            TrialEquation.discretization(environment, POINTS))
        .model();
  }

  private String potential(Model model) {
    if (!model.hasPotential()) {
      return "no potential, so results will carry no energy";
    }
    return within(
        PotentialCheck.worst(new Probe(model, POINTS), u, 1, TIME).deviation(),
        PotentialCheck.TOLERANCE,
        "the slope of potential must be frequencySquared(0) u - force");
  }

  private String ranges(Model model) {
    double[] whole = u.clone();
    model.force(whole, 0, POINTS, TIME);
    double[] part = u.clone();
    model.force(part, 5, 38, TIME);
    double[] expected = u.clone();
    System.arraycopy(whole, 5, expected, 5, 33);
    String found =
        within(
            distance(part, expected),
            1e-13,
            "force must replace exactly the values from 'from' up to 'to'");
    if (model.isHomogeneous()) {
      double[] moved = Arrays.copyOfRange(u, 7, POINTS);
      model.force(moved, 0, moved.length, TIME);
      within(
          distance(moved, Arrays.copyOfRange(whole, 7, POINTS)),
          1e-13,
          "force depends on the index, but isHomogeneous() says not");
    }
    return found;
  }

  private static String frequencies(Model model) {
    require(
        DoubleStream.of(0, 1e-3, 1, 1e6)
            .map(model::frequencySquared)
            .allMatch(squared -> squared >= 0 && Double.isFinite(squared)),
        "frequencySquared must be finite and 0 or more; a negative part belongs in the force");
    return "real";
  }
}

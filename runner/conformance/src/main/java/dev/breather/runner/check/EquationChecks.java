package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.distance;
import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.CoupledModel;
import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Parameter;
import dev.breather.runner.analysis.PotentialCheck;
import dev.breather.runner.analysis.Probe;
import dev.breather.runner.error.InputException;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The contract of {@link Model}, at the default parameters and at others. */
final class EquationChecks {
  private static final int POINTS = 64;
  private static final double TIME = 0.7;
  private static final double SLOPE_TOLERANCE = 1e-6;

  private final Loaded<Equation> loaded;
  private final Environment environment;

  EquationChecks(Loaded<Equation> loaded, Environment environment) {
    this.loaded = loaded;
    this.environment = environment;
  }

  void addTo(Checklist list) {
    list.run("force against potential", () -> forEachModel(this::potential));
    list.run("force on part of an array", () -> forEachModel(this::ranges));
    list.run("frequencies", () -> forEachModel(EquationChecks::frequencies));
    list.run("derivative against force", () -> forEachModel(this::derivative));
    list.run("dependence on time", () -> forEachModel(this::autonomy));
  }

  /** Defaults such as 1 hide a misplaced parameter, so other values are tried too. */
  private String forEachModel(Function<TrialModel, String> check) {
    String found = check.apply(model(value -> value));
    TrialModel other;
    try {
      other = model(value -> 0.6 * value + 0.07);
    } catch (InputException refused) {
      return found + " at the default parameters; it refuses others";
    }
    return check.apply(other);
  }

  private TrialModel model(DoubleUnaryOperator change) {
    Map<String, Double> parameters = new HashMap<>();
    for (Parameter parameter : loaded.provider().parameters()) {
      parameters.put(parameter.name(), change.applyAsDouble(parameter.defaultValue().orElse(0.5)));
    }
    Map<String, Formula> zeros = new LinkedHashMap<>();
    List<Field> fields = loaded.provider().fields().stream().map(Field::new).toList();
    Field.names(fields).forEach(name -> zeros.put(name, Formula.of(0)));
    require(
        !fields.isEmpty() && zeros.size() == 2 * fields.size(),
        "fields() must give one name or more, and none twice or with a t added to another");
    Formulas data = new Formulas("trial", fields, zeros);
    Problem problem = new Problem(loaded, Map.of(), parameters, TrialEquation.DOMAIN, data, 0, 1);
    return new TrialModel(
        environment.dynamics(problem, TrialEquation.discretization(environment, POINTS)));
  }

  /** New values for all fields, which are the same at each call. */
  private static double[] values(TrialModel model) {
    return new Random(1).doubles((long) model.fields() * POINTS, -3, 3).toArray();
  }

  private String potential(TrialModel model) {
    if (!model.model().hasPotential()) {
      return "no potential, so results will carry no energy";
    }
    double[] u = values(model);
    if (model.model() instanceof CoupledModel coupled) {
      double[][] parts = model.split(u);
      coupled.potential(parts, new double[POINTS], 0, POINTS, TIME);
      require(Arrays.deepEquals(parts, model.split(u)), "potential must leave u as it is");
    }
    Probe probe = new Probe(model.dynamics(), u);
    return within(
        PotentialCheck.worst(probe, probe.pick(u), 1, TIME).deviation(),
        PotentialCheck.TOLERANCE,
        "the slope of potential must be frequencySquared(0) u - force");
  }

  private String ranges(TrialModel model) {
    double[] u = values(model);
    double[] whole = u.clone();
    model.force(whole, 0, POINTS, TIME);
    double[] part = u.clone();
    model.force(part, 5, 38, TIME);
    double[] expected = model.splice(u, whole, 5, 38);
    String found =
        within(
            distance(part, expected),
            1e-13,
            "force must replace exactly the values from 'from' up to 'to'");
    if (model.model().isHomogeneous()) {
      double[] moved = model.skip(u, 7);
      model.force(moved, 0, POINTS - 7, TIME);
      within(
          distance(moved, model.skip(whole, 7)),
          1e-13,
          "force depends on the index, but isHomogeneous() says not");
    }
    return found;
  }

  /** Each field has a direction of its own, or a derivative could confuse them unnoticed. */
  private static double direction(int entry) {
    int field = entry / POINTS;
    return Math.pow(-0.8, field);
  }

  private static double[] force(TrialModel model, double shift, double t) {
    double[] g = values(model);
    Arrays.setAll(g, j -> g[j] + shift * direction(j));
    model.force(g, 0, POINTS, t);
    return g;
  }

  private String derivative(TrialModel model) {
    if (!model.model().hasDerivative()) {
      return "none given, so a derivative costs two forces";
    }
    within(slopeError(model, 0.7, 0), SLOPE_TOLERANCE, "derivative must give v dg/du for dt = 0");
    String found =
        within(
            Math.max(slopeError(model, 0, 1.3), slopeError(model, -0.6, 0.8)),
            SLOPE_TOLERANCE,
            "derivative must add dt dg/dt");
    double[] u = values(model);
    double[] at = u.clone();
    double[] whole = new Random(2).doubles(u.length).toArray();
    double[] part = whole.clone();
    double[] before = whole.clone();
    model.derivative(at, whole, 0, POINTS, TIME, 1);
    require(Arrays.equals(at, u), "derivative must leave u as it is");
    model.derivative(at, part, 5, 38, TIME, 1);
    within(
        change(model.splice(before, whole, 5, 38), part),
        1e-13,
        "derivative must replace exactly the values from 'from' up to 'to'");
    return found;
  }

  /** Each point takes the best of several differences, since the force's scales are unknown. */
  private double slopeError(TrialModel model, double du, double dt) {
    double[] given = new double[model.fields() * POINTS];
    Arrays.setAll(given, j -> du * direction(j));
    model.derivative(values(model), given, 0, POINTS, TIME, dt);
    double[] g = force(model, 0, TIME);
    double[] best = new double[g.length];
    Arrays.setAll(best, j -> Double.isFinite(g[j]) ? Double.POSITIVE_INFINITY : 0);
    for (double h = 1e-3; h > 1e-10; h /= 10) {
      double[] above = force(model, h * du, TIME + h * dt);
      double[] below = force(model, -h * du, TIME - h * dt);
      for (int j = 0; j < g.length; j++) {
        double slope = (above[j] - below[j]) / (2 * h);
        double scale = Math.abs(slope) + Math.abs(g[j]) + 1e-9;
        double error = Math.abs(given[j] - slope) / scale;
        best[j] = error < best[j] ? error : best[j];
      }
    }
    return Arrays.stream(best).max().orElseThrow();
  }

  private String autonomy(TrialModel model) {
    if (!model.model().isAutonomous()) {
      return "none ruled out, so the force is searched for pulses before a run";
    }
    double[] first = force(model, 0, 0);
    for (double t = 1e-3; t < 1e6; t *= 1.005) {
      double moved =
          Math.max(change(first, force(model, 0, t)), change(first, force(model, 0, -t)));
      if (!(moved <= 1e-13)) {
        within(
            moved,
            1e-13,
            "the force changes by |t| = "
                + Numbers.significant(t, 2)
                + ", but isAutonomous() says not");
      }
    }
    return "none, as declared";
  }

  /** The largest relative difference. A value that is undefined in both has not changed. */
  private static double change(double[] a, double[] b) {
    double worst = 0;
    for (int j = 0; j < a.length; j++) {
      if (Double.compare(a[j], b[j]) != 0) {
        worst = Math.max(worst, Math.abs(a[j] - b[j]) / (1 + Math.abs(a[j])));
      }
    }
    return worst;
  }

  private static String frequencies(TrialModel model) {
    require(
        DoubleStream.of(0, 1e-3, 1, 1e6)
            .flatMap(
                eigenvalue ->
                    IntStream.range(0, model.fields())
                        .mapToDouble(field -> model.frequencySquared(field, eigenvalue)))
            .allMatch(squared -> squared >= 0 && Double.isFinite(squared)),
        "frequencySquared must be finite and 0 or more; a negative part belongs in the force");
    return "real";
  }
}

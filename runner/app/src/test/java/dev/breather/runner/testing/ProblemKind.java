package dev.breather.runner.testing;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** A small problem of each kind beyond the plain one, with its exact solution. */
public enum ProblemKind {
  CONSTANT_DAMPING("force: u; damping: 0.2", "u: exp(-t/10)*cos(x)*cos(sqrt(1.99)*t)"),
  VARYING_DAMPING("force: u; damping: 2/(1 + t)", "u: cos(x)*cos(sqrt(2)*t)/(1 + t)"),
  SPEED("force: u; speed: 2", "u: cos(x - sqrt(5)*t)"),
  DISPERSION("force: u; dispersion: k^2 + k^4", "u: cos(x - sqrt(3)*t)"),
  POTENTIAL_ALONE("potential: u^2", "u: cos(x - sqrt(3)*t)"),
  JUMP("force: 0; boundary.x.jump: 2*pi", "u: x + cos(x - t)"),
  MOVING_WALLS(
      "force: u; domain: (0, 2); boundary.x.lower: u = cos(sqrt(2)*t); boundary.x.upper: ux ="
          + " -sin(2 - sqrt(2)*t)",
      "u: cos(x - sqrt(2)*t)"),
  ROBIN(
      "force: u; domain: (0, 2); boundary.x.lower: ux + u/2 = 0; boundary.x.upper: ux + u/2 = 0",
      "u: exp(-x/2)*cos(1 + sqrt(0.75)*t)"),
  SPACE_FOR_EACH_AXIS(
      "force: u; domain: (0, 2*pi) x (0, pi); space: fourier x sine; points: 8x6",
      "u: sin(y)*cos(x - sqrt(3)*t)"),
  WALLS_IN_3D(
      "force: 0; domain: (0, 2*pi) x (0, pi) x (0, 1); space: fourier x cosine x legendre; points:"
          + " 4x4x12; boundary.z.lower: u = 1; boundary.z.upper: u = 3",
      "u: 1 + 2*z + cos(x)*cos(y)*sin(pi*z)*cos(1 + sqrt(2 + pi^2)*t)"),
  TYPED(
      "equation: u_tt - u_xxtt - 2*u_xx - 0.4*u_xxt + u*u_x ="
          + " exp(-t/5)*sin(2*x)*cos(sqrt(0.99)*t)^2/(-2)",
      "u: exp(-t/10)*cos(x)*cos(sqrt(0.99)*t)"),
  BALL("force: u; space: radial-3d", "u: sin(2*r)/r*cos(sqrt(5)*t)"),
  TWO_FIELDS(
      "fields: a b; potential: (a^2 + a*b + b^2)/2",
      "a: cos(x - sqrt(2.5)*t) + sin(x - sqrt(1.5)*t); b: cos(x - sqrt(2.5)*t) - sin(x -"
          + " sqrt(1.5)*t)"),
  UNLIKE_FIELDS(
      "fields: a b; force.a: 0; force.b: b; boundary.a.x.jump: 2*pi; speed.a: 2; damping.b: 0.2",
      "a: x + cos(x - 2*t); b: exp(-t/10)*cos(x)*cos(sqrt(1.99)*t)");

  private final Map<String, String> keys =
      pairs("equation: custom; domain: (0, 2*pi); points: 16; end: 1");
  private final Map<String, String> solution;

  ProblemKind(String given, String solution) {
    keys.putAll(pairs(given));
    this.solution = pairs(solution);
  }

  private static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : text.split("; ", -1)) {
      pairs.put(pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 2));
    }
    return pairs;
  }

  /** The config without initial data, a step or a method. */
  public String yaml() {
    StringBuilder yaml = new StringBuilder();
    keys.forEach((key, value) -> yaml.append(key + ": " + value + "\n"));
    return yaml.toString();
  }

  public List<String> fields() {
    return List.copyOf(solution.keySet());
  }

  /** The solution as the keys of "initial" or "reference". */
  public String solutionAs(String section) {
    StringBuilder yaml = new StringBuilder();
    solution.forEach(
        (name, text) -> {
          yaml.append("%s.%s: %s\n".formatted(section, name, text));
          yaml.append("%s.%st: %s\n".formatted(section, name, rate(text)));
        });
    return yaml.toString();
  }

  /** A central difference of order 6, which is good to about 1e-12 here. */
  private static String rate(String text) {
    StringJoiner sum = new StringJoiner(" + ", "(", ")/(60*0.004)");
    int[] weights = {-1, 9, -45, 0, 45, -9, 1};
    for (int i = 0; i < weights.length; i++) {
      sum.add(
          "(%s)*(%s)"
              .formatted(weights[i], text.replaceAll("\\bt\\b", "(t + (" + (i - 3) + ")*0.004)")));
    }
    return sum.toString();
  }

  /** The largest distance of a field's values from the solution. */
  public double error(String field, List<double[]> coordinates, double time, double[] values) {
    List<Variable> axes = Variable.axes(coordinates.size());
    Formula exact =
        Formula.parse(
            Objects.requireNonNull(solution.get(field)).replaceAll("\\br\\b", "x"),
            Scope.of(Map.of()),
            Stream.concat(axes.stream(), Stream.of(Variable.T)).toList());
    Point point = new Point();
    point.set(Variable.T, time);
    double error = 0;
    for (int j = 0; j < values.length; j++) {
      int rest = j;
      for (int axis = axes.size() - 1; axis >= 0; axis--) {
        point.set(axes.get(axis), coordinates.get(axis)[rest % coordinates.get(axis).length]);
        rest /= coordinates.get(axis).length;
      }
      error = Math.max(error, Math.abs(values[j] - exact.evaluate(point)));
    }
    return error;
  }
}

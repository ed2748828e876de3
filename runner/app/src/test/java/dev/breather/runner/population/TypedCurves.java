package dev.breather.runner.population;

import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** The kinds of {@link KnownCurves} whose equation is typed. */
final class TypedCurves {
  private TypedCurves() {}

  /** One mode under inertia, surface loss, a speed that varies in time, or a nonlocal tension. */
  static Curve typed(KnownCurves problem) {
    int k = problem.random.nextInt(1, 4);
    double a = problem.between(0.05, 0.3);
    double s = k * k;
    int kind = problem.random.nextInt(4);
    problem.end = problem.between(8, 20);
    problem.doubt = 1e-11;
    problem.put(
        "equation",
        List.of(
                "u_tt - A*u_xxtt + u_t/9 - u_xx = 0",
                "u_tt - u_xx - A*u_xxt/9 + u = 0",
                "u_tt = (1 + A*sin(t))*u_xx",
                "u_tt + A*mean(u_t^2)*u_t = (1 + A*mean(u_x^2))*u_xx")
            .get(kind),
        "parameters.A",
        a,
        "initial.u",
        "cos(" + k + "*x)",
        "observe.f",
        "at(u, 0)");
    problem.tolerance();
    return Curve.ofMotion(
        (t, u, ut) ->
            switch (kind) {
              case 0 -> -(ut / 9 + s * u) / (1 + a * s);
              case 1 -> -(s + 1) * u - a * s * ut / 9;
              case 2 -> -(1 + a * Math.sin(t)) * s * u;
              default -> -a * ut * ut * ut / 2 - (1 + a * s * u * u / 2) * s * u;
            },
        1,
        0,
        problem.end,
        k + 1);
  }

  /** A wave in a disc, a ball or a lattice, or one that leaves through a wall. */
  static Curve shaped(KnownCurves problem) {
    int kind = problem.random.nextInt(4);
    double r = problem.between(0.2, 1.5);
    problem.end = problem.between(4, 7);
    problem.doubt = 1e-12;
    problem.put("equation", "u_tt = Lap u", "tolerance", Math.pow(10, problem.between(-6, -3)));
    DoubleUnaryOperator shell = s -> s * Math.exp(-s * s);
    switch (kind) {
      case 0 ->
          problem.put(
              "space",
              "radial-2d",
              "domain",
              "(0, 1)",
              "initial.u",
              "j0(2.404825557695773*r)",
              "observe.f",
              "at(u, 0)");
      case 1 ->
          problem.put(
              "space",
              "radial-3d",
              "domain",
              "(0, 14)",
              "points",
              "auto",
              "initial.u",
              "exp(-r^2)",
              "observe.f",
              "at(u, " + r + ")");
      case 2 ->
          problem.put(
              "space",
              "lattice",
              "domain",
              "(0, 8)",
              "initial.u",
              "cos(pi*x/2)",
              "observe.f",
              "at(u, 4)");
      default ->
          problem.put(
              "domain",
              "(-6, 6)",
              "points",
              64,
              "boundary.x.lower",
              "outgoing",
              "boundary.x.upper",
              "outgoing",
              "initial.u",
              "exp(-x^2)",
              "observe.f",
              "at(u, " + 3 * r + ")");
    }
    return new Curve(
        t ->
            switch (kind) {
              case 0 -> Math.cos(2.404825557695773 * t);
              case 1 -> (shell.applyAsDouble(r - t) + shell.applyAsDouble(r + t)) / (2 * r);
              case 2 -> Math.cos(Math.sqrt(2) * t);
              default ->
                  (Math.exp(-Math.pow(3 * r - t, 2)) + Math.exp(-Math.pow(3 * r + t, 2))) / 2;
            },
        4);
  }
}

package dev.breather.runner.population;

import java.util.List;

/** Autonomous nonlinear equations with smooth solutions. */
final class NonlinearWaves {
  static final List<Family> FAMILIES =
      List.of(
          new Family("elliptic", 2, p -> elliptic(p, p.spread(0.5, 3), 40)),
          new Family("short-wave", 2, p -> elliptic(p, p.spread(6, 60), 20)),
          new Family("breather", 1, NonlinearWaves::breather),
          new Family("kink", 1, NonlinearWaves::kink),
          new Family("weak", 2, p -> modes(p, p.spread(0.01, 0.3), 40)),
          new Family("strong", 2, p -> modes(p, p.spread(0.7, 2.5), 6)),
          new Family("manufactured", 2, NonlinearWaves::manufactured),
          new Family("unstable", 2, NonlinearWaves::unstable));

  private NonlinearWaves() {}

  /** A cn(k·x − ωt | m), where ω² − k² = s = 1/(1 − 2m) and ε²A² = 2ms. */
  private static void elliptic(Problem p, double k, double longest) {
    p.space = "fourier";
    double m = p.let("M", p.chance(0.5) ? p.spread(1e-4, 0.05) : p.spread(0.05, 0.45));
    double s = 1 / (1 - 2 * m);
    double epsilon = Math.sqrt(2 * m * s) / p.let("A", p.spread(0.3, 2));
    double period = 4 * Expression.quarterPeriod(m);
    double l = p.let("L", p.chance(0.25) ? p.spread(0.5, 2) : 0);
    p.side(0, period / p.let("K", k), 8);
    if (l > 0) {
      p.side(0, period / l, 8);
    }
    double w = p.let("W", Math.sqrt(s + k * k + l * l));
    p.let("C", epsilon * epsilon);
    String z = l > 0 ? "(K*x + L*y - W*t, M)" : "(K*x - W*t, M)";
    p.equation("u + C*u^3", "A*cn" + z, "A*W*sn" + z + "*dn" + z);
    p.builtIn("cubic-klein-gordon", epsilon);
    p.endWithin(1, l > 0 ? longest / 4 : longest);
    // The phase is rounded at each point, and norms with derivatives magnify that.
    p.jitter += 2e-16 * w * p.end;
    p.tolerance = Math.max(p.tolerance, 30 * p.size(Wave.noise(p.box.scaled(4), p.jitter)));
  }

  private static void breather(Problem p) {
    double w = p.let("W", p.spread(0.4, 0.85));
    double b = p.let("B", Math.sqrt(1 - w * w));
    p.let("R", b / w);
    p.equation(
        "sin(u)",
        "4*atan(R*sin(W*t)*sech(B*x))",
        "4*B*cos(W*t)*sech(B*x)/(1 + (R*sin(W*t)*sech(B*x))^2)");
    p.start = p.chance(0.5) ? 0 : p.spread(0.1, 0.9);
    p.endWithin(2, 12);
    wholeLine(p, b, 0);
  }

  private static void kink(Problem p) {
    p.space = "cosine";
    double v = p.let("V", p.chance(0.25) ? 0 : p.spread(0.05, 0.7));
    double gamma = p.let("G", 1 / Math.sqrt(1 - v * v));
    p.endWithin(2, 12);
    p.let("X", v * p.end / 2);
    p.equation("sin(u)", "4*atan(exp(G*(x + X - V*t)))", "-2*G*V*sech(G*(x + X - V*t))");
    wholeLine(p, gamma, v * p.end / 2);
  }

  /** Sine-Gordon in a box so wide that tails like exp(−decay |x|) do not feel its ends. */
  private static void wholeLine(Problem p, double decay, double travel) {
    p.builtIn("sine-gordon", 1);
    p.doubt = p.tolerance / 1000;
    double half = Math.ceil(travel + Math.log(300 / p.doubt) / decay);
    p.side(-half, 2 * half, 64);
  }

  private static void modes(Problem p, double epsilon, double longest) {
    p.plainBox(0.15);
    p.let("P", epsilon);
    p.let("A", p.spread(0.5, 1.3) / p.box.sides().size());
    p.let("B", p.spread(0.1, 0.7) / p.box.sides().size());
    boolean cubic = p.chance(0.5);
    p.equation(
        cubic ? "u + P*P*u^3" : "sin(P*u)/P",
        "A*" + p.mode(1).shape(),
        "B*" + p.mode(p.whole(1, 2)).shape());
    p.builtIn(cubic ? "cubic-klein-gordon" : "sine-gordon", epsilon);
    p.endWithin(1, p.box.isLine() ? longest : 3);
    p.rate = Math.max(p.rate, 8 * epsilon);
    p.solveFrom(p.box.scaled(p.box.isLine() ? 4 : 2));
  }

  /** Any v solves the equation with the force N(u) − N(v) − v_tt + Δv. */
  private static void manufactured(Problem p) {
    p.plainBox(0.3);
    Problem.Mode mode = p.mode(p.whole(1, 2));
    double w = p.let("W", p.chance(0.3) ? Math.PI * p.whole(1, 3) : p.spread(0.5, 8));
    p.let("A", p.spread(0.2, 2));
    p.let("C", p.spread(0.1, 3));
    p.let("D", w * w - mode.eigenvalue());
    String v = "(A*cos(W*t)*" + mode.shape() + ")";
    String nonlinear = p.pick("C*sin(u)", "(u + C*u^3)", "(u + C*u/(1 + u^2))");
    p.equation(
        nonlinear + " - " + nonlinear.replace("u", v) + " + D*" + v,
        v,
        "-A*W*sin(W*t)*" + mode.shape());
    p.start = p.chance(0.7) ? 0 : -p.spread(0.1, 5);
    p.endWithin(1, 10);
    p.rate = Math.max(12, 3 * w);
  }

  /** A small wave on the top of a potential, which grows by up to e⁹ and may saturate. */
  private static void unstable(Problem p) {
    p.plainBox(0);
    Problem.Mode mode = p.mode(1);
    double growth = p.spread(0.5, 2);
    p.let("G", mode.eigenvalue() + growth * growth);
    p.let("A", p.spread(1e-4, 0.05));
    p.equation(p.pick("G*(u^3 - u)", "-G*sin(u)"), "A*" + mode.shape(), "0");
    // Without walls that hold u at 0, the mean grows fastest, from rounding alone.
    double fastest = Math.sqrt(growth * growth + (p.space.equals("sine") ? 0 : mode.eigenvalue()));
    p.endWithin(3 / fastest, 9 / fastest);
    p.rate = 16;
    p.solveFrom(p.box.scaled(4));
    p.doubt += 1e-15 * Math.exp(fastest * p.end) * p.size(p.answer.apply(p.box));
  }
}

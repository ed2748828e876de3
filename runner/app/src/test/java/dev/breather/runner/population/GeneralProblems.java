package dev.breather.runner.population;

import java.util.List;

/** Damping, walls, jumps, other speeds and two fields. Each problem has an exact solution. */
final class GeneralProblems {
  static final List<Family> FAMILIES =
      List.of(
          new Family("damped", 1, p -> damped(p, "G")),
          new Family(
              "sponge",
              1,
              p -> damped(p, p.pick("G*exp(6*(cos(K*x) - 1))", "G*(1 + cos(K*x)*sin(3*t))"))),
          new Family("brake", 1, GeneralProblems::brake),
          new Family("expansion", 1, GeneralProblems::expansion),
          new Family("ring", 1, GeneralProblems::ring),
          new Family("walls", 2, GeneralProblems::walls),
          new Family("channel", 1, GeneralProblems::channel),
          new Family("medium", 1, GeneralProblems::medium),
          new Family("q-ball", 1, GeneralProblems::ball));

  private static final double FIXED = Double.POSITIVE_INFINITY;

  private GeneralProblems() {}

  /** Any v solves the equation with the force N(u) − N(v) − v_tt − γv_t − Lv. */
  private static void manufacture(Problem p, Problem.Mode mode, double operator, String damping) {
    double w = p.let("W", p.chance(0.3) ? Math.PI * p.whole(1, 2) : p.spread(0.5, 6));
    p.let("A", p.spread(0.2, 2));
    p.let("C", p.spread(0.1, 3));
    p.let("D", w * w - operator);
    String v = "(A*cos(W*t)*" + mode.shape() + ")";
    String rate = "(-A*W*sin(W*t)*" + mode.shape() + ")";
    String nonlinear = p.pick("C*sin(u)", "(u + C*u^3)");
    p.pose(
        "force",
        nonlinear
            + " - "
            + nonlinear.replace("u", v)
            + " + D*"
            + v
            + " - ("
            + damping
            + ")*"
            + rate);
    p.solvedBy(v, rate, "0", "0");
    p.endWithin(1, 10);
    p.rate = Math.max(12, 3 * w);
    p.tolerance = Math.max(p.tolerance, 1e-9);
  }

  private static void damped(Problem p, String damping) {
    p.plainBox(0.2);
    p.let("G", p.spread(0.02, 8));
    p.let("K", p.box.first().wavenumber(1));
    Problem.Mode mode = p.mode(p.whole(1, 2));
    p.pose("damping", damping);
    manufacture(p, mode, mode.eigenvalue(), damping);
  }

  /** A damping that is on for a while, perhaps a short one, and that the force knows nothing of. */
  private static void brake(Problem p) {
    p.plainBox(0);
    Problem.Mode mode = p.mode(p.whole(1, 2));
    double w = p.let("W", Math.sqrt(1 + mode.eigenvalue()));
    p.endWithin(4, 20);
    double on = p.let("S", p.end * p.spread(0.1, 0.5));
    double off = p.let("E", on + p.end * p.spread(1e-3, 0.4));
    double half = p.let("H", w * p.spread(0.05, 0.9));
    p.pose("damping", "H*(sign(t - S) - sign(t - E))");
    p.pose("force", "u");
    p.solvedBy("cos(W*t)*" + mode.shape(), "-W*sin(W*t)*" + mode.shape(), "0", "0");
    double[] state =
        swing(
            swing(new double[] {Math.cos(w * on), -w * Math.sin(w * on)}, w, half, off - on),
            w,
            0,
            p.end - off);
    p.let("Q", state[0]);
    p.let("P", state[1]);
    p.endsAs("Q*" + mode.shape(), "P*" + mode.shape());
    p.tolerance = Math.max(p.tolerance, 1e-9);
  }

  /** Solves q″ + 2hq′ + w²q = 0, for h under w. */
  private static double[] swing(double[] state, double w, double half, double time) {
    double slower = Math.sqrt(w * w - half * half);
    double cos = Math.exp(-half * time) * Math.cos(slower * time);
    double sin = Math.exp(-half * time) * Math.sin(slower * time) / slower;
    return new double[] {
      cos * state[0] + sin * (state[1] + half * state[0]),
      cos * state[1] - sin * (w * w * state[0] + half * state[1])
    };
  }

  /** Under the friction 2/t, t·u is a free wave. */
  private static void expansion(Problem p) {
    p.plainBox(0.2);
    Problem.Mode mode = p.mode(p.whole(1, 2));
    p.let("W", Math.sqrt(1 + mode.eigenvalue()));
    p.start = p.let("S", p.spread(0.01, 1));
    p.pose("damping", "2/t");
    p.pose("force", "u");
    p.solvedBy(
        "S*cos(W*t)/t*" + mode.shape(), "-S*(W*sin(W*t) + cos(W*t)/t)/t*" + mode.shape(), "0", "0");
    p.endWithin(2, 20);
    p.rate = 8 / p.start;
    p.tolerance = Math.max(p.tolerance, 1e-9);
  }

  /** One period of a train of kinks, π + 2 am(z | m). */
  private static void ring(Problem p) {
    p.space = "fourier";
    double m = p.let("M", p.spread(0.3, 0.99));
    double v = p.let("V", p.spread(0.05, 0.8));
    double k = p.let("K", 1 / Math.sqrt(m * (1 - v * v)));
    double length = 2 * Expression.quarterPeriod(m) / k;
    p.side(0, length, 8);
    p.let("P", Math.PI);
    p.let("R", Math.PI / length);
    String z = "(K*(x - V*t), M)";
    String mean = "(R*(x - V*t))";
    // The amplitude is its mean and an angle under π/2, which the arc tangent finds.
    String amplitude =
        "("
            + mean
            + " + atan((sn"
            + z
            + "*cos"
            + mean
            + " - cn"
            + z
            + "*sin"
            + mean
            + ")/(cn"
            + z
            + "*cos"
            + mean
            + " + sn"
            + z
            + "*sin"
            + mean
            + ")))";
    p.pose("equation", "sine-gordon");
    p.pose("boundary.x.jump", "2*pi");
    p.solvedBy("P + 2*" + amplitude, "-2*K*V*dn" + z, "2*R*x", "0");
    p.endWithin(1, 20);
    p.jitter += 4e-16 * k * p.end;
    p.tolerance = Math.max(p.tolerance, 1e-9);
  }

  /** A kink in a short box, with walls of any kind that follow it. */
  private static void walls(Problem p) {
    double v = p.let("V", p.spread(0.05, 0.7));
    p.let("G", 1 / Math.sqrt(1 - v * v));
    p.endWithin(1, 8);
    double half = p.let("H", p.spread(2, 8));
    Lobatto walls = new Lobatto(wall(p), wall(p));
    p.side(new Side("legendre", -half, 2 * half, 8, walls));
    String phase = "(G*(x - V*t))";
    String[] kink = {"4*atan(exp" + phase + ")", "2*G*sech" + phase};
    String[] rates = {
      "-2*G*V*sech" + phase, "G*G*V*sech" + phase + "^2*(exp" + phase + " - exp(-" + phase + "))"
    };
    p.pose("equation", "sine-gordon");
    follow(p, "lower", "(-H)", -walls.lower(), kink);
    follow(p, "upper", "H", walls.upper(), kink);
    p.solvedBy(kink[0], rates[0], hermite(kink), hermite(rates));
    p.jitter = 1e-14;
    p.tolerance = Math.max(p.tolerance, p.norm.equals("h2") ? 1e-6 : 1e-8);
  }

  private static double wall(Problem p) {
    return p.chance(0.4) ? FIXED : p.chance(0.5) ? 0 : p.spread(0.2, 5);
  }

  private static void follow(
      Problem p, String end, String place, double factor, String[] solution) {
    String value = at(solution[0], place);
    p.let("C", factor);
    p.pose(
        "boundary.x." + end,
        Double.isInfinite(factor)
            ? "u = " + value
            : "ux + C*u = " + at(solution[1], place) + " + C*" + value);
  }

  private static String at(String formula, String place) {
    return "(" + formula.replaceAll("\\bx\\b", place) + ")";
  }

  /** The cubic with a function's values and slopes at ±H. It suits every kind of wall. */
  private static String hermite(String[] function) {
    return ("((1 - s)^2*((2 + s)*"
            + at(function[0], "(-H)")
            + " + H*(1 + s)*"
            + at(function[1], "(-H)")
            + ") + (1 + s)^2*((2 - s)*"
            + at(function[0], "H")
            + " - H*(1 - s)*"
            + at(function[1], "H")
            + "))/4")
        .replaceAll("\\bs\\b", "(x/H)");
  }

  /** A plane with another space on each axis. */
  private static void channel(Problem p) {
    String across = p.pick("sine", "cosine", "legendre");
    p.side(new Side("fourier", 0, 2 * Math.PI * p.spread(0.6, 2), 8));
    p.side(new Side(across, 0, Math.PI * p.spread(0.6, 2), 8));
    Problem.Mode mode = p.mode(p.whole(1, 2));
    manufacture(p, mode, mode.eigenvalue(), "0");
    p.tolerance = Math.max(p.tolerance, p.norm.equals("h2") ? 1e-6 : 1e-8);
  }

  private static void medium(Problem p) {
    p.plainBox(0.2);
    Problem.Mode mode = p.mode(p.whole(1, 2));
    double number = p.let("N", p.spread(0.3, 3));
    boolean disperses = p.chance(0.5);
    p.pose(disperses ? "dispersion" : "speed", disperses ? "k^N + k^4/20" : "N");
    double squared = mode.eigenvalue();
    manufacture(
        p,
        mode,
        disperses
            ? Math.pow(squared, number / 2) + squared * squared / 20
            : number * number * squared,
        "0");
  }

  /** a + ib = √2 κ sech(κx) exp(iΩt), with κ² + Ω² = 1. It is stable for Ω² above ½. */
  private static void ball(Problem p) {
    p.norm = p.pick("energy", "l2");
    double w = p.let("W", p.spread(0.72, 0.9));
    double k = p.let("K", Math.sqrt(1 - w * w));
    p.let("A", Math.sqrt(2) * k);
    p.tolerance = Math.max(p.tolerance, 1e-9);
    p.doubt = p.tolerance / 1000;
    double half = Math.ceil(Math.log(300 / p.doubt) / k);
    p.side(-half, 2 * half, 64);
    p.start = p.spread(0.3, 0.9);
    p.endWithin(2, 12);
    p.equation("0", "A*sech(K*x)*cos(W*t)", "-W*A*sech(K*x)*sin(W*t)");
    p.second = List.of(p.formula("A*sech(K*x)*sin(W*t)"), p.formula("W*A*sech(K*x)*cos(W*t)"));
    p.pose("fields", "a b");
    p.pose("potential", "(a^2 + b^2)/2 - (a^2 + b^2)^2/4");
    p.posed.put("initial.a", p.u);
    p.posed.put("initial.at", p.ut);
    p.posed.put("initial.b", p.second.get(0));
    p.posed.put("initial.bt", p.second.get(1));
  }
}

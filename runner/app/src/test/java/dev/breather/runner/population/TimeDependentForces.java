package dev.breather.runner.population;

import java.util.List;

/** Forces that oscillate fast, come in pulses or switch. */
final class TimeDependentForces {
  static final List<Family> FAMILIES =
      List.of(
          new Family("fast-drive", 3, TimeDependentForces::drive),
          new Family("narrow-pulse", 3, TimeDependentForces::pulse),
          new Family("switch", 2, TimeDependentForces::switches),
          new Family("square-pulse", 2, TimeDependentForces::squarePulse),
          new Family("square-wave", 1, TimeDependentForces::squareWave));

  private TimeDependentForces() {}

  /** q'' + ω²q = F cos Wt has the solution (A − R) cos ωt + R cos Wt, with R = F/(ω² − W²). */
  private static void drive(Problem p) {
    p.plainBox(0.25);
    Problem.Mode mode = p.mode(1);
    double mass = p.let("M", p.chance(0.5) ? 1 : p.spread(0.3, 3));
    double omega = p.let("O", Math.sqrt(mass + mode.eigenvalue()));
    double w = p.let("W", p.chance(0.6) ? 2 * Math.PI * p.whole(1, 16) : p.spread(6, 150));
    p.let("R", p.let("F", p.spread(0.3, 30)) / (omega * omega - w * w));
    p.let("A", p.chance(0.4) ? 0 : p.spread(0.1, 1));
    String shape = "*" + mode.shape();
    p.equation("M*u - F*cos(W*t)" + shape, "A" + shape, "0");
    p.endWithin(1, Math.min(120, 1500 / w));
    p.endsAs(
        "((A - R)*cos(O*t) + R*cos(W*t))" + shape, "(O*(R - A)*sin(O*t) - R*W*sin(W*t))" + shape);
    p.rate = Math.max(p.rate, w / 2);
  }

  private static void pulse(Problem p) {
    p.plainBox(0.15);
    p.endWithin(1, 10);
    double width = p.let("W", p.end * p.spread(2e-4, 2e-2));
    double centre = p.let("T", p.end * (p.chance(0.3) ? 0.5 : 1 - p.spread(0.1, 0.9)));
    p.let("H", p.spread(0.01, 1) / width);
    String shape = p.mode(1).shape();
    String pulse = p.pick("H*exp(-((t - T)/W)^2)", "H*sech(2*(t - T)/W)^2");
    String base = p.box.isLine() ? p.pick("u", "sin(u)") : "u";
    p.equation(base + p.pick(" + u*", " - " + shape + "*") + pulse, shape, "0");
    for (int i = -40; i <= 40; i++) {
      p.stops.add(centre + i * width / 4);
    }
    p.solveFrom(p.box.scaled(base.equals("u") ? 1 : 4));
  }

  private static void switches(Problem p) {
    p.endWithin(2, 30);
    double time = p.end * (1 - p.spread(0.05, 0.95));
    p.stops.add(p.let("T", p.chance(0.4) && time > 1 ? Math.floor(time) : time));
    p.let("H", p.spread(0.01, 2));
    piecewise(p, p.pick("H*(1 + sign(t - T))/2", "H*(1 - sign(t - T))/2"));
  }

  private static void squarePulse(Problem p) {
    p.endWithin(2, 20);
    double centre = p.let("T", p.end * (1 - p.spread(0.15, 0.85)));
    double half = p.let("W", p.end * p.spread(3e-4, 0.1));
    p.let("H", p.spread(0.02, 0.5) / half);
    p.stops.add(p.let("A", centre - half));
    p.stops.add(p.let("B", centre + half));
    piecewise(p, p.pick("H*(sign(t - A) - sign(t - B))/2", "H*(1 + sign(W - abs(t - T)))/2"));
  }

  private static void squareWave(Problem p) {
    p.endWithin(3, 15);
    double gap = p.let("G", p.chance(0.3) ? 1 : p.spread(0.4, 2.5));
    p.let("W", Math.PI / gap);
    p.let("H", p.spread(0.02, 0.5));
    for (int i = 1; i * gap < p.end; i++) {
      p.stops.add(i * gap);
    }
    piecewise(p, p.pick("H*sign(sin(W*t))", "H*floor(t/G)/4"));
  }

  /** One mode under a stiffness or a load that is constant between the stops: exact rotations. */
  private static void piecewise(Problem p, String signal) {
    p.plainBox(0.2);
    Problem.Mode mode = p.mode(p.whole(1, 2));
    String shape = "*" + mode.shape();
    boolean load = p.chance(0.4);
    double mass = p.let("M", p.chance(0.5) ? 1 : p.spread(0.6, 3));
    double q = p.let("Q", p.spread(0.3, 2));
    p.equation(load ? "M*u - " + signal + shape : "(M + " + signal + ")*u", "Q" + shape, "0");
    Expression.Term level = Expression.parse(p.formula(signal));
    p.stops.add(p.end);
    double speed = 0;
    double t = 0;
    for (double stop : p.stops) {
      double value = level.at(new double[] {0, 0, (t + stop) / 2, 0});
      double omega = Math.sqrt(mode.eigenvalue() + mass + (load ? 0 : value));
      double rest = load ? value / (omega * omega) : 0;
      double angle = omega * (stop - t);
      double offset = q - rest;
      q = rest + offset * Math.cos(angle) + speed / omega * Math.sin(angle);
      speed = speed * Math.cos(angle) - offset * omega * Math.sin(angle);
      p.rate = Math.max(p.rate, omega);
      t = stop;
    }
    p.let("Q", q);
    p.let("V", speed);
    p.endsAs("Q" + shape, "V" + shape);
  }
}

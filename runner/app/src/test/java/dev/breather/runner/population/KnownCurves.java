package dev.breather.runner.population;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Draws a problem with an observable f whose whole course is known. */
final class KnownCurves {
  static final List<String> KINDS =
      List.of(
          "in-time",
          "exact-flow",
          "grazing",
          "running",
          "burst",
          "pump",
          "contact",
          "breather",
          "kink",
          "integrand",
          "typed",
          "shaped");

  final Map<String, String> keys = new LinkedHashMap<>();
  final SplittableRandom random;
  final Curve curve;
  double end;

  /** Of the strongest oscillation; NaN if the curve is not periodic. */
  double frequency = Double.NaN;

  /** How far the curve may be off, as a share of its size. */
  double doubt = 1e-13;

  KnownCurves(String kind, SplittableRandom random) {
    this.random = random;
    put("equation", "custom", "domain", "(0, 2*pi)", "points", 8);
    curve =
        switch (kind) {
          case "in-time", "grazing" -> inTime();
          case "exact-flow" -> exactFlow();
          case "running" -> running();
          case "burst" -> burst();
          case "pump" -> pump();
          case "contact" -> contact();
          case "breather" -> breather();
          case "kink" -> kink();
          case "typed" -> TypedCurves.typed(this);
          case "shaped" -> TypedCurves.shaped(this);
          default -> integrand();
        };
    put("end", end);
  }

  void put(Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      keys.put(pairs[i].toString(), pairs[i + 1].toString());
    }
  }

  double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  void tolerance() {
    put("tolerance", Math.pow(10, between(-8, -3)));
  }

  /** A tolerance, or a step of up to this length. */
  private void method(double longest) {
    if (random.nextBoolean()) {
      tolerance();
    } else {
      String method = pick("strang", "blanes-moan4", "etdrk4", "yoshida4");
      put(
          "integrator",
          method,
          "step",
          end / Math.ceil(end / longest / between(0.3, 1) * (method.equals("strang") ? 8 : 1)));
    }
  }

  /** The steps divide the period, or are a multiple of it where the flow is exact. */
  private Curve inTime() {
    double squared = between(0.3, 9);
    int k = random.nextInt(3);
    double omega = Math.sqrt(squared + k * k);
    boolean exact = random.nextBoolean();
    double step =
        2 * Math.PI / omega * (exact ? Double.parseDouble(pick("0.05", "0.5", "1", "3")) : 0.05);
    end = 2 * Math.PI / omega * 3 * random.nextInt(3, 20);
    double x = between(0, 0.6);
    frequency = omega;
    doubt = 1e-12;
    put(
        "force",
        squared + "*u",
        "mass",
        Math.sqrt(squared) * (exact ? 1 : 0.9),
        "initial.u",
        "cos(" + k + "*x)",
        "step",
        step,
        "integrator",
        exact ? "strang" : "blanes-moan4",
        "observe.f",
        "at(u, " + x + ")");
    return new Curve(t -> Math.cos(k * x) * Math.cos(omega * t), omega);
  }

  private Curve exactFlow() {
    double weak = between(0.1, 0.5);
    int k = random.nextInt(2, 7);
    double fast = Math.sqrt(1 + k * k);
    end = between(30, 100);
    frequency = 1;
    put(
        "force",
        "u",
        "points",
        16,
        "initial.u",
        weak + "*cos(" + k + "*x)",
        "initial.ut",
        1,
        "observe.f",
        "at(u, 0)");
    if (random.nextBoolean()) {
      tolerance();
    } else {
      put("integrator", "strang", "step", end / random.nextInt(1, 12));
    }
    return new Curve(t -> Math.sin(t) + weak * Math.cos(fast * t), fast);
  }

  private Curve running() {
    double bias = between(1.1, 2);
    double friction = between(0.2, 0.8);
    end = between(20, 60);
    doubt = 1e-11;
    put(
        "force",
        "sin(u) - " + bias,
        "damping",
        friction,
        "mass",
        0,
        "points",
        4,
        "initial.u",
        0,
        "observe.f",
        "mean(u)");
    method(friction / bias);
    return Curve.ofMotion(
        (t, u, ut) -> bias - Math.sin(u) - friction * ut, 0, 0, end, bias / friction);
  }

  /** A wall sends a wave packet into the box, and the other wall reflects it. */
  private Curve burst() {
    double omega = between(2, 10);
    double x = between(1, 4);
    end = between(8, 11);
    DoubleUnaryOperator sent = t -> Math.sin(omega * t) * Math.exp(-4 * (t - 3) * (t - 3));
    put(
        "force",
        0,
        "mass",
        0,
        "domain",
        "(0, 5)",
        "points",
        pick("80", "auto"),
        "initial.u",
        0,
        "boundary.x.lower",
        "u = sin(" + omega + "*t)*exp(-4*(t - 3)^2)",
        "boundary.x.upper",
        "u = 0",
        "observe.f",
        "at(u, " + x + ")",
        "tolerance",
        Math.pow(10, between(-6, -3)));
    return new Curve(
        t ->
            sent.applyAsDouble(t - x)
                - sent.applyAsDouble(t + x - 10)
                + sent.applyAsDouble(t - x - 10),
        omega + 4);
  }

  private Curve pump() {
    int k = random.nextInt(1, 4);
    double rate = 2 * Math.sqrt(1 + k * k) * between(0.95, 1.05);
    double depth = between(0.2, 0.8);
    end = between(10, 30);
    doubt = 1e-11;
    put(
        "force",
        "(1 + " + depth + "*cos(" + rate + "*t))*u",
        "initial.u",
        "cos(" + k + "*x)",
        "observe.f",
        "at(u, 0)");
    method(1 / rate);
    return Curve.ofMotion(
        (t, u, ut) -> -(1 + k * k + depth * Math.cos(rate * t)) * u, 1, 0, end, rate);
  }

  /** An oscillator that meets a stiff spring once, at u = 1. */
  private Curve contact() {
    double stiffness = Math.pow(10, between(2, 5));
    double speed = 1 + Math.pow(10, between(-4, -0.5));
    double omega = Math.sqrt(1 + stiffness);
    double touch = Math.asin(1 / speed);
    double entry = Math.sqrt(speed * speed - 1) / omega;
    double depth = 1 / (1 + stiffness);
    double top = touch + Math.atan2(entry, depth) / omega;
    end = between(3, 4);
    doubt = 1e-9;
    put(
        "force",
        "u + " + stiffness + "*max(u - 1, 0)",
        "points",
        4,
        "initial.u",
        0,
        "initial.ut",
        speed,
        "observe.f",
        "at(u, 0)",
        "tolerance",
        Math.pow(10, between(-6, -3)));
    return new Curve(
        t ->
            Math.abs(t - top) < top - touch
                ? 1 - depth + Math.hypot(entry, depth) * Math.cos(omega * (t - top))
                : speed * Math.sin(Math.min(t, 2 * top - t)),
        2 * omega);
  }

  private Curve breather() {
    double omega = between(0.4, 0.85);
    double kappa = Math.sqrt(1 - omega * omega);
    double x = between(0, 2);
    end = between(4, 8) * 2 * Math.PI / omega;
    frequency = omega;
    doubt = 1e-11;
    put(
        "equation",
        "sine-gordon",
        "domain",
        "(" + -30 / kappa + ", " + 30 / kappa + ")",
        "points",
        512,
        "initial.u",
        0,
        "initial.ut",
        4 * kappa + "*sech(" + kappa + "*x)",
        "observe.f",
        "at(u, " + x + ")");
    method(0.1);
    if (keys.containsKey("tolerance")) {
      keys.remove("points");
    }
    return new Curve(
        t -> 4 * Math.atan(kappa / omega * Math.sin(omega * t) / Math.cosh(kappa * x)), 3);
  }

  private Curve kink() {
    double speed = between(0.1, 0.7);
    double gamma = 1 / Math.sqrt(1 - speed * speed);
    boolean tracked = random.nextBoolean();
    end = between(3, 8) / speed;
    doubt = 1e-11;
    put(
        "equation",
        "sine-gordon",
        "space",
        "cosine",
        "domain",
        "(-34, 34)",
        "points",
        pick("192", "256", "384"),
        "initial.u",
        "4*atan(exp(" + gamma + "*(x + 4)))",
        "initial.ut",
        -2 * speed * gamma + "*sech(" + gamma + "*(x + 4))",
        "observe.f",
        tracked ? "crossing(u - pi)" : "at(u, -2)");
    method(0.2);
    keys.computeIfPresent("tolerance", (key, value) -> "1e-3");
    return new Curve(
        t -> tracked ? speed * t - 4 : 4 * Math.atan(Math.exp(gamma * (2 - speed * t))), 2);
  }

  /** The grid holds u, but not what is integrated. */
  private Curve integrand() {
    int k = random.nextInt(2, 8);
    double omega = Math.sqrt(1 + k * k);
    double width = between(0.03, 0.2);
    boolean quartic = random.nextBoolean();
    end = between(8, 20);
    frequency = quartic ? 2 * omega : omega;
    doubt = 1e-12;
    put(
        "force",
        "u",
        "points",
        16,
        "initial.u",
        "cos(" + k + "*x)",
        "observe.f",
        quartic ? "mean(u^4)" : "integral(u*exp(-((x - 3)/" + width + ")^2))");
    method(1);
    double window =
        width * Math.sqrt(Math.PI) * Math.exp(-k * k * width * width / 4) * Math.cos(3 * k);
    return new Curve(
        t -> quartic ? 0.375 * Math.pow(Math.cos(omega * t), 4) : window * Math.cos(omega * t),
        4 * omega);
  }
}

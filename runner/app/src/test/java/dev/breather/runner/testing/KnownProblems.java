package dev.breather.runner.testing;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Problems with exact solutions. The formulas serve as the initial data and as the reference. */
public final class KnownProblems {
  private KnownProblems() {}

  private static String yaml(String head, String u, String ut) {
    String fields = ":\n  u: " + u + "\n  ut: " + ut + "\n";
    return head.replace("; ", "\n") + "\ninitial" + fields + "reference" + fields;
  }

  /** Exact for every ε, to t = 1/ε². */
  public static String periodicWave(String epsilon) {
    return yaml(
        "equation: sine-gordon; parameters:;   epsilon: "
            + epsilon
            + ";   m: sin(epsilon/2)^2;   k: 2*ellipk(m)/pi;   w: sqrt(1 + k^2); domain: (0, 2*pi);"
            + " points: 32; end: 1/epsilon^2",
        "2*asin(sqrt(m)*sn(k*x - w*t, m))/epsilon",
        "-2*w*sqrt(m)*cn(k*x - w*t, m)/epsilon");
  }

  public static String cubicWave(String epsilon) {
    return yaml(
        "equation: cubic-klein-gordon; parameters:;   epsilon: "
            + epsilon
            + ";   m: epsilon^2/(2 + 2*epsilon^2);   k: 2*ellipk(m)/pi;   w: sqrt(k^2 + 1 +"
            + " epsilon^2); domain: (0, 2*pi); points: 32; end: 4/epsilon^2",
        "cn(k*x - w*t, m)",
        "w*sn(k*x - w*t, m)*dn(k*x - w*t, m)");
  }

  public static String breather(String space) {
    return yaml(
        "equation: sine-gordon; space: " + space + "; domain: (-32, 32); points: 512; end: 12",
        "4*atan(4/3*sin(0.6*t)*sech(0.8*x))",
        "3.2*cos(0.6*t)*sech(0.8*x)/(1 + (4/3*sin(0.6*t)*sech(0.8*x))^2)");
  }

  public static String kink() {
    return yaml(
        "equation: sine-gordon; space: cosine; domain: (-24, 24); points: 512; start: -5; end: 5",
        "4*atan(exp(1.25*(x - 0.6*t)))",
        "-1.5*sech(1.25*(x - 0.6*t))");
  }

  public static String phi4Kink() {
    return yaml(
        "equation: custom; force: 2*u^3 - 2*u; potential: (u^2 - 1)^2/2; mass: 2; space: cosine;"
            + " domain: (-14, 14); points: 256; start: -3; end: 3",
        "tanh(1.25*(x - 0.6*t))",
        "-0.75*sech(1.25*(x - 0.6*t))^2");
  }

  /** A product of waves that meets the space's boundary conditions, driven, and with no mass. */
  public static String driven(String space, int dimensions) {
    String wave = space.equals("sine") ? "sin" : "cos";
    String shape =
        Stream.of("(x)", "(2*y)", "(z)")
            .limit(dimensions)
            .map(argument -> wave + argument)
            .collect(Collectors.joining("*"));
    int eigenvalue = List.of(1, 5, 6).get(dimensions - 1);
    String u = shape + "*cos(3*t)";
    String domain =
        Stream.of("(0, 2*pi)", "(0, pi)", "(-pi, pi)")
            .limit(dimensions)
            .collect(Collectors.joining(" x "));
    return yaml(
        "equation: custom; force: u^3 + "
            + (9 - eigenvalue)
            + "*"
            + u
            + " - ("
            + u
            + ")^3; mass: 0; space: "
            + space
            + "; domain: "
            + domain
            + "; points: "
            + "9x8x6".substring(0, 2 * dimensions - 1)
            + "; start: 1; end: 4",
        u,
        "-3*" + shape + "*sin(3*t)");
  }
}

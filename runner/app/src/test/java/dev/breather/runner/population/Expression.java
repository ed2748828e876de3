package dev.breather.runner.population;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The population's own reader of formulas, so that no answer depends on Breather's. */
final class Expression {
  /** A function of the values {x, y, t, u}. */
  interface Term {
    double at(double[] v);
  }

  private static final Pattern TOKEN = Pattern.compile("[\\d.]+(E-?\\d+)?|[a-z]+|\\S");
  private final Deque<String> tokens = new ArrayDeque<>();

  private Expression(String text) {
    Matcher matcher = TOKEN.matcher(text);
    while (matcher.find()) {
      tokens.add(matcher.group());
    }
  }

  static Term parse(String text) {
    Expression reader = new Expression(text);
    Term term = reader.sum();
    if (!reader.tokens.isEmpty()) {
      throw new IllegalArgumentException(text);
    }
    return term;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove(token);
  }

  private Term sum() {
    Term result = product();
    while ("+".equals(tokens.peek()) || "-".equals(tokens.peek())) {
      double sign = tokens.remove().equals("+") ? 1 : -1;
      Term left = result;
      Term right = product();
      result = v -> left.at(v) + sign * right.at(v);
    }
    return result;
  }

  private Term product() {
    Term result = power();
    while ("*".equals(tokens.peek()) || "/".equals(tokens.peek())) {
      boolean times = tokens.remove().equals("*");
      Term left = result;
      Term right = power();
      result = times ? v -> left.at(v) * right.at(v) : v -> left.at(v) / right.at(v);
    }
    return result;
  }

  private Term power() {
    if (take("-")) {
      Term negated = power();
      return v -> -negated.at(v);
    }
    Term base = atom();
    if (!take("^")) {
      return base;
    }
    if (take("2")) {
      return v -> square(base.at(v));
    }
    if (take("3")) {
      return v -> square(base.at(v)) * base.at(v);
    }
    Term exponent = power();
    return v -> Math.pow(base.at(v), exponent.at(v));
  }

  private static double square(double value) {
    return value * value;
  }

  private Term atom() {
    String token = tokens.remove();
    int variable = List.of("x", "y", "t", "u").indexOf(token);
    if (variable >= 0) {
      return v -> v[variable];
    }
    if (Character.isDigit(token.charAt(0))) {
      double number = Double.parseDouble(token);
      return v -> number;
    }
    if (!token.equals("(")) {
      take("(");
    }
    Term a = sum();
    Term m = take(",") ? sum() : a;
    take(")");
    return switch (token) {
      case "(" -> a;
      case "sin" -> v -> Math.sin(a.at(v));
      case "cos" -> v -> Math.cos(a.at(v));
      case "exp" -> v -> Math.exp(a.at(v));
      case "atan" -> v -> Math.atan(a.at(v));
      case "sech" -> v -> 1 / Math.cosh(a.at(v));
      case "abs" -> v -> Math.abs(a.at(v));
      case "sign" -> v -> Math.signum(a.at(v));
      case "floor" -> v -> Math.floor(a.at(v));
      case "sn" -> v -> Math.sin(amplitude(a.at(v), m.at(v)));
      case "cn" -> v -> Math.cos(amplitude(a.at(v), m.at(v)));
      case "dn" -> v -> Math.sqrt(1 - m.at(v) * square(Math.sin(amplitude(a.at(v), m.at(v)))));
      default -> throw new IllegalArgumentException(token);
    };
  }

  /** Jacobi's am(z | m), by the arithmetic-geometric mean. */
  private static double amplitude(double z, double m) {
    return descend(z, 1, Math.sqrt(1 - m), 7);
  }

  private static double descend(double z, double a, double b, int levels) {
    if (levels == 0) {
      return a * z;
    }
    double phi = descend(2 * z, (a + b) / 2, Math.sqrt(a * b), levels - 1);
    return (phi + Math.asin((a - b) / (a + b) * Math.sin(phi))) / 2;
  }

  /** The complete elliptic integral K(m). */
  static double quarterPeriod(double m) {
    return Math.PI / 2 / mean(1, Math.sqrt(1 - m), 7);
  }

  private static double mean(double a, double b, int levels) {
    return levels == 0 ? a : mean((a + b) / 2, Math.sqrt(a * b), levels - 1);
  }
}

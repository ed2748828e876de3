package dev.breather.runner.population;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * One problem u_tt − Δu + force = 0 with its answer. The constructor draws what all families share,
 * and a family fills in the rest. Capital letters in its formulas stand for numbers.
 */
final class Problem {
  private final SplittableRandom random;
  private final Map<String, String> letters = new HashMap<>();
  String norm;
  final boolean integral;
  double tolerance;
  String space;
  Box box = new Box(List.of());
  double start;
  double end;
  String force = "u";
  String u = "0";
  String ut = "0";

  /** The keys of a built-in equation with the same force, if there is one. */
  final Map<String, String> builtIn = new LinkedHashMap<>();

  /**
   * The keys of a problem that {@link Solver} cannot state. Its answer is exact, and {@link #u} and
   * {@link #ut} are what is left of its first field without {@link #lift}.
   */
  final Map<String, String> posed = new LinkedHashMap<>();

  /** Formulas for a function that carries the walls' values and the jumps, and for its rate. */
  List<String> lift = List.of("0", "0");

  /** The same for the exact second field b of a posed problem, if it has one. */
  List<String> second = List.of();

  /** The solution at the end, on any grid. */
  Function<Box, Wave> answer = grid -> data(grid, end);

  /** How far the answer may be off, rounding aside. */
  double doubt;

  /** The rounding error of the answer at each point, relative to its largest value. */
  double jitter = 1e-15;

  /** The fewest steps that {@link Solver} takes in unit time. */
  double rate = 8;

  /** Times at which the steps of {@link Solver} end. */
  final NavigableSet<Double> stops = new TreeSet<>();

  Problem(SplittableRandom random) {
    this.random = random;
    norm = pick("energy", "energy", "energy-sum", "h2", "l2", "max");
    integral = chance(0.3);
    tolerance = chance(0.5) ? Math.pow(10, -whole(2, 10)) : spread(1e-10, 1e-2);
    space = pick("fourier", "sine", "cosine");
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  int whole(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A number of three digits, uniform in its logarithm. */
  double spread(double least, double most) {
    double value = least * Math.pow(most / least, random.nextDouble());
    return Double.parseDouble(String.format(Locale.ROOT, "%.2e", value));
  }

  /** Draws the end. Most are round, since steps then keep time with round frequencies. */
  void endWithin(double least, double most) {
    end = spread(least, most);
    double unit = chance(0.2) ? Math.PI : end > 10 ? 10 : 1;
    if (chance(0.7) && end >= unit) {
      end = unit * Math.floor(end / unit);
    }
  }

  /** Gives a letter its value in later formulas. */
  double let(String letter, double value) {
    letters.put(letter, value < 0 ? "(" + value + ")" : Double.toString(value));
    return value;
  }

  String formula(String text) {
    return Pattern.compile("(?<!\\d)[A-Z]")
        .matcher(text)
        .replaceAll(match -> Objects.requireNonNull(letters.get(match.group()), text));
  }

  void equation(String forceText, String uText, String utText) {
    force = formula(forceText);
    u = formula(uText);
    ut = formula(utText);
  }

  void builtIn(String name, double epsilon) {
    builtIn.put("equation", name);
    builtIn.put("parameters.epsilon", Double.toString(epsilon));
  }

  /** Adds an axis, with the fewest points that the problem may get. */
  void side(double from, double length, int points) {
    side(new Side(space, from, length, points));
  }

  void side(Side side) {
    List<Side> sides = new ArrayList<>(box.sides());
    sides.add(side);
    box = new Box(sides);
  }

  void pose(String key, String text) {
    posed.put(key, formula(text));
  }

  /** Poses the field u by its exact solution, of which a lift carries a part. */
  void solvedBy(String uText, String utText, String liftText, String liftRateText) {
    pose("initial.u", uText);
    pose("initial.ut", utText);
    lift = List.of(formula(liftText), formula(liftRateText));
    equation("0", uText + " - (" + liftText + ")", utText + " - (" + liftRateText + ")");
  }

  /** Makes a box, from 0, whose lowest wavenumbers are near 1. */
  void plainBox(double chanceOfPlane) {
    double length = space.equals("fourier") ? 2 * Math.PI : Math.PI;
    side(0, chance(0.7) ? length : length * spread(0.6, 2), 8);
    if (chance(chanceOfPlane)) {
      side(0, length * spread(0.8, 1.5), chance(0.5) ? 8 : 6);
    }
  }

  /** An eigenfunction of −Δ with this number along x, and the lowest along y. */
  Mode mode(int number) {
    List<String> factors = new ArrayList<>();
    double eigenvalue = 0;
    for (Side side : box.sides()) {
      double k = side.wavenumber(factors.isEmpty() ? number : 1);
      String phase = side.periodic() && chance(0.5) ? " + " + spread(0.1, 3) : "";
      String function = side.space().equals("sine") ? "sin(" : "cos(";
      factors.add(function + k + (factors.isEmpty() ? "*x" : "*y") + phase + ")");
      eigenvalue += k * k;
    }
    return new Mode(String.join("*", factors), eigenvalue);
  }

  record Mode(String shape, double eigenvalue) {}

  /** The formulas for u and ut at a time. */
  Wave data(Box grid, double t) {
    return new Wave(grid, grid.sample(u, t), grid.sample(ut, t));
  }

  /** Takes the answer from formulas for the end. */
  void endsAs(String uText, String utText) {
    String endU = formula(uText);
    String endUt = formula(utText);
    answer = grid -> new Wave(grid, grid.sample(endU, end), grid.sample(endUt, end));
  }

  /** Takes the answer from {@link Solver}, on grids that double from this one while it matters. */
  void solveFrom(Box coarsest) {
    Box grid = coarsest;
    do {
      endsAs(Solver.solve(this, data(grid, start)));
      grid = grid.scaled(2);
    } while (doubt > tolerance / 300 && grid.size() <= (box.isLine() ? 256 : 1024));
    tolerance = Math.max(tolerance, Math.min(1e-2, 300 * doubt));
  }

  /** Takes the answer from a fine grid. Its doubt is what the top quarter of the modes holds. */
  void endsAs(Wave fine) {
    answer = fine::on;
    doubt = size(fine.minus(fine.on(fine.box.scaled(0.75))));
  }

  double size(Wave wave) {
    return wave.norm(norm, integral);
  }
}

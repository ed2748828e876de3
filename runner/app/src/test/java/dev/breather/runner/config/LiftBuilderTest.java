package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.testing.Configs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LiftBuilderTest {
  private static final String BASE =
      "equation: sine-gordon\npoints: 8\ninitial.u: 0\nend: 2\nstep: 1\nintegrator: strang\n";
  private static final double DELTA = 1e-5;

  /**
   * Some smooth function, from which all right sides are made, so that they agree at the corners.
   */
  private static final String[] FACTORS = {"sin(0.7*%s + 0.3)", "exp(0.2*%s)", "(2 + cos(%s))"};

  private static final String[] SLOPES = {"0.7*cos(0.7*%s + 0.3)", "0.2*exp(0.2*%s)", "(-sin(%s))"};

  private record Side(String name, double lower, double length, List<Wall> walls) {}

  @Test
  void liftsMeetRandomConditionsInOneToThreeDimensions() {
    tryRandomConditions(15, 6);
  }

  @Test
  @Tag("slow")
  void liftsMeetManyRandomConditions() {
    tryRandomConditions(16, 60);
  }

  private static void tryRandomConditions(long seed, int trials) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int trial = 0; trial < trials; trial++) {
      List<Side> sides = new ArrayList<>();
      for (int axis = 0; axis <= trial % 3; axis++) {
        sides.add(
            new Side(
                Variable.axes(3).get(axis).symbol(),
                random.nextDouble(-3, 1),
                random.nextDouble(0.2, 6),
                random.nextInt(4) == 0 ? List.of() : List.of(wall(random), wall(random))));
      }
      String yaml = config(sides);
      Formula lift = Configs.job(yaml).problem().media().get(0).lift();
      List<Variable> variables = List.of(Variable.X, Variable.Y, Variable.Z, Variable.T);
      Formula gap = lift.minus(Formula.parse(function(sides, -1), Scope.of(Map.of()), variables));
      for (int axis = 0; axis < sides.size(); axis++) {
        Point point = new Point();
        point.set(Variable.T, random.nextDouble(2));
        for (int other = 0; other < sides.size(); other++) {
          point.set(
              variables.get(other),
              sides.get(other).lower + random.nextDouble(sides.get(other).length));
        }
        assertThat(misfit(gap, sides.get(axis), variables.get(axis), point))
            .as(yaml)
            .isLessThan(1e-6);
      }
    }
  }

  /** No polynomial below degree 3 has independent values of u + ux at −1 and u − ux at 1. */
  @Test
  void liftStaysSmallForEveryPairOfRobinWalls() {
    double[] factors = {-3, -1, -0.5, -1e-9, 0, 1.0 / 3, 0.5, 1, 1 + 1e-9, 3, 1e6};
    for (double lower : factors) {
      for (double upper : factors) {
        Formula lift =
            Configs.job(
                    BASE,
                    "domain=(-1, 1)",
                    "boundary.x.lower=ux + " + lower + "*u = 1",
                    "boundary.x.upper=ux + " + upper + "*u = -0.7")
                .problem()
                .media()
                .get(0)
                .lift();
        for (double x : new double[] {-1, -0.4, 0.1, 1}) {
          assertThat(lift.at(Variable.X, x).value().orElseThrow()).isBetween(-6.0, 6.0);
        }
        double slope = lift.derivative(Variable.X).at(Variable.X, 1).value().orElseThrow();
        assertThat(slope + upper * lift.at(Variable.X, 1).value().orElseThrow())
            .isCloseTo(-0.7, within(1e-9));
      }
    }
  }

  private static Wall wall(SplittableRandom random) {
    int kind = random.nextInt(3);
    return kind == 0 ? Wall.FIXED : kind == 1 ? Wall.FREE : new Wall(random.nextDouble(-3, 3), 1);
  }

  /** The function, or its derivative along a walled axis. It is linear along a periodic one. */
  private static String function(List<Side> sides, int differentiated) {
    StringBuilder text = new StringBuilder("cos(t)");
    for (int axis = 0; axis < sides.size(); axis++) {
      Side side = sides.get(axis);
      String walled = (axis == differentiated ? SLOPES : FACTORS)[axis];
      String periodic = axis == differentiated ? "1" : "(1 + %s)";
      text.append('*').append((side.walls.isEmpty() ? periodic : walled).replace("%s", side.name));
    }
    return text.toString();
  }

  private static String config(List<Side> sides) {
    StringBuilder yaml = new StringBuilder(BASE + "domain: ");
    yaml.append(
        sides.stream()
            .map(side -> "(" + side.lower + ", " + (side.lower + side.length) + ")")
            .collect(Collectors.joining(" x ")));
    for (int axis = 0; axis < sides.size(); axis++) {
      Side side = sides.get(axis);
      String key = "\nboundary." + side.name;
      if (side.walls.isEmpty()) {
        yaml.append(key + ".jump: " + side.length + "*" + function(sides, axis));
      }
      for (int end = 0; end < side.walls.size(); end++) {
        Wall wall = side.walls.get(end);
        String left = wall.value() + "*%s + " + wall.slope() + "*%s";
        yaml.append(
            key
                + (end == 0 ? ".lower: " : ".upper: ")
                + left.formatted("u", "u" + side.name)
                + " = "
                + left.formatted(function(sides, -1), function(sides, axis)));
      }
    }
    return yaml.toString();
  }

  /** By differences, so that it does not rest on the derivatives that built the lift. */
  private static double misfit(Formula gap, Side side, Variable variable, Point point) {
    DoubleUnaryOperator value =
        at -> {
          point.set(variable, at);
          return gap.evaluate(point);
        };
    DoubleUnaryOperator slope =
        at -> (value.applyAsDouble(at + DELTA) - value.applyAsDouble(at - DELTA)) / (2 * DELTA);
    double upper = side.lower + side.length;
    if (side.walls.isEmpty()) {
      return Math.hypot(
          value.applyAsDouble(upper) - value.applyAsDouble(side.lower),
          slope.applyAsDouble(upper) - slope.applyAsDouble(side.lower));
    }
    return Math.hypot(
        side.walls.get(0).value() * value.applyAsDouble(side.lower)
            + side.walls.get(0).slope() * slope.applyAsDouble(side.lower),
        side.walls.get(1).value() * value.applyAsDouble(upper)
            + side.walls.get(1).slope() * slope.applyAsDouble(upper));
  }
}

package dev.breather.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CalculusTest {
  private static final List<Space> SPACES =
      List.of(
          new FourierSpace(),
          new SineSpace(),
          new CosineSpace(),
          new LegendreSpace(Wall.FIXED, Wall.FIXED),
          new LegendreSpace(Wall.FIXED, Wall.FREE),
          new LegendreSpace(new Wall(1, 1), Wall.FIXED));

  /** A function of s in (0, 1) that a space holds with all of its last modes, or its slope. */
  private static double function(Space space, int points, double s, int order) {
    if (space instanceof LegendreSpace) {
      return order == 0
          ? s * (1 - s) * Math.pow(s, points - 2)
          : (points - 1) * Math.pow(s, points - 2) - points * Math.pow(s, points - 1);
    }
    boolean periodic = space instanceof FourierSpace;
    double sum = 0;
    for (int m = 0;
        m <= (periodic ? points / 2 : points - (space instanceof SineSpace ? 0 : 1));
        m++) {
      double k = (periodic ? 2 : 1) * Math.PI * m;
      double phase =
          periodic && 2 * m < points ? m : (space instanceof SineSpace ? Math.PI / 2 : 0);
      sum += Math.pow(k, order) * Math.cos(k * s - phase + order * Math.PI / 2) / (1 + m);
    }
    return sum;
  }

  @Property(seed = "6", tries = 120)
  void slopesAndValuesAreExactOnEveryAxisOfAnyProduct(@ForAll long seed) {
    Random random = new Random(seed);
    int dimensions = 1 + random.nextInt(3);
    List<Space> spaces = random.ints(dimensions, 0, SPACES.size()).mapToObj(SPACES::get).toList();
    Grid grid =
        Bases.grid(
            random
                .ints(dimensions, 2, 36 / dimensions)
                .mapToObj(String::valueOf)
                .collect(Collectors.joining("x")));
    check(spaces, grid, random.nextDouble());
  }

  @Test
  void soTheyAreInTheVectorBasis() {
    check(List.of(new FourierSpace(), new FourierSpace()), Bases.grid("8x32"), 0.3);
  }

  private static void check(List<Space> spaces, Grid grid, double between) {
    Basis basis = spaces.get(0).product(spaces, grid, Bases.HOST).orElseThrow();
    Calculus calculus = basis.calculus().orElseThrow();
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      Axis side = grid.axis(axis);
      double[] slopes = new double[grid.size()];
      calculus.differentiate(axis, sample(spaces, grid, basis, -1), slopes);
      assertThat(Bases.distance(slopes, sample(spaces, grid, basis, axis))).isLessThan(1e-11);
      Space space = spaces.get(axis);
      double[] line =
          Arrays.stream(basis.coordinates(axis))
              .map(x -> function(space, side.points(), (x - side.lower()) / side.length(), 0))
              .toArray();
      for (double s : new double[] {0, between, 1}) {
        for (int order = 0; order <= 1; order++) {
          double[] weights = calculus.weightsAt(axis, side.lower() + s * side.length(), order);
          assertThat(Bases.dot(weights, line) * Math.pow(side.length(), order))
              .isCloseTo(function(space, side.points(), s, order), within(1e-11));
        }
      }
    }
  }

  private static double[] sample(List<Space> spaces, Grid grid, Basis basis, int slopeAxis) {
    return Bases.sample(
        grid,
        basis,
        s -> {
          double product = slopeAxis < 0 ? 1 : 1 / grid.axis(slopeAxis).length();
          for (int axis = 0; axis < spaces.size(); axis++) {
            product *=
                function(
                    spaces.get(axis), grid.axis(axis).points(), s[axis], axis == slopeAxis ? 1 : 0);
          }
          return product;
        });
  }
}

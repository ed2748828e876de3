package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.api.Workers;
import dev.breather.runner.Conformance;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Noise;
import dev.breather.runner.problem.SpaceProduct;
import dev.breather.runner.testing.Configs;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacesTest {
  /** A kink of speed 1/2 leaves a box whose walls follow it. */
  private static final String KINK =
      """
      equation: sine-gordon
      parameters: {g: 2/sqrt(3)}
      domain: (-3, 3)
      space: legendre
      points: 16
      boundary:
        x:
          lower: u = 4*atan(exp(g*(-3 - t/2)))
          upper: u = 4*atan(exp(g*(3 - t/2)))
      initial: {u: 4*atan(exp(g*x)), ut: -g/cosh(g*x)}
      end: 6
      step: 0.004
      integrator: blanes-moan6
      """;

  private static final String NOISE =
      """
      equation: sine-gordon
      domain: (-1, 2)
      points: 64
      initial:
        noise: {regularity: 0.75, seed: 42, cutoff: 9}
      end: 1
      step: 0.1
      integrator: strang
      """;

  private static final Environment HOST = new Environment(Configs.REGISTRY, Workers.SERIAL);

  /**
   * The errors are those of a dense eigensolver in NumPy, on 16, 32 and 64 nodes. Two of the nodes
   * lie on the walls.
   */
  @ParameterizedTest
  @CsvSource({"14, 0.001207, 0.001231", "30, 1.754e-07, 1.789e-07", "62, 0, 2e-12"})
  void aKinkLeavesThroughWallsWithGivenValues(int points, double least, double most) {
    Simulation simulation = Configs.finish(KINK, "points=" + points);
    double[] x = simulation.dynamics().mesh().coordinates()[0];
    double[] u = simulation.values("u");
    assertThat(
            IntStream.range(0, points)
                .mapToDouble(
                    j -> Math.abs(u[j] - 4 * Math.atan(Math.exp((x[j] - 3) * 2 / Math.sqrt(3)))))
                .max()
                .orElseThrow())
        .isBetween(least, most);
  }

  /** A built-in space as a plugin shows it: it knows no products. */
  private record Borrowed(String name, String fault) implements Space {
    @Override
    public Boundary boundary() {
      return HOST.space(name).boundary();
    }

    @Override
    public Optional<Space> withWalls(Wall lower, Wall upper) {
      return fault.equals("walls")
          ? HOST.space("legendre").withWalls(upper, lower)
          : Space.super.withWalls(lower, upper);
    }

    @Override
    public Basis basis(Grid grid, Host host) {
      Basis sound = host.space(name).basis(grid, host);
      Grid longer =
          new Grid(
              grid.axes().stream()
                  .map(axis -> new Axis(axis.lower(), axis.upper() + 1, axis.points()))
                  .toList());
      return (Basis)
          Proxy.newProxyInstance(
              Basis.class.getClassLoader(),
              new Class<?>[] {Basis.class},
              (proxy, called, args) -> {
                if (!called.getName().equals(fault)) {
                  return called.invoke(sound, args);
                }
                return fault.equals("calculus")
                    ? host.space(name).basis(longer, host).calculus()
                    : Optional.of(new double[grid.axis((Integer) args[0]).points()]);
              });
    }
  }

  private static Loaded<Space> loaded(Space space) {
    return new Loaded<>(space.name(), space, new Origin(Path.of("own.jar"), "", "1"));
  }

  private static Basis product(Grid grid, Function<String, Space> named) {
    return new SpaceProduct(
            Stream.of("sine", "legendre", "fourier").map(named).map(SpacesTest::loaded).toList())
        .basis(grid, HOST);
  }

  @Test
  void pluginsAreJoinedAsTheBuiltInSpacesAre() {
    Grid grid = Grid.of(new Axis(0, 1, 5), new Axis(-1, 2, 7), new Axis(3, 5, 6));
    Grid other = Grid.of(new Axis(0, 1, 8), new Axis(-1, 2, 4), new Axis(3, 5, 6));
    Basis own = product(grid, HOST::space);
    Basis joined = product(grid, name -> new Borrowed(name, ""));
    assertThat(joined).hasToString("one axis after another");
    assertThat(joined.getClass()).isNotEqualTo(own.getClass());
    // The built-in spaces are transformed in batches, which round differently from single lines.
    double[][] expected = results(own, grid, other);
    double[][] found = results(joined, grid, other);
    for (int result = 0; result < expected.length; result++) {
      double scale = Arrays.stream(expected[result]).map(Math::abs).max().orElseThrow();
      assertThat(found[result]).containsExactly(expected[result], within(1e-14 * scale));
    }
  }

  private static double[][] results(Basis basis, Grid grid, Grid other) {
    double[] values = new Random(1).doubles(grid.size()).toArray();
    double[] moved = new double[other.size()];
    basis.interpolationTo(other).orElseThrow().apply(values, moved);
    double[] slopes = new double[values.length];
    basis.calculus().orElseThrow().differentiate(1, values, slopes);
    basis.toCoefficients(values);
    Arrays.setAll(
        values, k -> values[k] * basis.weight(k) * (basis.eigenvalue(k) + basis.wavenumber(2, k)));
    basis.toValues(values);
    return new double[][] {
      values,
      moved,
      slopes,
      basis.coordinates(1),
      basis.quadrature(1).orElseThrow(),
      basis.innerProduct(1).orElseThrow(),
      basis.calculus().orElseThrow().weightsAt(2, 3.3, 1)
    };
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"quadrature, quadrature", "calculus, calculus", "walls, other walls"})
  void aFaultySpaceFailsItsCheckAlone(String fault, String check) {
    assertThat(Conformance.of(new Borrowed("cosine", fault)).failures()).containsExactly(check);
  }

  @Test
  void aPluginKeepsTheNameLegendre() {
    Loaded<Space> own = loaded(new Borrowed("legendre", ""));
    assertThat(Registry.of(List.of(own)).spaces().find("legendre")).contains(own);
  }

  @Test
  void aSpaceBetweenOtherWallsIsAnother() {
    Space free = HOST.space("legendre");
    assertThat(loaded(free.withWalls(Wall.FREE, new Wall(1, 1)).orElseThrow()))
        .isNotEqualTo(loaded(free));
  }

  private static double at(Dynamics dynamics, double position, int order) {
    double[] weights =
        dynamics.mesh().basis().calculus().orElseThrow().weightsAt(0, position, order);
    double[] u = dynamics.initial().values();
    return IntStream.range(0, u.length).mapToDouble(j -> weights[j] * u[j]).sum();
  }

  private static Dynamics noise(String space, String lower, String upper, String... more) {
    Stream<String> own =
        Stream.of("space=" + space, "boundary.x.lower=" + lower, "boundary.x.upper=" + upper);
    return HOST.dynamics(
        Configs.job(NOISE, Stream.concat(own, Stream.of(more)).toArray(String[]::new)));
  }

  @ParameterizedTest
  @CsvSource({"sine, u = 0", "cosine, ux = 0"})
  void randomDataIsTheSameFunctionInEverySpace(String space, String wall) {
    double expected = at(noise(space, wall, wall), 0.3, 0);
    assertThat(Math.abs(expected)).isGreaterThan(0.01);
    assertThat(at(noise("legendre", wall, wall), 0.3, 0)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void randomDataHasTheModesOfRobinWalls() {
    Dynamics dynamics = noise("legendre", "ux + 2*u = 0", "ux + 0.5*u = 0");
    assertThat(at(dynamics, -1, 1)).isCloseTo(-2 * at(dynamics, -1, 0), within(1e-10));
    assertThat(at(dynamics, 2, 1)).isCloseTo(-0.5 * at(dynamics, 2, 0), within(1e-10));
    double[] q = dynamics.initial().values();
    dynamics.mesh().toCoefficients(q);
    Noise noise = dynamics.problem().noise().orElseThrow();
    for (int k = 0; k < q.length; k++) {
      // The first mode grows, and gets nothing.
      double expected =
          k == 0 ? 0 : noise.coefficient(0, new int[] {k}, dynamics.mesh().eigenvalue(k));
      assertThat(Math.abs(q[k])).isCloseTo(Math.abs(expected), within(1e-12));
    }
  }

  @Test
  void randomDataOnMixedSpacesHasTheWavesOfEachAxis() {
    Dynamics dynamics =
        HOST.dynamics(
            Configs.job(
                NOISE,
                "domain=(-1, 2) x (0, 1)",
                "space=fourier x legendre",
                "points=7x20",
                "initial.noise.cutoff=3.2"));
    Noise noise = dynamics.problem().noise().orElseThrow();
    double angle = 2 * Math.PI / 3 * (dynamics.mesh().coordinate(0, 47) + 1);
    double squared = Math.pow(2 * Math.PI / 3, 2);
    double waves =
        noise.coefficient(0, new int[] {1, 0}, squared) * Math.cos(angle)
            + noise.coefficient(0, new int[] {-1, 0}, squared) * Math.sin(angle)
            + noise.coefficient(0, new int[] {0, 1}, Math.PI * Math.PI)
                * Math.cos(Math.PI * dynamics.mesh().coordinate(1, 47));
    assertThat(dynamics.initial().values()[47])
        .isCloseTo(noise.coefficient(0, new int[] {0, 0}, 0) + Math.sqrt(2) * waves, within(1e-13));
  }

  @Test
  void aSecondFieldLeavesTheRandomDataOfTheFirstAlone() {
    String two = NOISE.replace("sine-gordon", "custom\nfields: a b\nforce: {a: a, b: b}");
    double[] both = HOST.dynamics(Configs.job(two)).initial().values();
    assertThat(Arrays.copyOf(both, 64))
        .isEqualTo(HOST.dynamics(Configs.job(NOISE)).initial().values())
        .isNotEqualTo(Arrays.copyOfRange(both, 64, 128));
  }
}

package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Workers;
import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Noise;
import dev.breather.runner.store.Identity;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pinned numbers come from src/test/python/rough_data.py. They must never change. */
class NoiseTest {
  private static final String NOISE =
      """
      equation: sine-gordon
      domain: (-1, 2)
      points: 64
      initial:
        noise: {regularity: 0.75, seed: 42}
      end: 1
      step: 0.1
      integrator: strang
      """;

  private static final Environment ENVIRONMENT = new Environment(Configs.REGISTRY, Workers.SERIAL);
  private static final Offset<Double> ROUNDING = within(1e-12);

  @TempDir private Path dir;

  private static Job job(String... overrides) {
    return Configs.job(NOISE, overrides);
  }

  private static State initial(Job job) {
    return ENVIRONMENT.dynamics(job).initial();
  }

  private static String domain(String points) {
    return "domain="
        + String.join(
            " x ", List.of("(-1, 2)", "(0, 5)", "(7, 9)").subList(0, points.split("x", -1).length));
  }

  @Test
  void velocityMayHaveAnAmplitudeOfItsOwn() {
    State both = initial(job());
    State apart = initial(job("initial.noise.amplitude=2", "initial.noise.ut-amplitude=0"));
    assertThat(apart.values())
        .containsExactly(Arrays.stream(both.values()).map(value -> 2 * value).toArray(), ROUNDING);
    assertThat(apart.rates()).containsOnly(0);
    State moving = initial(job("initial.noise.amplitude=0", "initial.noise.ut-amplitude=1"));
    assertThat(moving.values()).containsOnly(0);
    assertThat(moving.rates()).containsExactly(both.rates());

    String usual = Identity.of(job(), Configs.REGISTRY).key();
    assertThat(Identity.of(job("initial.noise.ut-amplitude=1"), Configs.REGISTRY).key())
        .isEqualTo(usual);
    assertThat(Identity.of(job("initial.noise.ut-amplitude=0"), Configs.REGISTRY).key())
        .isNotEqualTo(usual);
  }

  @Test
  void normalNumbersArePinned() {
    assertThat(new Noise(1, 0, 1, 1, 1).normal(0, 0)).isCloseTo(1.3638622003620628, within(1e-15));
    assertThat(new Noise(1, 1, 1, 1, 1).normal(1, -3)).isCloseTo(1.6249660138989515, within(1e-15));
    assertThat(new Noise(1, (1L << 53) - 1, 1, 1, 1).normal(0, 5, -2, 7))
        .isCloseTo(-0.4231090467551995, within(1e-15));
  }

  @Test
  void theyAreStandardNormalAndIndependent() {
    Noise noise = new Noise(1, 1, 1, 1, 1);
    Noise next = new Noise(1, 2, 1, 1, 1);
    assertThat(mean(m -> noise.normal(0, m))).isCloseTo(0, within(0.015));
    assertThat(mean(m -> Math.pow(noise.normal(0, m), 2))).isCloseTo(1, within(0.02));
    assertThat(mean(m -> Math.pow(noise.normal(0, m), 4))).isCloseTo(3, within(0.15));
    assertThat(
            mean(
                m ->
                    noise.normal(0, m)
                        * (noise.normal(1, m)
                            + next.normal(0, m)
                            + noise.normal(0, -m)
                            + noise.normal(0, m + 1))))
        .isCloseTo(0, within(0.03));
  }

  private static double mean(IntToDoubleFunction ofMode) {
    return IntStream.rangeClosed(1, 100_000).mapToDouble(ofMode).average().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          fourier; 64; -0.659118675452384; 2.59866587362683
          fourier; 7x6; 0.975226209830796; -1.59009331730345
          fourier; 4x5x16; -0.82282558567715; 2.1314825162769
          sine; 64; -0.13825816617929; -7.63561697138425
          sine; 7x6; -1.20831641467862; 0.724933704406573
          sine; 4x5x16; -0.0439293178845227; -1.37032796361004
          cosine; 64; -0.858389738077973; 0.700098830814598
          cosine; 7x6; -0.0129449410959644; -0.90397306968049
          cosine; 4x5x16; -1.17927382423; 4.08911785389811
          """)
  void valuesAreThoseOfNumPy(String space, String points, double u, double ut) {
    State state = initial(job("space=" + space, domain(points), "points=" + points));
    assertThat(state.values()[11]).isCloseTo(u, ROUNDING);
    assertThat(state.rates()[state.rates().length - 2]).isCloseTo(ut, ROUNDING);
  }

  @ParameterizedTest
  @CsvSource({"fourier, 15, 1024", "sine, 9, 40", "cosine, 9x1, 16x3", "fourier, 9x7x1, 16x32x2"})
  void gridsNest(String space, String few, String many) {
    Job coarse = job("space=" + space, domain(few), "points=" + few);
    Job fine = job("space=" + space, domain(few), "points=" + many);
    Mesh mesh = ENVIRONMENT.dynamics(coarse).mesh();
    State cut = ENVIRONMENT.dynamics(fine).mesh().interpolate(initial(fine), mesh);
    State own = initial(coarse);
    for (double[] rates : List.of(cut.rates(), own.rates())) {
      mesh.toCoefficients(rates);
      // The shortest sine, at π over the spacing, gets nothing on its own grid.
      Arrays.setAll(
          rates,
          k -> mesh.basis().wavenumber(0, k) * mesh.grid().axis(0).spacing() > 3.14 ? 0 : rates[k]);
    }
    assertThat(own.rates()).containsExactly(cut.rates(), ROUNDING);
  }

  @Test
  void cutoffIncludesItsOwnWavenumberAndMakesAllGridsAgree() {
    String cutoff = "initial.noise.cutoff=5*2*pi/3";
    assertThat(initial(job(cutoff, "points=11")).rates())
        .containsExactly(initial(job("points=11")).rates(), ROUNDING);
    Job coarse = job(cutoff, "points=11");
    assertThat(
            Norms.distance(coarse, initial(coarse), job(cutoff), initial(job(cutoff)), ENVIRONMENT)
                .h2())
        .isLessThan(1e-10);
  }

  @Test
  void itIsAddedToFormulasAndFilesOnTheEquationsClock() throws IOException {
    State alone = initial(job("points=4"));
    Path file =
        Files.writeString(
            dir.resolve("data.csv"), "x,u,ut\n-1,2,3\n-0.25,2,3\n0.5,2,3\n1.25,2,3\n");
    for (String data : List.of("{u: 2, ut: 3, ", "{file: '" + file + "', ")) {
      Job job =
          Configs.job(
              NOISE.replaceFirst(
                  "(?s)\n  (noise:.*?})", " " + Matcher.quoteReplacement(data) + "$1}"),
              "points=4",
              "initial.noise.amplitude=0.5",
              "dealias=true",
              "equation=oscillatory-sine-gordon",
              "parameters.epsilon=1/4");
      // A second call would show it if the file's own numbers had been changed.
      for (State sum : List.of(initial(job), initial(job))) {
        assertThat(sum.values()[1]).isCloseTo(2 + alone.values()[1] / 2, ROUNDING);
        assertThat(sum.rates()[1]).isCloseTo(3 + 16 * alone.rates()[1] / 2, ROUNDING);
      }
    }
  }

  /** Has the points 0, 1, 4, 9 and so on of a grid of 64. Only those matter here. */
  private static final class Uneven implements Space {
    @Override
    public String name() {
      return "uneven";
    }

    @Override
    public String description() {
      return "uneven points";
    }

    @Override
    public Boundary boundary() {
      return Boundary.PERIODIC;
    }

    @Override
    public Basis basis(Grid grid, Host host) {
      double[] points = IntStream.range(0, 8).mapToDouble(j -> -1 + 3.0 * j * j / 64).toArray();
      return (Basis)
          Proxy.newProxyInstance(
              Basis.class.getClassLoader(),
              new Class<?>[] {Basis.class},
              (basis, method, arguments) -> method.getReturnType() == double.class ? 1.0 : points);
    }
  }

  @Test
  void pluginSpaceGetsTheSameFunctionAtItsOwnPoints() {
    Job fine = job("initial.noise.cutoff=7");
    Loaded<Space> space = new Loaded<>("uneven", new Uneven(), Origin.of(Uneven.class));
    double[] all = initial(fine).values();
    assertThat(initial(fine.with(new Discretization(space, List.of(8), false))).values())
        .containsExactly(IntStream.range(0, 8).mapToDouble(j -> all[j * j]).toArray(), ROUNDING);
  }

  @Test
  void resumingNeedsTheSameNoise() throws IOException {
    Call.task("run", dir, NOISE, "--no-check").succeeds();
    for (String key : List.of("regularity", "seed", "amplitude", "cutoff")) {
      assertThat(Call.task("run", dir, NOISE, "initial.noise." + key + "=2", "--resume").err())
          .contains("initial.noise." + key + " changed");
    }
    String resolved = Files.readString(dir.resolve("out/config.yaml"));
    assertThat(
            Call.task("run", dir, resolved, "end=2", "--resume", "--no-check")
                .succeeds()
                .record("u", -1))
        .containsExactly(Configs.finish(NOISE, "end=2").state().values(), ROUNDING);
    assertThat(
            Identity.of(job("initial.noise=", "initial.u=0"), Configs.REGISTRY).entries().keySet())
        .noneMatch(key -> key.contains("noise"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          regularity=; regularity is missing
          regularity=1/0; finite
          regularity=-400; overflows
          seed=1.5; whole number
          seed=-1; whole number
          seed=2^53; whole number
          amplitude=-1; 0 or more
          cutoff=0; above 0
          sead=1; did you mean 'initial.noise.seed'
          """)
  void badValueIsRefused(String setting, String advice) throws IOException {
    assertThat(Call.task("run", dir, NOISE, "initial.noise." + setting).err())
        .contains("initial.noise", advice)
        .hasLineCount(1);
  }
}

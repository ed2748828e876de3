package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Workers;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Configs;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaddingTest {
  private static final List<String> SPACES = List.of("fourier", "sine", "cosine");
  private static final int[] COUNTS = {4, 5, 6, 7, 8, 9, 10, 12, 15, 16, 20, 22, 32, 64};
  private static final String CONFIG =
      """
      equation: custom
      potential: u^2/2 + u^4/4
      domain: (0, 2*pi)
      points: 8
      initial:
        u: 0
      end: 1
      step: 0.1
      integrator: strang
      dealias: true
      """;

  private static Dynamics dynamics(Workers workers, String... overrides) {
    return new Environment(Configs.REGISTRY, workers).dynamics(Configs.job(CONFIG, overrides));
  }

  private static Padding padding(Dynamics dynamics) {
    return Padding.between(dynamics.mesh(), dynamics.forceMesh(), dynamics.workers());
  }

  private static String[] anyGrid(Random random) {
    int dimensions = 1 + random.nextInt(3);
    List<String> spaces = new ArrayList<>();
    List<String> counts = new ArrayList<>();
    boolean periodic = random.nextInt(3) == 0;
    for (int axis = 0; axis < dimensions; axis++) {
      spaces.add(SPACES.get(periodic ? 0 : random.nextInt(SPACES.size())));
      counts.add("" + COUNTS[random.nextInt(COUNTS.length - (dimensions == 3 ? 4 : 0))]);
    }
    return new String[] {
      "space=" + String.join(" x ", spaces),
      "points=" + String.join("x", counts),
      "domain=" + String.join("x", List.of("(-1, 2)", "(0, 7)", "(3, 3.5)").subList(0, dimensions))
    };
  }

  /**
   * White noise fills every mode, Nyquist's too. Each way is taken twice, for what stays behind.
   */
  private static void assertSameAsThroughValues(Dynamics dynamics, Random random) {
    Mesh mesh = dynamics.mesh();
    Padding fast = padding(dynamics);
    Padding plain = new ValuePadding(mesh, dynamics.forceMesh());
    assertThat(fast).as(mesh.engine()).isInstanceOf(WavePadding.class);
    for (int turn = 0; turn < 2; turn++) {
      double[] q = random.doubles(mesh.size(), -1, 1).toArray();
      mesh.toCoefficients(q);
      double[] values = random.doubles(dynamics.forcePoints(), -1, 1).toArray();
      double[] given = values.clone();
      double[] got = random.doubles(q.length).toArray();
      double[] expected = new double[q.length];
      fast.cut(values, got);
      assertThat(Arrays.equals(values, given)).isTrue();
      plain.cut(values, expected);
      assertClose(got, expected, mesh);
      fast.force(dynamics.model(), q, 0.3, got);
      plain.force(dynamics.model(), q, 0.3, expected);
      assertClose(got, expected, mesh);
      fast.pad(q, values, got);
      plain.pad(q, plain.buffer(), got);
      assertClose(values, plain.buffer(), mesh);
    }
  }

  private static void assertClose(double[] got, double[] expected, Mesh mesh) {
    double size = 0;
    double gap = 0;
    for (int k = 0; k < got.length; k++) {
      size = Math.max(size, Math.abs(expected[k]));
      gap = Math.max(gap, Math.abs(got[k] - expected[k]));
    }
    assertThat(gap / size).as(mesh.engine()).isLessThan(1e-12);
  }

  @Test
  void anyGridOfWavesPadsAsThroughValues() {
    Random random = new Random(17);
    for (int i = 0; i < 40; i++) {
      assertSameAsThroughValues(dynamics(Workers.SERIAL, anyGrid(random)), random);
    }
  }

  /** On 8 points the two grids can have different transforms. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "points=1024",
        "points=1000;space=sine",
        "points=8x8;domain=(0, 1) x (0, 2)",
        "points=4x8x16;domain=(0, 1) x (0, 2) x (0, 3)",
        "points=60;boundary.x.jump=2;potential=u^2/2 + cos(x + t)*u^4",
        "points=8x16;domain=(0, 1) x (0, 2);fields=u v;initial.v=0;potential=u^2 + v^2 + u^2*v^2",
      })
  void jumpsFieldsAndPlaneWavesPadAsThroughValues(String overrides) {
    assertSameAsThroughValues(dynamics(Workers.SERIAL, overrides.split(";", -1)), new Random(1));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "points=256x128",
        "points=200x150;space=cosine x fourier",
        "points=143x131;fields=u v;initial.v=0;potential=u^2 + v^2 + u^2*v^2",
        "points=100003;domain=(0, 1)",
      })
  void largeGridsPadAlikeOnSeveralThreads(String overrides) {
    try (ThreadTeam team = new ThreadTeam(2)) {
      String[] all = ("domain=(0, 1) x (0, 2);" + overrides).split(";", -1);
      assertSameAsThroughValues(dynamics(team, all), new Random(1));
    }
  }

  /** cos³ 4x = ¾ cos 4x + ¼ cos 12x, and on 16 points the last wave still looks like the first. */
  @Test
  void cubesLoseTheirShortWavesButForThatOfTheNyquistCosine() {
    Dynamics dynamics = dynamics(Workers.SERIAL, "mass=1");
    for (int k = 3; k <= 4; k++) {
      int harmonic = k;
      double[] wave = new double[8];
      Arrays.setAll(wave, j -> Math.cos(harmonic * j * Math.PI / 4));
      dynamics.mesh().toCoefficients(wave);
      double[] force = new double[8];
      dynamics.force(wave, 0, force);
      double share = k == 3 ? -0.75 : -1;
      assertThat(force)
          .containsExactly(Arrays.stream(wave).map(c -> share * c).toArray(), within(1e-14));
    }
  }

  /** A plugin that shows another space's basis. */
  private record Borrowed(String name, boolean claimsFixedWaves) implements Space {
    @Override
    public Boundary boundary() {
      return Boundary.NEUMANN;
    }

    @Override
    public Basis basis(Grid grid, Host host) {
      return host.space(name).basis(grid, host);
    }

    @Override
    public boolean hasFixedWaves() {
      return claimsFixedWaves || Space.super.hasFixedWaves();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "cosine, false, ValuePadding",
    "cosine, true, WavePadding",
    "legendre, true, ValuePadding"
  })
  void pluginGoesThroughValuesUnlessItRightlyClaimsFixedWaves(
      String name, boolean claim, String way) {
    Job job = Configs.job(CONFIG, "space=cosine");
    Loaded<Space> plugin =
        new Loaded<>("borrowed", new Borrowed(name, claim), Origin.of(Borrowed.class));
    Dynamics dynamics =
        new Environment(Configs.REGISTRY, Workers.SERIAL)
            .dynamics(job.problem(), job.discretization().withSpace(plugin));
    assertThat(padding(dynamics).getClass().getSimpleName()).isEqualTo(way);
  }

  @Tag("allocation")
  @ParameterizedTest
  @ValueSource(strings = {"integrator=strang", "integrator=corrected-lie", "damping=0.1"})
  void stepsAllocateNothing(String override) {
    Simulation run = Configs.start(Configs.LONG_TIME, "dealias=true", "step=1e-4", override);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // Vectors live on the heap until they are compiled. A step's own garbage is in every burst.
    long allocated = Long.MAX_VALUE;
    for (int burst = 0; burst < 50 && allocated >= 4000; burst++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      run.advance(1000);
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isLessThan(4000);
  }
}

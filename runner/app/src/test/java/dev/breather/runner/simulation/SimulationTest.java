package dev.breather.runner.simulation;

import static dev.breather.runner.testing.Configs.LINEAR;
import static dev.breather.runner.testing.Configs.LONG_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import dev.breather.api.Integrator;
import dev.breather.api.Workers;
import dev.breather.runner.accuracy.NormValues;
import dev.breather.runner.accuracy.Norms;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.vector.VectorShears;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static final String EVERY_INTEGRATOR = "dev.breather.runner.testing.Configs#integrators";

  @ParameterizedTest
  @ValueSource(ints = {3, 7, 8, 30, 211, 256})
  void linearWaveIsExactOnAnyNumberOfPoints(int points) {
    assertThat(Configs.finish(LINEAR, "points=" + points, "end=0.25").values("u")[0])
        .isCloseTo(Math.cos(Math.sqrt(2) / 4), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(ints = {8, 128})
  void nyquistModeOscillatesAndKeepsItsEnergy(int points) {
    double omegaSquared = 1 + points * points / 4.0;
    Simulation simulation =
        Configs.finish(LINEAR, "points=" + points, "initial.u=cos(" + points / 2 + "x)");
    assertThat(simulation.values("u")[0])
        .isCloseTo(Math.cos(Math.sqrt(omegaSquared)), within(1e-12));
    assertThat(simulation.energy()).isCloseTo(Math.PI * omegaSquared, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pi/sqrt(2)", "pi/sqrt(8)", "2*pi/sqrt(2)", "7"})
  void flowIsExactThroughHalfAndWholeTurns(String step) {
    Simulation simulation = Configs.finish(LINEAR, "step=" + step, "end=5*" + step);
    assertThat(simulation.values("u")[0])
        .isCloseTo(Math.cos(Math.sqrt(2) * simulation.time()), within(1e-13));
  }

  /** 2 asin(√m sn(κ·x − Ωt)), from sn's Fourier series, crosses a box with unequal sides. */
  @Test
  void nonlinearTravellingWaveCrossesAnUnequalBox() {
    double nome = 0.01;
    double theta3 = 1 + 2 * (nome + Math.pow(nome, 4) + Math.pow(nome, 9));
    double scale = theta3 * theta3;
    double wavenumberSquared = 4 * Math.PI * Math.PI * (1.0 / 25 + 1.0 / 36 + 1.0 / 49);
    double speed = Math.sqrt(1 / (scale * scale) + wavenumberSquared);
    StringJoiner sn = new StringJoiner("+", "(", ")");
    StringJoiner rate = new StringJoiner("+", "(", ")");
    for (int n = 1; n < 16; n += 2) {
      double amplitude = 4 / scale * Math.pow(nome, n / 2.0) / (1 - Math.pow(nome, n));
      String phase = "(" + n + "*(2*pi*(x/5 + y/6 - z/7) - " + speed + "*t))";
      sn.add(amplitude + "*sin" + phase);
      rate.add(-amplitude * n * speed + "*cos" + phase);
    }
    Simulation simulation =
        Configs.finish(
            LONG_TIME,
            "domain=(0, 5) x (-3, 3) x (1, 8)",
            "points=16x18x15",
            "integrator=strang",
            "step=0.002",
            "initial.u=2*asin" + sn,
            "initial.ut=2*" + rate + "/sqrt(1 - " + sn + "^2)");
    State exact =
        simulation.dynamics().mesh().sample((Formulas) simulation.job().problem().initial(), 1);
    assertThat(new Norms(simulation.dynamics()).distance(simulation.state(), exact).max())
        .isLessThan(2e-7);
  }

  @ParameterizedTest
  @MethodSource(EVERY_INTEGRATOR)
  void stoppingAlongTheWayChangesNoBit(String integrator) {
    Simulation whole = Configs.start(LONG_TIME, "integrator=" + integrator, "step=0.02");
    Simulation pieces = Configs.start(LONG_TIME, "integrator=" + integrator, "step=0.02");
    whole.advance(10);
    for (int count : new int[] {1, 4, 5}) {
      pieces.advance(count);
      pieces.energy();
    }
    assertThat(pieces.values("u")).containsExactly(whole.values("u"));
    assertThat(pieces.values("ut")).containsExactly(whole.values("ut"));
  }

  @ParameterizedTest
  @MethodSource(EVERY_INTEGRATOR)
  @Tag("allocation")
  void costsWhatItDeclaresAndAllocatesNothing(String integrator) {
    // Vectors live on the heap until they are compiled, which the launcher's options make prompt.
    Simulation simulation = Configs.start(LONG_TIME, "integrator=" + integrator, "step=0.001");
    Integrator method = simulation.job().integrator().provider();
    int fewer = 1 + method.evaluationsPerStep() / 50;
    long steps = 2000 / fewer;
    simulation.advance(5000 / fewer);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long evaluations = simulation.evaluations();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    simulation.advance((int) steps);
    assertThat(threads.getCurrentThreadAllocatedBytes() - bytes).isLessThan(4000);
    if (method.hasVariableCost()) {
      return;
    }
    int derivativeCost = simulation.dynamics().model().hasDerivative() ? 1 : 2;
    assertThat(simulation.evaluations() - evaluations)
        .isEqualTo(
            steps * (method.evaluationsPerStep() + derivativeCost * method.derivativesPerStep()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"256x256", "16x64x64", "300x250"})
  void threadsChangeNoBit(String points) {
    String domain = "domain=(0, 2*pi)" + " x (0, 3)".repeat(points.split("x").length - 1);
    Job job =
        Configs.job(LONG_TIME, domain, "points=" + points, "initial.ut=sin(x + y)", "end=0.2");
    List<double[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      try (ThreadTeam team = new ThreadTeam(threads)) {
        Simulation simulation = new Simulation(job, new Environment(Configs.REGISTRY, team));
        simulation.advance(5);
        results.add(simulation.values("u"));
      }
    }
    assertThat(Arrays.equals(results.get(0), results.get(1))).isTrue();
  }

  /** Only the longer step has half turns, which have a kernel of their own. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.9})
  void vectorFlowEqualsThePlainOne(double step) {
    assumeTrue(VectorShears.LANES > 2, "narrow vectors are not used");
    int size = 40_003;
    ShearFlow flow = new ShearFlow(size, k -> k * 0.37, step, Workers.SERIAL);
    double[][] fast =
        LongStream.range(0, 3)
            .mapToObj(seed -> new Random(seed).doubles(size).toArray())
            .toArray(double[][]::new);
    double[][] plain = {fast[0].clone(), fast[1].clone()};
    flow.kickAndApply(fast[0], fast[1], 0.3, fast[2]);
    flow.movePlainly(plain[0], plain[1], 0.3, fast[2], 0, size);
    assertThat(
            IntStream.range(0, size)
                .mapToDouble(
                    k ->
                        Math.abs(fast[0][k] - plain[0][k])
                            + Math.abs(fast[1][k] - plain[1][k]) / (1 + k))
                .max()
                .orElseThrow())
        .as("the difference, which is 0 unless vectors ran with their fused multiply-add")
        .isPositive()
        .isLessThan(2e-15);
  }

  /** A rotation by rounded sines would drift by 1e-10 here. */
  @Test
  void roundingDoesNotMakeTheEnergyDrift() {
    Simulation simulation = Configs.start(LINEAR, "points=16", "initial.u=exp(cos(x))", "step=0.7");
    double energy = simulation.energy();
    simulation.advance(2_000_000);
    assertThat(simulation.energy() / energy).isCloseTo(1, within(1e-12));
  }

  @Test
  void kinkAndAntikinkHaveEnergySixteen() {
    assertThat(
            Configs.start(
                    LONG_TIME,
                    "domain=(-40, 40)",
                    "points=512",
                    "initial.u=4*atan(t*sech(x))",
                    "initial.ut=4*sech(x)/(1 + (t*sech(x))^2)",
                    "start=0.7")
                .energy())
        .isCloseTo(16, within(1e-9));
  }

  @Test
  void oscillatoryEquationIsOnlyAChangeOfClock() {
    Simulation slow = Configs.finish(LONG_TIME, "parameters.epsilon=1/2");
    Simulation fast =
        Configs.finish(
            LONG_TIME,
            "parameters.epsilon=1/2",
            "equation=oscillatory-sine-gordon",
            "end=1",
            "step=0.01",
            "initial.ut=4/(2 + sin(x))");
    assertThat(fast.values("u")).containsExactly(slow.values("u"), within(1e-13));
    assertThat(fast.values("ut")[5]).isCloseTo(4 * slow.values("ut")[5], within(1e-12));
    assertThat(fast.energy()).isCloseTo(slow.energy(), within(1e-12));
  }

  @Test
  void normsOfAKnownFunction() {
    Simulation simulation = Configs.start(LINEAR, "initial.u=2*cos(2x)", "initial.ut=3");
    NormValues size = new Norms(simulation.dynamics()).size(simulation.state());
    assertThat(new double[] {size.energy(), size.energySum(), size.h2(), size.l2(), size.max()})
        .containsExactly(
            new double[] {Math.sqrt(19), Math.sqrt(10) + 3, Math.sqrt(50) + 3, Math.sqrt(2), 2},
            within(1e-13));
  }
}

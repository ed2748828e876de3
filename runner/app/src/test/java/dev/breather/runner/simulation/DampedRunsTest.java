package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.breather.api.Damping;
import dev.breather.api.Workers;
import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DampedRunsTest {
  /** With u = cos x cos t for any damping G. */
  private static final String MANUFACTURED =
      """
      equation: custom
      force: u^3 - (cos(x)*cos(t))^3 + (G)*cos(x)*sin(t)
      damping: G
      domain: (0, 2*pi)
      points: 12
      initial:
        u: cos(x)
      end: 1
      step: 0.02
      integrator: blanes-moan-s10
      """;

  @ParameterizedTest
  @CsvSource({
    "0.5, false",
    "0.5, true",
    "-0.5, false",
    "1/(1 + t), false",
    "1/(1 + t), true",
    "1 + sin(x), false",
    "1 + sin(x - t), true",
    "20*cos(x)^2, false"
  })
  void everyKindOfDampingGivesTheExactSolution(String gamma, boolean dealias) {
    Simulation run =
        Configs.finish(MANUFACTURED.replace("G", gamma), "dealias=" + dealias, "step=0.01");
    assertThat(run.values("u")[1]).isCloseTo(Math.cos(Math.PI / 6) * Math.cos(1), within(1e-11));
    assertThat(run.values("ut")[1]).isCloseTo(-Math.cos(Math.PI / 6) * Math.sin(1), within(1e-10));
  }

  /**
   * The mode cos x has ω² = 1/ε² + 1/ε⁴ = 20 in the user's clock, which is not the oscillators'.
   */
  @ParameterizedTest
  @ValueSource(strings = {"4", "4 + 1e-30*t", "4 + 1e-30*x"})
  void dampingIsInTheUsersClock(String gamma) {
    Simulation run =
        Configs.finish(
            Configs.LINEAR,
            "equation=nonrelativistic-klein-gordon",
            "parameters.epsilon=0.5",
            "damping=" + gamma,
            "integrator=kahan-li8",
            "step=0.02");
    assertThat(run.values("u")[0])
        .isCloseTo(Math.exp(-2) * (Math.cos(4) + Math.sin(4) / 2), within(1e-11));
  }

  /** Undoing half a step would multiply rounding by exp(500). */
  @ParameterizedTest
  @ValueSource(strings = {"strang", "strang-kick", "etdrk4", "exponential-adams"})
  void strongConstantDampingIsExactWhenLinear(String method) {
    Simulation run = Configs.finish(Configs.LINEAR, "damping=1e4", "integrator=" + method);
    double fast = -5e3 - Math.sqrt(25e6 - 2);
    double slow = 2 / fast;
    assertThat(run.values("u")[0]).isCloseTo(Math.exp(slow) * fast / (fast - slow), within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "2 + 1e-30*t", "2 + 1e-30*x"})
  void eachFieldHasItsOwnDamping(String gamma) {
    Simulation run =
        Configs.finish(
            """
            equation: custom
            fields: a b
            force.a: 0
            force.b: 0
            initial.a: cos(x)
            initial.b: cos(x)
            domain: (0, 2*pi)
            points: 8
            end: 1
            step: 0.05
            integrator: kahan-li8
            """,
            "damping.b=" + gamma);
    assertThat(run.values("a")[0]).isCloseTo(Math.cos(1), within(1e-12));
    assertThat(run.values("b")[0]).isCloseTo(2 / Math.E, within(1e-12));
  }

  @Test
  void aMethodThatConfigsRefuseIsNotGivenADampedSystem() {
    Job job =
        Configs.job(Configs.LINEAR, "damping=1")
            .with(Configs.REGISTRY.integrators().find("ewi").orElseThrow());
    assertThatThrownBy(() -> new Simulation(job, new Environment(Configs.REGISTRY, Workers.SERIAL)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'ewi' cannot take damping");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2/t", "1/x"})
  void anInfiniteDampingIsNamed(String gamma) {
    assertThatThrownBy(() -> Configs.finish(Configs.LINEAR, "damping=" + gamma))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("damping", gamma, "t = 0");
  }

  @ParameterizedTest
  @MethodSource("dev.breather.runner.testing.Configs#integrators")
  @Tag("allocation")
  void stepsAllocateNothing(String method) {
    for (String gamma : List.of("0.1", "0.1/(1 + t)", "0.1*cos(x - t)^2")) {
      if (Configs.integrator(method)
          .orderWith(gamma.equals("0.1") ? Damping.CONSTANT : Damping.VARYING)
          .isEmpty()) {
        continue;
      }
      Simulation run =
          Configs.start(
              Configs.LONG_TIME,
              "integrator=" + method,
              "step=0.001",
              "damping=" + gamma,
              "points=32");
      var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
      // Vectors live on the heap until they are compiled. A step's own garbage is in every burst.
      long allocated = Long.MAX_VALUE;
      for (int burst = 0; burst < 50 && allocated >= 4000; burst++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        run.advance(1000);
        allocated = threads.getCurrentThreadAllocatedBytes() - before;
      }
      assertThat(allocated).as(gamma).isLessThan(4000);
    }
  }

  @Test
  void dampingThatIsNotFiniteAtAPointIsRefusedThere() {
    assertThatThrownBy(() -> Configs.finish(Configs.LINEAR, "integrator=strang", "damping=1/x"))
        .hasMessageContaining("gives Infinity at x = 0, t = ");
  }

  /** On such a grid, the work is sampled only at every sixth step, and the end lies between two. */
  @Test
  void workIsRightFromSparseSamples(@TempDir Path dir) throws IOException {
    Call call =
        Call.task(
            "run",
            dir,
            Configs.LINEAR,
            "--no-check",
            "integrator=strang",
            "damping=0.3",
            "points=32768",
            "step=1e-4",
            "end=0.0401");
    double frequency = Math.sqrt(2 - 0.15 * 0.15);
    double decay = Math.exp(-0.15 * 0.0401);
    double sine = Math.sin(frequency * 0.0401) / frequency;
    double q = decay * (Math.cos(frequency * 0.0401) + 0.15 * sine);
    double p = -2 * decay * sine;
    assertThat(call.succeeds().summary("work"))
        .isCloseTo(Math.PI * (p * p / 2 + q * q - 1), within(1e-12));
  }
}

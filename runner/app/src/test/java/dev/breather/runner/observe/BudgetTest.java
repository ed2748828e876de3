package dev.breather.runner.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.api.Workers;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.testing.Configs;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTest {
  static final String RING =
      """
      equation: custom
      potential: 1 - cos(u)
      domain: (0, 2*pi)
      points: 16
      initial:
        u: cos(x)
      end: 3
      step: 0.1
      integrator: strang
      """;

  /** The kink 4 atan(exp(1.25(x − 0.6t))), on a box whose walls follow it. */
  private static final String KINK =
      """
      equation: custom
      potential: 1 - cos(u)
      domain: (-1, 2)
      space: legendre
      points: 32
      initial:
        u: 4*atan(exp(1.25*x))
        ut: -1.5/cosh(1.25*x)
      end: 2
      step: 0.004
      integrator: blanes-moan-s10
      """;

  static Ledger ledger(String yaml, String... overrides) {
    Job job = Configs.job(yaml, overrides);
    Environment environment = new Environment(Configs.REGISTRY, Workers.SERIAL);
    EnergyBudget budget = new EnergyBudget(job);
    new Simulation(job, environment).run(List.of(budget));
    return budget.ledger();
  }

  private static double simpson(DoubleUnaryOperator function, double length) {
    int count = 4000;
    double sum = function.applyAsDouble(0) - function.applyAsDouble(length);
    for (int i = 1; i <= count; i++) {
      sum += (i % 2 == 1 ? 4 : 2) * function.applyAsDouble(length * i / count);
    }
    return sum * length / count / 3;
  }

  @Test
  void problemThatKeepsItsEnergyHasNoBudget() {
    assertThat(ledger(RING).isEmpty()).isTrue();
    assertThat(ledger(Configs.LINEAR).isEmpty()).isTrue();
  }

  @Test
  void kinkTrainHasTheEnergyOfTheExactSolution() {
    // In the angle φ = am, with m = 0.64 and v = 0.6, dx = 0.64 dφ/dn.
    DoubleUnaryOperator dn = phi -> Math.sqrt(1 - 0.64 * Math.pow(Math.sin(phi), 2));
    double period = simpson(phi -> 0.64 / dn.applyAsDouble(phi), Math.PI);
    double energy =
        simpson(
            phi ->
                0.64
                    * (0.68 * Math.pow(2 * dn.applyAsDouble(phi) / 0.64, 2)
                        + 2 * Math.pow(Math.cos(phi), 2))
                    / dn.applyAsDouble(phi),
            Math.PI);
    Ledger ledger =
        ledger(
            RING,
            "domain=(" + -period / 2 + ", " + period / 2 + ")",
            "points=32",
            "boundary.x.jump=2*pi",
            "initial.u=pi + 4*atan(sn(x/0.64, 0.64)/(1 + cn(x/0.64, 0.64)))",
            "initial.ut=-1.2*dn(x/0.64, 0.64)/0.64",
            "integrator=blanes-moan6",
            "step=0.05");
    assertThat(ledger.entries())
        .hasSizeGreaterThan(5)
        .allSatisfy(
            entry -> {
              assertThat(entry.energy()).isCloseTo(energy, within(1e-9));
              assertThat(entry.work()).isCloseTo(0, within(1e-12));
            });
  }

  @ParameterizedTest
  @CsvSource({"speed=2, 4, 0", "dispersion=k^2 + k^4, 1, 1"})
  void tiltedPotentialAcrossAJumpIsIntegratedSpectrally(
      String waves, double second, double fourth) {
    double exact =
        simpson(
            x -> {
              double u = x + 0.3 * Math.sin(x + 1);
              return second * Math.pow(1 + 0.3 * Math.cos(x + 1), 2) / 2
                  + fourth * Math.pow(u - x, 2) / 2
                  + 1
                  - Math.cos(u)
                  - 0.2 * u;
            },
            2 * Math.PI);
    assertThat(
            Configs.start(
                    RING,
                    waves,
                    "potential=1 - cos(u) - 0.2*u",
                    "boundary.x.jump=2*pi",
                    "initial.u=x + 0.3*sin(x + 1)")
                .energy())
        .isCloseTo(exact, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 1, 0", "0, 1, 0, 1", "-2, 1, 0.5, 1", "1, 0, 3, 1"})
  @Tag("slow")
  void wallsThatFollowAKinkDoTheWorkThatItsEnergyShows(double a, double b, double c, double d) {
    String condition = "boundary.x.%s=%s*u + %s*ux = %2$s*4*atan(exp(%4$s)) + %3$s*2.5/cosh(%4$s)";
    Ledger ledger =
        ledger(
            KINK,
            condition.formatted("lower", a, b, "1.25*(-1 - 0.6*t)"),
            condition.formatted("upper", c, d, "1.25*(2 - 0.6*t)"));
    DoubleUnaryOperator energy =
        t -> {
          double lower = 1.25 * (-1 - 0.6 * t);
          double upper = 1.25 * (2 - 0.6 * t);
          return 5 * (Math.tanh(upper) - Math.tanh(lower))
              + 8 * c * d * Math.pow(Math.atan(Math.exp(upper)), 2)
              - 8 * a * b * Math.pow(Math.atan(Math.exp(lower)), 2);
        };
    for (Balance entry : ledger.entries()) {
      assertThat(entry.energy()).isCloseTo(energy.applyAsDouble(entry.time()), within(1e-8));
    }
    assertThat(ledger.last().work())
        .isCloseTo(energy.applyAsDouble(2) - energy.applyAsDouble(0), within(1e-8));
  }

  @Test
  @Tag("slow")
  void slantedWaveHasItsEnergyAndWorkBetweenFourMovingWalls() {
    // u = sin(3x + 4y − 5t) has the density 25cos², and the Robin wall at y = 1 holds u².
    Ledger ledger =
        ledger(
            KINK,
            "potential=0*u",
            "domain=(0, 1) x (0, 1)",
            "points=16",
            "end=0.3",
            "step=0.002",
            "initial.u=sin(3*x + 4*y)",
            "initial.ut=-5*cos(3*x + 4*y)",
            "boundary.x.lower=u = sin(4*y - 5*t)",
            "boundary.x.upper=ux = 3*cos(3 + 4*y - 5*t)",
            "boundary.y.lower=u = sin(3*x - 5*t)",
            "boundary.y.upper=uy + 2*u = 4*cos(3*x + 4 - 5*t) + 2*sin(3*x + 4 - 5*t)");
    DoubleUnaryOperator energy =
        t ->
            simpson(
                x ->
                    12.5
                        + 25 * (Math.sin(6 * x + 8 - 10 * t) - Math.sin(6 * x - 10 * t)) / 16
                        + Math.pow(Math.sin(3 * x + 4 - 5 * t), 2),
                1);
    assertThat(ledger.last().energy()).isCloseTo(energy.applyAsDouble(0.3), within(1e-7));
    assertThat(ledger.last().work())
        .isCloseTo(energy.applyAsDouble(0.3) - energy.applyAsDouble(0), within(1e-7));
  }

  @Test
  void jumpThatMovesDoesWorkAtTheSeam() {
    // u = xt on (0, 1) has E = 1/6 + t²/2. The trapezoidal rule adds h²/12 to the first term.
    Balance last =
        ledger(
                RING,
                "potential=0*u",
                "mass=0",
                "domain=(0, 1)",
                "boundary.x.jump=t",
                "initial.u=0",
                "initial.ut=x")
            .last();
    assertThat(last.energy()).isCloseTo(1.0 / 6 + 4.5 + 1.0 / 3072, within(1e-12));
    assertThat(last.work()).isCloseTo(4.5, within(1e-12));
  }

  @Test
  void dampedModeLosesWhatItsExactSolutionDoes() {
    Balance last =
        ledger(Configs.LINEAR, "damping=0.4", "integrator=strang", "end=8", "step=0.05").last();
    // With ω² = 2 the damped frequency is 1.4.
    double u = Math.exp(-1.6) * (Math.cos(11.2) + Math.sin(11.2) / 7);
    double ut = -Math.exp(-1.6) * 2 / 1.4 * Math.sin(11.2);
    double energy = Math.PI * (ut * ut / 2 + u * u);
    assertThat(last.energy()).isCloseTo(energy, within(1e-12));
    assertThat(last.work()).isCloseTo(energy - Math.PI, within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "damping=0.3",
        "damping=0.3 + 0.2*sin(x + t);dealias=true",
        "potential=1 - cos(u) - u*sin(x)*cos(2*t) + t;initial.u=0",
        "potential=(1 + t/4)*(1 - cos(u));damping=0.1;speed=0.7;mass=2",
        "potential=1 - cos(u) - 0.2*u;damping=0.1;boundary.x.jump=2*pi;initial.u=x + sin(x)",
        "domain=(0, 2*pi) x (0, pi);points=8;space=fourier x cosine;damping=0.2 + 0.1*cos(y)",
        "boundary.x.lower=u = sin(t)^3;boundary.x.upper=u = 0;initial.u=0;space=sine",
        "boundary.x.lower=ux = sin(t)^3;boundary.x.upper=ux + u = 0;initial.u=0;damping=0.1*x",
        "domain=(0, 4) x (0, 2*pi);points=8;boundary.x.lower=ux - u ="
            + " cos(y)*sin(t)^3;boundary.x.upper=u = sin(t)^3;initial.u=0"
      })
  @Tag("slow")
  void balanceClosesAtTheMethodsOrder(String keys) {
    for (int order : new int[] {2, 4}) {
      String method = ";integrator=" + (order == 2 ? "strang" : "yoshida4");
      double coarse = ledger(RING, (keys + method + ";step=0.04").split(";")).last().residual();
      Balance fine = ledger(RING, (keys + method + ";step=0.02").split(";")).last();
      assertThat(Math.log(coarse / fine.residual()) / Math.log(2)).isCloseTo(order, within(0.3));
      assertThat(fine.doubt()).isLessThan(Math.abs(fine.residual()) / 2);
    }
  }

  @Test
  void equationWithAClockAndAScaleOfItsOwnCloses() {
    Ledger ledger =
        ledger(
            Configs.LINEAR,
            "equation=nonrelativistic-klein-gordon",
            "parameters.epsilon=0.5",
            "damping=0.5 + 0.1*cos(x)",
            "integrator=blanes-moan-s10",
            "step=0.005");
    assertThat(ledger.last().work()).isLessThan(-0.2 * ledger.scale());
    assertThat(Math.abs(ledger.last().residual())).isLessThan(1e-10 * ledger.scale());
  }

  @Test
  void swingInTimeWithTheStepsIsNeitherBlamedNorCertified() {
    // The flow is exact, and each step ends where u_t = 0.
    Ledger ledger =
        ledger(
            Configs.LINEAR,
            "damping=0.02",
            "integrator=strang",
            "step=pi/sqrt(1.9999)",
            "end=50*pi/sqrt(1.9999)");
    assertThat(Math.abs(ledger.last().residual())).isGreaterThan(0.5 * ledger.scale());
    assertThat(ledger.strayed()).isEmpty();
    assertThat(ledger.largestDrift()).isNaN();
  }

  @Test
  @Tag("slow")
  void sparseSamplesGiveTheWorkOrOwnUpToTheirRhythm() {
    // Past step 512 every sixth step is sampled, which is a period of the second drive.
    String keys = "points=4096;end=7.03;step=0.01;initial.u=0;potential=u^2/2 - u*sin(%s*t)";
    Ledger slow = ledger(RING, keys.formatted("2").split(";"));
    double u = (2 * Math.sin(7.03) - Math.sin(14.06)) / 3;
    double ut = 2 * (Math.cos(7.03) - Math.cos(14.06)) / 3;
    assertThat(slow.last().work())
        .isCloseTo(Math.PI * (ut * ut + u * u - 2 * u * Math.sin(14.06)), withinPercentage(0.1));
    assertThat(slow.last().doubt()).isLessThan(1e-8);
    Ledger fast = ledger(RING, keys.formatted("100*pi/3").split(";"));
    assertThat(fast.largestDrift()).isNaN();
    assertThat(fast.strayed()).isEmpty();
  }

  @Test
  void workThatIsLostInItsDoubtIsNotGiven() {
    Ledger ledger =
        ledger(
            RING,
            "domain=(0, 10)",
            "boundary.x.lower=ux = 0.5*sin(t)^3",
            "boundary.x.upper=ux + 2*u = 0",
            "initial.u=0",
            "integrator=blanes-moan4",
            "end=30",
            "step=30/68");
    assertThat(ledger.work()).isNaN();
    assertThat(ledger.strayed()).isEmpty();
  }
}

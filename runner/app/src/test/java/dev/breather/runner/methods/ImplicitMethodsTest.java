package dev.breather.runner.methods;

import static dev.breather.runner.testing.Configs.LONG_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.solution.Status;
import dev.breather.runner.study.CellResult;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.KnownProblems;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImplicitMethodsTest {
  private static final List<String> KEEPING_ENERGY = List.of("exponential-avf", "crank-nicolson");

  /** Overrides, separated by spaces. */
  private static final List<String> PROBLEMS =
      List.of(
          "parameters.epsilon=1",
          "parameters.epsilon=1e-3 step=0.7",
          "initial.u=9*cos(x) initial.ut=12*sin(2*x) step=0.4",
          "mass=0 space=cosine dealias=true initial.ut=cos(x)",
          "equation=cubic-klein-gordon",
          "equation=cubic-klein-gordon parameters.coupling=50 step=0.02 mass=3",
          "equation=custom force=epsilon*(2+cos(x))*sinh(u) potential=(2+cos(x))*cosh(u)",
          "equation=custom force=epsilon*u+abs(u)/2 potential=u^2/2+u*abs(u)/4");

  static List<Arguments> energyCases() {
    List<Arguments> cases = new ArrayList<>();
    for (String method : KEEPING_ENERGY) {
      PROBLEMS.forEach(problem -> cases.add(Arguments.of(method, problem)));
    }
    return cases;
  }

  private static Simulation start(String method, String overrides) {
    String common = "integrator=" + method + " points=16 step=0.1 end=7000 ";
    return Configs.start(LONG_TIME, (common + overrides).split(" "));
  }

  @ParameterizedTest
  @MethodSource("energyCases")
  void energyIsKeptOverTenThousandSteps(String method, String problem) {
    Simulation run = start(method, problem);
    double initial = run.energy();
    double drift = 0;
    for (int burst = 0; burst < 100; burst++) {
      run.advance(100);
      drift = Math.max(drift, Math.abs(run.energy() / initial - 1));
    }
    assertThat(drift).isLessThan(1e-12);
  }

  /** At u = 1e-5, 1 − cos u has six digits, and its difference quotients have none. */
  @ParameterizedTest
  @CsvSource({"exponential-avf, 1e-5", "crank-nicolson, 1e-5", "exponential-avf, 1e-2"})
  void potentialThatCancelsDoesNotSpoilTheSolution(String method, double size) {
    String problem = "equation=custom force=epsilon*sin(u) initial.ut=0 initial.u=cos(x)*" + size;
    Simulation without = start(method, problem);
    Simulation with = start(method, problem + " potential=1-cos(u)");
    without.advance(1000);
    with.advance(1000);
    assertThat(with.values("u")).containsExactly(without.values("u"), within(1e-11 * size));
  }

  @ParameterizedTest
  @CsvSource({
    "exponential-avf, 2",
    "crank-nicolson, 2",
    "gauss(stages=1), 2",
    "gauss(stages=2), 4",
    "gauss(stages=3), 6",
    "rk4, 4"
  })
  void orderShowsWithADrivenForceAndAnyMass(String method, int order) {
    for (String splitting : List.of("mass=0", "mass=2", "dealias=true")) {
      CellResult fine =
          Configs.compare(
                  KnownProblems.driven("cosine", 1),
                  "integrator=" + method,
                  splitting,
                  order > 4 ? "step=[0.125, 0.1]" : "step=[0.02, 0.01]")
              .results()
              .get(1);
      assertThat(fine.order()).as(splitting).isCloseTo(order, within(0.03 * order));
    }
  }

  /** At τω = 200, each mode turns by the argument of the Padé approximant of exp(iτω). */
  @ParameterizedTest
  @CsvSource({
    "crank-nicolson, 0, 0",
    "gauss(stages=1), 0, 0",
    "gauss(stages=2), 12, 0",
    "gauss(stages=3), 10, 120"
  })
  void gridDoesNotLimitTheStep(String method, double second, double third) {
    double theta = Math.hypot(1, 200);
    double real = 1 - (second == 0 ? 0 : theta * theta / second);
    double imaginary = theta / 2 - (third == 0 ? 0 : theta * theta * theta / third);
    Simulation run =
        Configs.finish(
            Configs.LINEAR,
            "integrator=" + method,
            "points=512",
            "initial.u=cos(200*x)",
            "step=1",
            "end=10");
    assertThat(run.values("u")[0])
        .isCloseTo(Math.cos(20 * Math.atan2(imaginary, real)), within(1e-11));
    Simulation nonlinear = start(method, "points=1024 step=0.5");
    double energy = nonlinear.energy();
    nonlinear.advance(20);
    assertThat(nonlinear.energy() / energy).isCloseTo(1, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"0.99, true", "1.01, false"})
  void rk4IsStableUpToItsLimit(double fraction, boolean stable) {
    double limit =
        Configs.job(Configs.LINEAR, "integrator=rk4").integrator().provider().stabilityLimit();
    double step = fraction * limit / Math.sqrt(17);
    Simulation run =
        Configs.start(
            Configs.LINEAR,
            "integrator=rk4",
            "initial.u=cos(4*x)",
            "step=" + step,
            "end=100*" + step);
    double energy = run.energy();
    run.advance(100);
    assertThat(run.energy() < energy).isEqualTo(stable);
  }

  @ParameterizedTest
  @ValueSource(strings = {"exponential-avf", "crank-nicolson", "gauss"})
  void tooLargeAStepFailsOnlyItsCell(String method) {
    List<CellResult> results =
        Configs.compare(
                LONG_TIME,
                "equation=cubic-klein-gordon",
                "parameters.coupling=50",
                "points=16",
                "integrator=" + method,
                "step=[0.5, 0.005]")
            .results();
    assertThat(results).extracting(CellResult::status).containsExactly(Status.FAILED, Status.OK);
    assertThat(results.get(0).note()).contains("did not converge", "smaller step");
  }
}

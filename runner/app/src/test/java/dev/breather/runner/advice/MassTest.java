package dev.breather.runner.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.api.Workers;
import dev.breather.runner.analysis.Vacuum;
import dev.breather.runner.error.InputException;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.store.Identity;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MassTest {
  private static final String KINK =
      """
      equation: sine-gordon
      space: cosine
      domain: (-40, 40)
      points: 400
      initial:
        u: 4*atan(exp(x))
      end: 1
      step: 0.1
      integrator: strang
      """;

  @TempDir private Path dir;

  @ParameterizedTest
  @CsvSource({"0, false", "0.5, true", "3, false"})
  void massChangesNeitherTheSolutionNorTheEnergy(String mass, String dealias) {
    Simulation run =
        Configs.finish(
            Configs.LINEAR,
            "mass=" + mass,
            "dealias=" + dealias,
            "integrator=blanes-moan6",
            "step=0.02");
    assertThat(run.values("u")[0]).isCloseTo(Math.cos(Math.sqrt(2)), within(1e-10));
    assertThat(run.energy()).isCloseTo(Math.PI, within(1e-10));
  }

  @Test
  void kinkRestsOnlyWithoutMass() {
    assertThat(Configs.finish(KINK, "end=50").values("u")[200]).isLessThan(1);
    assertThat(Configs.finish(KINK, "end=50", "mass=0").values("u")[200])
        .isCloseTo(4 * Math.atan(Math.exp(0.1)), within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"end=1", "equation=custom force=sin(u)"})
  void chosenMassIsTheSameAsAStatedOne(String overrides) {
    Job plain = Configs.job(KINK, overrides.split(" "));
    Job stated = Configs.job(KINK, (overrides + " mass=0").split(" "));
    Job chosen =
        new Job(
            plain.problem().withMass(0), plain.discretization(), plain.integrator(), plain.clock());
    assertThat(Identity.of(chosen, Configs.REGISTRY).key())
        .isEqualTo(Identity.of(stated, Configs.REGISTRY).key())
        .isNotEqualTo(Identity.of(plain, Configs.REGISTRY).key());
    assertThat(new Simulation(chosen, environment()).run(List.of()).values("u"))
        .isEqualTo(new Simulation(stated, environment()).run(List.of()).values("u"));
    assertThat(stated.problem().statesMass()).isTrue();
    assertThat(chosen.problem().statesMass()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          end=1; true
          dealias=true equation=custom force=(1+0.1*cos(x))*sin(u) points=4096; true
          domain=(-900,20) points=4096; true
          parameters.epsilon=0.01 initial.u=400*atan(exp(x)); true
          equation=custom force=u^3-u initial.u=tanh(x); true
          equation=custom force=sin(u)-0.3 initial.u=0.3; true
          equation=custom force=0 initial.u=cos(pi*x); true
          equation=custom force=u^3 initial.u=0.01*sech(x); true
          mass=0; false
          initial.u=3; false
          initial.u=0; false
          initial.u=2*pi initial.ut=3; false
          initial.u=2*pi*cos(pi*x/4); false
          initial.u=0.1*sech(x); false
          equation=custom force=u-cos(3*t) initial.u=1; false
          equation=cubic-klein-gordon initial.u=1; false
          """)
  void masslessSplittingIsPreferredWhereItHelps(String overrides, boolean preferred) {
    Job job = Configs.job(KINK, overrides.split(" "));
    assertThat(Vacuum.preferredMass(job.problem(), environment().dynamics(job)))
        .isEqualTo(preferred ? OptionalDouble.of(0) : OptionalDouble.empty());
  }

  @Test
  void exactlyTheIntegratorsThatMoveAVacuumAreWarnedOf() {
    for (String name : Configs.integrators()) {
      String[] overrides = {"integrator=" + name, "initial.u=2*pi", "points=8", "step=1"};
      double moved = Math.abs(Configs.finish(KINK, overrides).values("ut")[0]);
      assertThat(
              new Preflight(
                      Configs.experiment(KINK, overrides),
                      environment(),
                      Preflight.Purpose.OBSERVING)
                  .check(1))
          .as(name)
          .hasSize(moved > 2 * Math.PI * 1e-12 ? 1 : 0);
    }
  }

  @Test
  void runAndCompareGiveTheRemedy() throws IOException {
    assertThat(Call.task("run", dir.resolve("a"), KINK).succeeds().err())
        .contains("warning: mass:", "u = 6.28", "'mass: 0'");
    assertThat(Call.task("run", dir.resolve("b"), KINK, "mass=0").succeeds().err())
        .doesNotContain("mass");
    assertThat(
            Call.task("compare", dir.resolve("c"), KINK, "integrator=[strang, ewi, lei]")
                .succeeds()
                .err())
        .contains("that strang, lei do not keep");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          equation=custom force=0 mass=2; true
          equation=custom force=u^3 mass=1; true
          equation=cubic-klein-gordon mass=2; true
          equation=custom force=0; false
          equation=custom force=4*u+u^3 mass=2; false
          equation=custom force=u^3-u mass=1.414; false
          mass=1; false
          """)
  void massThatIsNotInTheForceGetsANote(String overrides, boolean noted) throws IOException {
    String err =
        Call.task("run", dir, KINK, (overrides + " initial.u=cos(pi*x/4)").split(" "))
            .succeeds()
            .err();
    assertThat(err.contains("adds no term")).as(err).isEqualTo(noted);
  }

  /** ω² = 1 + (λ − 1)² is 2 for the longest waves, and 1 for cos x. */
  @Test
  void pluginWithItsOwnDispersionTakesAnyMassThatKeepsFrequenciesReal() {
    Equation plugin =
        new Equation() {
          @Override
          public String name() {
            return "beam";
          }

          @Override
          public Model model(Setup setup) {
            return new Model() {
              @Override
              public void force(double[] u, int from, int to, double t) {
                Arrays.fill(u, from, to, 0);
              }

              @Override
              public double frequencySquared(double eigenvalue) {
                return 1 + (eigenvalue - 1) * (eigenvalue - 1);
              }
            };
          }
        };
    Job job = Configs.job(Configs.LINEAR, "integrator=blanes-moan6");
    Problem problem =
        new Problem(
            new Loaded<>("beam", plugin, Origin.of(MassTest.class)),
            Map.of(),
            Map.of(),
            job.problem().domain(),
            job.problem().initial(),
            0,
            1);
    Job split = new Job(problem.withMass(1.1), job.discretization(), job.integrator(), job.clock());
    assertThat(new Simulation(split, environment()).run(List.of()).values("u")[0])
        .isCloseTo(Math.cos(1), within(1e-9));
    assertThatThrownBy(() -> environment().dynamics(problem.withMass(0), job.discretization()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("take at least 1.01");
  }

  private static Environment environment() {
    return new Environment(Configs.REGISTRY, Workers.SERIAL);
  }
}

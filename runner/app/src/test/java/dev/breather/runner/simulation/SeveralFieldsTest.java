package dev.breather.runner.simulation;

import static dev.breather.runner.simulation.Exact.Q_BALL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.CoupledModel;
import dev.breather.api.Equation;
import dev.breather.api.GridView;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.api.Workers;
import dev.breather.runner.Conformance;
import dev.breather.runner.config.Settings;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.testing.Configs;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeveralFieldsTest {
  /** Two pendulum chains, tied by a spring. Its name is that of its fault. */
  private record Chains(String name) implements Equation, CoupledModel {
    @Override
    public List<String> fields() {
      return name.equals("lone") ? List.of("a") : List.of("a", "b");
    }

    @Override
    public Model model(Setup setup) {
      return name.equals("uncoupled") ? (u, from, to, t) -> {} : this;
    }

    @Override
    public double frequencySquared(int field, double eigenvalue) {
      return eigenvalue + (field == 0 ? 1 : name.equals("imaginary") ? -1 : 4);
    }

    @Override
    public void force(double[][] u, int from, int to, double t) {
      for (int j = name.equals("overreaches") ? 0 : from; j < to; j++) {
        double spring = u[0][j] - u[u.length - 1][j];
        for (int f = 0; f < u.length; f++) {
          u[f][j] = frequencySquared(f, 0) * u[f][j] - Math.sin(u[f][j]) + (2 * f - 1) * spring;
        }
      }
    }

    @Override
    public boolean hasPotential() {
      return true;
    }

    @Override
    public void potential(double[][] u, double[] out, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        out[j] = Math.pow(u[0][j] - u[u.length - 1][j], 2) / 2;
        for (int f = 0; f < (name.equals("forgets") ? 1 : u.length); f++) {
          out[j] += 1 - Math.cos(u[f][j]);
        }
      }
    }

    @Override
    public boolean hasDerivative() {
      return true;
    }

    @Override
    public void derivative(double[][] u, double[][] v, int from, int to, double t, double dt) {
      for (int j = from; j < to; j++) {
        double spring = name.equals("diagonal") ? 0 : v[0][j] - v[v.length - 1][j];
        for (int f = 0; f < u.length; f++) {
          v[f][j] = (frequencySquared(f, 0) - Math.cos(u[f][j])) * v[f][j] + (2 * f - 1) * spring;
        }
      }
    }
  }

  private static final String CHAINS =
      """
      domain: (0, 2*pi)
      points: 32
      initial:
        a: 1 + cos(x)
        at: sin(x)
      end: 1
      step: 0.02
      integrator: blanes-moan6
      """;

  private static final String CHAINS_POTENTIAL = "potential=2 - cos(a) - cos(b) + (a - b)^2/2";

  private static Simulation plugin(String name, String... overrides) {
    Registry registry =
        Registry.of(List.of(Registry.describe(new Chains(name), Origin.of(Chains.class))));
    Settings settings = Settings.parse(CHAINS + "equation: " + name, Path.of("test.yaml"));
    Job job = Configs.experiment(registry, settings, overrides).cells().get(0).job();
    return new Simulation(job, new Environment(registry, Workers.SERIAL)).run(List.of());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dealias=false", "dealias=true", "mass=0", "mass.b=1.5"})
  void qBallTurnsInPlace(String setting) {
    assertThat(Exact.error(Q_BALL, setting)).isLessThan(1e-9);
  }

  @Test
  void pluginAgreesWithItsFormulas() {
    Simulation plugin = plugin("chains", "initial.b=sin(2*x)");
    Simulation formulas =
        Configs.finish(
            CHAINS, "equation=custom", "fields=a b", CHAINS_POTENTIAL, "initial.b=sin(2*x)");
    assertThat(plugin.state().values()).containsExactly(formulas.state().values(), within(1e-10));
    assertThat(plugin.energy()).isCloseTo(formulas.energy(), within(1e-9));
  }

  @Test
  void coupledModelMayHaveOneField() {
    Simulation formulas = Configs.finish(CHAINS, "equation=custom", "fields=a", "force=sin(a)");
    assertThat(plugin("lone").state().values())
        .containsExactly(formulas.state().values(), within(1e-12));
  }

  @Test
  void plainModelOfSeveralFieldsIsRefused() {
    assertThatThrownBy(() -> plugin("uncoupled", "initial.b=0"))
        .hasMessageContaining("must be a CoupledModel");
  }

  @ParameterizedTest
  @CsvSource({
    "chains,",
    "lone,",
    "forgets, force against potential",
    "overreaches, force on part of an array",
    "imaginary, frequencies",
    "diagonal, derivative against force"
  })
  void pluginCheckFindsTheFault(String fault, @Nullable String check) {
    assertThat(Conformance.of(new Chains(fault)).failures())
        .isEqualTo(check == null ? List.of() : List.of(check));
  }

  /** Fields that do not feel each other must move as each does alone. */
  @Tag("slow")
  @ParameterizedTest
  @MethodSource("dev.breather.runner.testing.Configs#integrators")
  void everyIntegratorTreatsEachFieldAsItWouldAlone(String integrator) {
    String common = CHAINS + "equation: custom";
    String method = "integrator=" + integrator;
    Simulation both =
        Configs.finish(
            common,
            method,
            "fields=b a",
            "potential=1 - cos(a) + b^4/4",
            "initial.b=sin(x)",
            "mass.b=2",
            "speed.b=0.5");
    Simulation alone = Configs.finish(common, method, "fields=a", "potential=1 - cos(a)");
    assertThat(both.values("a")).containsExactly(alone.values("a"), within(1e-11));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mass=1", "mass.b=2"})
  void gridViewHasOnePotentialForAllFields(String mass) {
    Simulation simulation =
        Configs.start(
            CHAINS, "equation=custom", "fields=a b", CHAINS_POTENTIAL, "initial.b=sin(2*x)", mass);
    Dynamics dynamics = simulation.dynamics();
    double[] q = simulation.memory().get(0);
    GridView grid =
        new OscillatorSystem(dynamics, q, q, simulation.job().clock().stretchOf(1)).grid();
    double[] u = new double[grid.points()];
    grid.toValues(q, u);
    double[] g = u.clone();
    grid.force(g, 0);
    for (int j : new int[] {3, 40}) {
      double[] above = u.clone();
      double[] below = u.clone();
      above[j] += 1e-5;
      below[j] -= 1e-5;
      grid.potential(above, 0);
      grid.potential(below, 0);
      assertThat((above[j] - below[j]) / 2e-5)
          .isCloseTo(grid.massSquared() * u[j] - g[j], within(1e-8));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "equation=sine-gordon; parameters.epsilon=1e-9; speed=3, sqrt(1 + 36)",
    "equation=cubic-klein-gordon; parameters.coupling=0; dispersion=k^1.5, sqrt(1 + 2^1.5)",
    "equation=custom; force=u; mass=0; dispersion=k^2 + k^4, sqrt(21)",
    "equation=custom; force=6*u; dispersion=k^4 - 6*k^2 + 6, 2",
    "equation=nonrelativistic-klein-gordon; parameters.coupling=0; parameters.epsilon=0.5; speed=3,"
        + " sqrt(4*36 + 16)"
  })
  void speedAndDispersionGiveTheirWaves(String settings, String frequency) {
    String yaml =
        """
        domain: (0, 2*pi)
        points: 8
        initial:
          u: cos(2*x - %1$s*t)
          ut: %1$s*sin(2*x - %1$s*t)
        end: 1
        step: 0.01
        integrator: blanes-moan6
        """
            .formatted(frequency);
    assertThat(Exact.error(yaml, settings.split("; "))).isLessThan(1e-10);
  }

  /** Long steps over a corner of the force, where only the potential can keep the energy. */
  @ParameterizedTest
  @ValueSource(strings = {"mass=1", "mass.b=2"})
  void energyPreservingMethodKeepsTheEnergyOfAllFields(String mass) {
    Simulation simulation =
        Configs.start(
            CHAINS,
            "equation=custom",
            "fields=a b",
            "potential=abs(a - b)^3 - cos(b)",
            "initial.b=sin(2*x)",
            "integrator=exponential-avf",
            "step=0.1",
            mass);
    double before = simulation.energy();
    assertThat(simulation.run(List.of()).energy()).isCloseTo(before, within(1e-11));
  }

  @Test
  void derivedForcesAreStatedAndCiteTheirPotential() {
    Problem problem = Configs.job(Q_BALL).problem();
    assertThat(problem.equation().provider().description())
        .isEqualTo("a_tt - Lap a + a - (a^2 + b^2)*a = 0; b_tt - Lap b + b - (a^2 + b^2)*b = 0");
    assertThat(problem.definition().values())
        .anyMatch(term -> term.citation().matches(".*potential: .*its derivative by b.*"));
    String lengthy = "potential=b^2 + " + "sin(".repeat(20) + "a" + ")".repeat(20);
    assertThat(Configs.job(Q_BALL, lengthy).problem().equation().provider().description())
        .startsWith("a_tt - Lap a + cos(sin(")
        .contains("cos(a)")
        .endsWith(" = 0; b_tt - Lap b + 2*b = 0");
  }
}

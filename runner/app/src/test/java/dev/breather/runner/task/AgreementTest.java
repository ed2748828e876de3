package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Equation;
import dev.breather.api.Integrator;
import dev.breather.api.Model;
import dev.breather.api.Oscillators;
import dev.breather.api.Setup;
import dev.breather.api.Stepper;
import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.Families;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plugins, several fields and failures are served like the plain case, by every command. */
class AgreementTest {
  private static final Config WAVE =
      Config.named("wave")
          .with("equation", "custom")
          .with("force", "100*u^3")
          .with("potential", "25*u^4")
          .with("domain", "(0, 2*pi)")
          .with("points", 16)
          .with("initial.u", "cos(x)")
          .with("end", 2)
          .with("integrator", "strang")
          .with("step", 0.01);

  private static final Config FOUR_FIELDS =
      WAVE.with("fields", "a b c d")
          .with("force", "")
          .with("initial.u", "")
          .with("potential", "(a^2 + b^2 + c^2 + d^2)/2 + (a^2 + b^2 + c^2 + d^2)^2/4")
          .with("initial.a", "cos(x)")
          .with("initial.b", "sin(x)")
          .with("initial.c", "0.5")
          .with("initial.d", "cos(2*x)/2");

  private record Own(String name, Model model) implements Equation {
    @Override
    public Model model(Setup setup) {
      return model;
    }
  }

  /** Strang's method, until it writes a NaN into one coefficient before some step. */
  private record Spoiling(String name, int order, int evaluationsPerStep, long step)
      implements Integrator {
    @Override
    public Stepper stepper(Oscillators system) {
      Stepper inner = new Families.Repeated(1, 0.5).stepper(system);
      return (first, count) -> {
        for (long n = first; n < first + count; n++) {
          inner.advance(n, 1);
          system.q()[3] = n == step ? Double.NaN : system.q()[3];
        }
      };
    }
  }

  @TempDir private Path dir;

  private static double modeEnergy(DoubleBinaryOperator force) {
    Config config =
        WAVE.with("equation", "own")
            .with("force", "")
            .with("potential", "")
            .with("points", 8)
            .with("end", 1)
            .with("observe.e", "mode_energy(1)");
    Model model = (u, from, to, t) -> new MinimalModels.Single(force, force).force(u, from, to, t);
    return Breather.create().withProvider(new Own("own", model)).run(config).series("e")[0];
  }

  @Test
  void modeEnergyTakesTheSlopeOfAPluginThatGivesNoDerivative() {
    assertThat(modeEnergy((u, t) -> 4 * u)).isCloseTo(5 * Math.PI / 2, within(1e-12));
    assertThat(modeEnergy((u, t) -> 3 * Math.sin(u) - 0.5)).isCloseTo(2 * Math.PI, within(1e-9));
    assertThat(modeEnergy((u, t) -> u * u * u)).isCloseTo(Math.PI / 2, within(1e-12));
    assertThatThrownBy(() -> modeEnergy((u, t) -> Math.cbrt(u)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("needs the force's slope");
  }

  @Test
  void cheapestCellIsTheOneWithTheFewestForces() {
    Config study =
        FOUR_FIELDS
            .with("integrator", "[force-gradient4, blanes-moan4]")
            .with("step", 0.4, 0.2, 0.1);
    assertThat(Breather.create().compare(study).toString())
        .containsPattern("1e-04 +blanes-moan4, step 0.4: 31 ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "d"})
  void largeErrorOfSeveralFieldsIsNoBlowUp(String large) {
    Config study =
        FOUR_FIELDS
            .with("potential", "2*(a^2 + b^2 + c^2 + d^2)")
            .with("initial." + large, "1e5*cos(x)")
            .with("step", 0.5, 0.25);
    assertThat(Breather.create().compare(study).rows())
        .allMatch(row -> row.text("status").equals("ok") && row.number("error_max") > 100);
  }

  private void assertStatus(String status, String cause, Breather breather, Config config)
      throws IOException {
    assertThatThrownBy(() -> breather.run(config, Output.to(dir).overwriting()))
        .isInstanceOf(RunException.class)
        .hasMessageContaining(cause);
    assertThat(Files.readString(dir.resolve("summary.json")))
        .contains("\"status\" : \"" + status + "\"");
    assertThat(breather.scan(config).rows().get(0).text("status")).isEqualTo(status);
    assertThat(breather.compare(config).rows().get(0).text("status")).isEqualTo(status);
  }

  @Test
  void refusedStepIsAFailure() throws IOException {
    assertStatus(
        "failed",
        "could not take its step",
        Breather.create(),
        WAVE.with("integrator", "crank-nicolson").with("step", 1));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1001, 1999})
  void methodThatReturnsNanHasFailed(long step) throws IOException {
    Breather breather = Breather.create().withProvider(new Spoiling("spoiling", 2, 1, step));
    assertStatus(
        "failed",
        "spoiling returned NaN",
        breather,
        WAVE.with("integrator", "spoiling").with("step", 0.001));
  }

  /** Many steps pass between two checks of a long run, so that its numbers overflow to NaN. */
  @ParameterizedTest
  @MethodSource("dev.breather.runner.testing.Configs#convergingIntegrators")
  void overflowIsNeverBlamedOnTheMethod(String integrator) {
    for (String force : List.of("-u^3", "-exp(u)", "-1e4*u")) {
      Simulation simulation =
          Configs.finish(
              "equation: custom\n"
                  + "domain: (0, 2*pi)\n"
                  + "points: 8\n"
                  + "initial.u: 3 + cos(x)\n"
                  + "end: 1e4\n"
                  + "step: 0.1",
              "force=" + force,
              "integrator="
                  + (Configs.integrator(integrator).needsPotential() ? "strang" : integrator));
      assertThat(simulation.ending())
          .as(force)
          .isInstanceOfAny(Ending.BlewUp.class, Ending.StepRefused.class);
    }
  }
}

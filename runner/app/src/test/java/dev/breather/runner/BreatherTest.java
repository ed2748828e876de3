package dev.breather.runner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Flow;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BreatherTest {
  private static final Config WAVE =
      Config.named("wave")
          .with("equation", "cubic-klein-gordon")
          .with("domain", "(0, 2*pi)")
          .with("points", 16)
          .with("initial.u", "cos(x)")
          .with("end", 1)
          .with("step", 0.05)
          .with("integrator", "strang");

  private record Thrower(String name, int order, int evaluationsPerStep) implements Integrator {
    @Override
    public Stepper stepper(Oscillators system) {
      return (first, count) -> {
        throw new IllegalStateException("not yet");
      };
    }
  }

  /** Kicks and flows, and repeats the force at long steps, as an iteration would. */
  private record Iterating(String name, int order, int evaluationsPerStep) implements Integrator {
    @Override
    public Stepper stepper(Oscillators system) {
      double[] force = new double[system.size()];
      Flow flow = system.flow(system.step());
      return (first, count) -> {
        for (long n = first; n < first + count; n++) {
          for (int i = 0; i < (system.step() > 0.07 ? 1000 : 2); i++) {
            system.force(system.q(), system.time(n), force);
          }
          flow.kickAndApply(system.q(), system.p(), system.step(), force);
        }
      };
    }
  }

  @Test
  void cellsShareTheTimeOfAStepOnlyIfTheyCostTheSame() {
    double[] perStep =
        Breather.create()
            .withProvider(new Iterating("iterating", 1, 2))
            .compare(WAVE.with("integrator", "[iterating, strang]").with("step", 0.125, 0.0625))
            .rows()
            .stream()
            .mapToDouble(row -> row.number("seconds") / row.number("steps"))
            .toArray();
    assertThat(perStep[0]).isGreaterThan(perStep[2]);
    assertThat(perStep[1]).isEqualTo(perStep[3]);
  }

  @Test
  void runNeedsNoFile() {
    List<Double> fractions = new ArrayList<>();
    RunResult result =
        Breather.create().withProgress(fractions::add).run(WAVE.with("parameters.coupling", 0));
    assertThat(result.u()[3])
        .isCloseTo(Math.cos(result.coordinates(0)[3]) * Math.cos(Math.sqrt(2)), within(1e-14));
    assertThat(result.number("steps")).isEqualTo(20);
    assertThat(fractions).isSorted().endsWith(1.0);
  }

  @Test
  void pluginThatThrowsFailsItsOwnCellsOnly() {
    Breather breather = Breather.create().withProvider(new Thrower("thrower", 1, 1));
    List<StudyResult.Row> rows =
        breather
            .compare(WAVE.with("integrator", "[thrower, strang]").with("step", 0.1, 0.05))
            .rows();
    assertThat(rows)
        .extracting(row -> row.text("status"))
        .containsExactly("failed", "ok", "failed", "ok");
    assertThat(rows.get(3).number("order")).isCloseTo(2, within(0.05));
    assertThatThrownBy(() -> breather.run(WAVE.with("integrator", "thrower")))
        .isInstanceOf(RunException.class)
        .hasMessageContainingAll("thrower", "not yet");
  }

  @Test
  void schemeOfStrangsWeightsIsStrang() {
    Config scheme =
        WAVE.with("schemes.mine.flow", "0.5 1/2")
            .with("schemes.mine.kick", "1")
            .with("integrator", "mine");
    assertThat(Breather.create().run(scheme).u()).containsExactly(Breather.create().run(WAVE).u());
    assertThat(Breather.create().run(scheme.with("schemes.mine.flow", "1")).u())
        .containsExactly(Breather.create().run(WAVE.with("integrator", "lei")).u());
  }

  @ParameterizedTest
  @CsvSource({
    "mine, 0.5 0.4, 1, flow weights sum to 0.9",
    "mine, 0.5 0.25 0.25, 1, cannot alternate",
    "lei, 1, 1, rename the scheme"
  })
  void wrongSchemeIsAnError(String name, String flow, String kick, String message) {
    assertThatThrownBy(
            () ->
                Breather.create()
                    .run(
                        WAVE.with("schemes." + name + ".flow", flow)
                            .with("schemes." + name + ".kick", kick)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void resultGivesEachFieldOnItsTruePoints() {
    RunResult result =
        Breather.create()
            .run(
                Config.named("pair")
                    .with("equation", "custom")
                    .with("fields", "a b")
                    .with("force.a", "a")
                    .with("force.b", "0")
                    .with("domain", "(0, pi)")
                    .with("space", "legendre")
                    .with("points", 20)
                    .with("boundary.x.lower", "ux = 0")
                    .with("boundary.x.upper", "ux = 0")
                    .with("initial.a", "cos(x)")
                    .with("initial.b", "cos(2*x)")
                    .with("end", 1)
                    .with("step", 0.01)
                    .with("integrator", "blanes-moan6"));
    assertThat(result.fields()).containsExactly("a", "b");
    double[] x = result.coordinates(0);
    double integral = 0;
    for (int j = 0; j < x.length; j++) {
      assertThat(result.field("a")[j])
          .isCloseTo(Math.cos(x[j]) * Math.cos(Math.sqrt(2)), within(1e-9));
      assertThat(result.field("bt")[j])
          .isCloseTo(-2 * Math.cos(2 * x[j]) * Math.sin(2), within(1e-9));
      integral += result.weights(0)[j] * Math.sin(x[j]);
    }
    assertThat(integral).isCloseTo(2, within(1e-13));
    assertThatThrownBy(result::u)
        .hasMessageContaining("no field 'u'")
        .hasMessageContaining("a, b, at, bt");
  }
}

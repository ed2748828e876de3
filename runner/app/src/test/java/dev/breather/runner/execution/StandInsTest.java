package dev.breather.runner.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.AdjustableFlow;
import dev.breather.api.Damping;
import dev.breather.api.GridView;
import dev.breather.api.Integrator;
import dev.breather.api.Oscillators;
import dev.breather.api.Stepper;
import dev.breather.api.Workers;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.RestTrial;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.Families;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The stand-ins that judge a stepper before its run must answer every call that a run does. */
class StandInsTest {
  /** Lie splitting, by way of the grid, a derivative and an adjustable flow. */
  private record Curious(String name, int order, int evaluationsPerStep, int derivativesPerStep)
      implements Integrator {
    @Override
    public boolean hasVariableCost() {
      return true;
    }

    @Override
    public Stepper stepper(Oscillators system) {
      GridView grid = system.grid();
      AdjustableFlow flow = system.adjustableFlow();
      double[] values = new double[grid.points()];
      double[] g = grid.weights();
      return (first, count) -> {
        for (long n = first; n < first + count; n++) {
          system.derivative(system.q(), system.p(), system.time(n), 1, g);
          grid.toValues(system.q(), values);
          grid.force(values, system.time(n));
          grid.toCoefficients(values, g);
          flow.setDuration(system.step());
          flow.kickAndApply(system.q(), system.p(), system.step(), g);
        }
      };
    }
  }

  private static final Loaded<Integrator> CURIOUS =
      new Loaded<>(
          "curious", new Curious("curious", 1, 1, 1), new Origin(Path.of("a.jar"), "", "1"));
  private static final Environment ENVIRONMENT = new Environment(Configs.REGISTRY, Workers.SERIAL);

  private static double arrays(String dealias) {
    Job job = Configs.job(Configs.LINEAR, "domain=(0, 1) x (0, 1)", "points=512", dealias);
    return new MemoryEstimate(ENVIRONMENT).ofRun(job.with(CURIOUS)) / Double.BYTES / (512 * 512);
  }

  @Test
  void memoryCountsTheArraysOfValuesAndThoseBehindTheCalls() {
    // The run 4, the stepper 2, its flow 3.1, its view up to 2, the derivative 2, and scratch 1.
    assertThat(arrays("dealias=false")).isCloseTo(14.1, within(0.2));
    // Five of those are four times as long, and the way to the finer grid takes 16.
    assertThat(arrays("dealias=true")).isCloseTo(14.1 + 5 * 3 + 16, within(0.2));
  }

  @Test
  void restTrialAndForecastRunIt() {
    assertThat(RestTrial.moves(CURIOUS.provider(), 0.5, Damping.NONE)).isTrue();
    Job job = Configs.job(Configs.LINEAR).with(CURIOUS);
    assertThat(job.work()).isEqualTo(2 * 8 * 10);
    assertThat(new Forecast(ENVIRONMENT).seconds(job)).isFinite().isPositive();
  }

  @Test
  void refusedStepIsNoResultToStore() {
    Job job = Families.experiment(Configs.LINEAR, "integrator=fragile").cells().get(0).job();
    Ending ending = new JobRunner(Families.REGISTRY, 1, fraction -> {}).solution(job).ending();
    assertThat(ending).isInstanceOf(Ending.StepRefused.class);
    assertThat(ending.isResult()).isFalse();
    Forecast forecast = new Forecast(ENVIRONMENT);
    assertThat(forecast.seconds(job)).isNaN();
    assertThat(forecast.seconds(job.withSteps(100))).isPositive();
  }
}

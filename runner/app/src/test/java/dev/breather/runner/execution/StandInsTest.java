package dev.breather.runner.execution;

import static org.assertj.core.api.Assertions.assertThat;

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
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.Families;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  private static final double ARRAY_BYTES = 512.0 * 512 * Double.BYTES;
  private static final Environment ENVIRONMENT = new Environment(Configs.REGISTRY, Workers.SERIAL);

  /**
   * The arrays of doubles that an object leads to, in bytes. Collecting garbage would be less sure.
   */
  private static double bytesHeld(Object object, Set<Object> seen) throws IllegalAccessException {
    if (object == null || !seen.add(object)) {
      return 0;
    }
    if (object instanceof double[] numbers) {
      return (double) Double.BYTES * numbers.length;
    }
    List<Object> parts = new ArrayList<>();
    if (object instanceof Object[] array) {
      parts.addAll(Arrays.asList(array));
    } else if (object instanceof Map<?, ?> map) {
      parts.addAll(map.values());
    } else if (object instanceof Collection<?> collection) {
      parts.addAll(collection);
    }
    for (Class<?> type = object.getClass();
        type.getName().startsWith("dev.breather.");
        type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
          parts.add(field.get(object));
        }
      }
    }
    double sum = 0;
    for (Object part : parts) {
      sum += bytesHeld(part, seen);
    }
    return sum;
  }

  /**
   * The estimate also has a record for the report, and room for the transform's scratch. It counts
   * all that a stepper allocates as it is made, and etdrk4 lets go of most of that. How much
   * depends on the JIT, so that method has no upper bound.
   */
  @ParameterizedTest
  @CsvSource({
    "curious, false, 1.5",
    "curious, true, 1.5",
    "force-gradient4, false, 1.5",
    "strang, true, 1.5",
    "etdrk4, false, Infinity"
  })
  void memoryEstimateIsAboveWhatARealRunHolds(String method, boolean dealias, double mostTimes)
      throws IllegalAccessException {
    Job job =
        Configs.job(
            Configs.LINEAR,
            "domain=(0, 1) x (0, 1)",
            "points=512",
            "end=0.1",
            "dealias=" + dealias);
    job = job.with(Configs.REGISTRY.integrators().find(method).orElse(CURIOUS));

    Simulation simulation = new Simulation(job, ENVIRONMENT).run(List.of());
    assertThat(simulation.energy()).isFinite();
    double held =
        bytesHeld(simulation, Collections.newSetFromMap(new IdentityHashMap<>())) / ARRAY_BYTES;

    assertThat(new MemoryEstimate(ENVIRONMENT).ofRun(job) / ARRAY_BYTES)
        .isBetween(held, mostTimes * held + 2);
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

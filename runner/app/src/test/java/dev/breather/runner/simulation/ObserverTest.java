package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.observe.Schedule;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.StopSignal;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An observer needs nothing but its own class to be scheduled, saved and resumed. */
class ObserverTest {
  @TempDir private Path dir;

  /** Notes u at the first point after every third step. */
  private static final class Probe implements Observer.Saved {
    private List<Sample> samples = new ArrayList<>();

    @Override
    public long nextStep(long from) {
      return Schedule.every(3, Long.MAX_VALUE).next(from);
    }

    @Override
    public void observe(Simulation simulation) {
      samples.add(new Sample(simulation.time(), simulation.values("u")[0]));
    }

    @Override
    public String name() {
      return "probe";
    }

    @Override
    public void save(Encoder out) throws IOException {
      Sample.write(samples, out);
    }

    @Override
    public void restore(Decoder in, long steps) throws IOException {
      samples = Sample.read(in);
    }
  }

  private Simulation run(String end, Observer... observers) {
    try (StopSignal stop = new StopSignal()) {
      Checkpoints checkpoints =
          new Checkpoints(
              dir.resolve("saved"), new Identity(Map.of()), Duration.ofHours(1), stop, true);
      return new JobRunner(Configs.REGISTRY, 1, fraction -> {})
          .simulate(Configs.job(Configs.LINEAR, end), List.of(observers), Optional.of(checkpoints));
    }
  }

  @Test
  void resumedObserverSeesEachStepOnce() {
    run("end=0.6", new Probe());
    Probe probe = new Probe();
    run("end=1", probe);
    assertThat(probe.samples).extracting(Sample::time).containsExactly(0.0, 0.3, 0.6, 0.9);
    assertThat(probe.samples)
        .allSatisfy(
            sample ->
                assertThat(sample.value())
                    .isCloseTo(Math.cos(Math.sqrt(2) * sample.time()), within(1e-14)));
  }

  @Test
  void observersMayComeAndGoBetweenCheckpoints() {
    run("end=0.4", new Probe());
    assertThat(run("end=0.5").evaluations()).isEqualTo(5);
    Probe late = new Probe();
    run("end=1", late);
    assertThat(late.samples).extracting(Sample::time).containsExactly(0.6, 0.9);
  }
}

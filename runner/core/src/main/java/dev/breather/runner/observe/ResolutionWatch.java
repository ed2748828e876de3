package dev.breather.runner.observe;

import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Notes when the solution first outgrows its grid. */
public final class ResolutionWatch extends Watch {
  private @Nullable Spectrum spectrum;

  public ResolutionWatch(Job job) {
    super("resolution", job);
  }

  @Override
  public void start(Simulation simulation) {
    spectrum = new Spectrum(simulation.dynamics());
  }

  @Override
  public void observe(Simulation simulation) {
    if (simulation.stepsDone() > 0 && finding().isEmpty()) {
      List<double[]> memory = simulation.memory();
      double tail = Objects.requireNonNull(spectrum).tail(memory.get(0), memory.get(1));
      if (tail > Spectrum.MAX_TAIL) {
        note(new Sample(simulation.time(), tail));
      }
    }
  }

  public Optional<Warning> warning() {
    return finding()
        .flatMap(
            first ->
                Objects.requireNonNull(spectrum)
                    .warning(first.value(), "the solution at t = " + Numbers.brief(first.time())));
  }
}

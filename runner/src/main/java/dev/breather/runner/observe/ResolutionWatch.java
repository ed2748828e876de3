package dev.breather.runner.observe;

import dev.breather.runner.log.Warnings;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import org.jspecify.annotations.Nullable;

/** Warns when the solution outgrows its grid. */
public final class ResolutionWatch implements Observer {
  private final Schedule schedule;
  private final Warnings warnings;
  private @Nullable Spectrum advice;

  public ResolutionWatch(Schedule schedule, Warnings warnings) {
    this.schedule = schedule;
    this.warnings = warnings;
  }

  @Override
  public long nextStep(long from) {
    return schedule.next(Math.max(1, from));
  }

  @Override
  public void observe(Simulation simulation) {
    if (advice == null) {
      advice = new Spectrum(simulation.dynamics());
    }
    if (!warnings.concernGrid()) {
      advice.check(simulation).ifPresent(warnings::add);
    }
  }
}

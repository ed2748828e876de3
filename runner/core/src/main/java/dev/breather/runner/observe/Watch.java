package dev.breather.runner.observe;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Sample;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Looks at every run at uneven times, whatever it records, and keeps one finding. */
public abstract class Watch implements Observer.Saved {
  private static final int MIN_LOOKS = 16;
  private static final int MAX_LOOKS = 256;

  /** Between its looks lie this many force evaluations, so that they cost little. */
  private static final double EVALUATIONS_PER_LOOK = 100;

  private final String name;
  private final Schedule schedule;
  private List<Sample> findings = List.of();

  public Watch(String name, Job job) {
    this.name = name;
    // On a small grid, even a look at every step takes no time to speak of.
    double affordable =
        Math.max(job.work() / EVALUATIONS_PER_LOOK, 1e6) / (double) job.discretization().size();
    schedule =
        Schedule.uneven(
            (int) Math.max(MIN_LOOKS, Math.min(MAX_LOOKS, affordable)), job.clock().steps());
  }

  /** The time and the number that it has kept. */
  public final Optional<Sample> finding() {
    return findings.stream().findFirst();
  }

  public final void note(Sample finding) {
    findings = List.of(finding);
  }

  @Override
  public final long nextStep(long from) {
    return schedule.next(from);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final void save(Encoder out) throws IOException {
    Sample.write(findings, out);
  }

  @Override
  public final void restore(Decoder in, long steps) throws IOException {
    findings = Sample.read(in);
  }
}

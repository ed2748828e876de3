package dev.breather.runner.problem;

import dev.breather.api.Integrator;
import dev.breather.runner.plugin.Failures;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Everything that decides the result of one simulation. */
public record Job(
    Problem problem, Discretization discretization, Loaded<Integrator> integrator, Clock clock) {

  /** Forces and derivatives times grid points: roughly proportional to the run time. */
  public double work() {
    return workPerStep() * (double) clock.steps();
  }

  public double workPerStep() {
    return Math.max(1, callsPerStep()) * (double) size();
  }

  /** The number of oscillators: one for each field at each point. */
  public long size() {
    return problem.fields().size() * discretization.size();
  }

  /** The forces and derivatives that the method declares for a step. */
  public int callsPerStep() {
    return integrator.provider().evaluationsPerStep() + integrator.provider().derivativesPerStep();
  }

  public Job withSteps(long steps) {
    return new Job(problem, discretization, integrator, Clock.dividing(problem, steps));
  }

  public Job startingFrom(InitialData data) {
    return new Job(problem.startingFrom(data), discretization, integrator, clock);
  }

  public Job with(Clock other) {
    return new Job(problem, discretization, integrator, other);
  }

  /** The same job, ended at a time within its span. */
  public Job until(double time) {
    Clock shorter = time < clock.end() ? clock.until(time) : clock;
    return new Job(problem.until(shorter.end()), discretization, integrator, shorter);
  }

  public Job with(Discretization other) {
    return new Job(problem, other, integrator, clock);
  }

  public Job with(Loaded<Integrator> other) {
    return new Job(problem, discretization, other, clock);
  }

  public List<Loaded<?>> providers() {
    List<Loaded<?>> providers = new ArrayList<>(List.of(problem.equation()));
    IntStream.range(0, discretization.points().size())
        .mapToObj(discretization::space)
        .distinct()
        .forEach(providers::add);
    providers.add(integrator);
    return providers;
  }

  /** The method in a few words, for messages. */
  public String label() {
    return integrator.name()
        + (clock.stretches().size() == 1 ? " with step " : " with steps up to ")
        + Numbers.brief(clock.step())
        + " on "
        + discretization.shape()
        + " points";
  }

  /** What one of its providers threw, without a stack trace. */
  public String describe(Throwable failure) {
    return integrator.name()
        + " ("
        + integrator.origin().label()
        + ") on "
        + problem.equation().name()
        + " in "
        + discretization.space().name()
        + " "
        + Failures.describe(failure);
  }
}

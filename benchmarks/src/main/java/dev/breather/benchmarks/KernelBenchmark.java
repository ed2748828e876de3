package dev.breather.benchmarks;

import dev.breather.api.Workers;
import dev.breather.runner.simulation.Simulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The parts of a step. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class KernelBenchmark {
  @Param({"128", "4096"})
  public int points;

  private Simulation simulation;
  private double[] values;
  private double[] data;

  @Setup
  public void prepare() {
    simulation = Problems.start(1, points, Workers.SERIAL);
    values = simulation.values("u").clone();
    data = values.clone();
  }

  @Benchmark
  public void transformAndBack() {
    simulation.dynamics().mesh().basis().toCoefficients(data);
    simulation.dynamics().mesh().basis().toValues(data);
  }

  @Benchmark
  public void copyAndForce() {
    System.arraycopy(values, 0, data, 0, points);
    simulation.dynamics().model().force(data, 0, points, 0);
  }

  @Benchmark
  public long wholeStep() {
    return simulation.advance(1);
  }
}

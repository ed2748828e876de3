package dev.breather.benchmarks;

import java.io.IOException;

/** Runs the benchmarks that are named; see benchmarks/run. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (String name : args) {
      switch (name) {
        case "process" -> Versus.wholeProcesses();
        case "mixed" -> Steadiness.afterOthers();
        case "custom" -> Steadiness.custom();
        case "scaling" -> Steadiness.scaling();
        case "methods" -> MethodCosts.measure();
        case "problems" -> ProblemCosts.measure();
        case "measures" -> MeasureCosts.measure();
        case "drift" -> Steadiness.drift();
        default -> Versus.step(StepCase.named(name));
      }
    }
  }
}

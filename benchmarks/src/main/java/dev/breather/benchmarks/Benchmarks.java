package dev.breather.benchmarks;

import java.io.IOException;

/** Runs the benchmarks that are named; see benchmarks/run. */
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    for (String name : args) {
      switch (name) {
        case "steps" -> {
          Versus.step(1, 128, 1);
          Versus.step(1, 4096, 1);
          Versus.step(2, 256, 1);
          Versus.step(2, 1024, 1);
          Versus.step(3, 128, 2);
        }
        case "other-sizes" -> {
          Versus.step(1, 100, 1);
          Versus.step(2, 200, 1);
        }
        case "smallest" -> Versus.step(1, 128, 1);
        case "process" -> Versus.wholeProcesses();
        case "mixed" -> Steadiness.afterOthers();
        case "custom" -> Steadiness.custom();
        case "scaling" -> Steadiness.scaling();
        case "methods" -> MethodCosts.measure();
        case "problems" -> ProblemCosts.measure();
        case "drift" -> Steadiness.drift();
        default -> throw new IllegalArgumentException("no benchmark is named " + name);
      }
    }
  }
}

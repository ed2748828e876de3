package dev.breather.runner.execution;

import java.util.List;

/**
 * The work that a command knows of before it starts. Local threads run it, {@code --dry-run} prices
 * it, and Slurm submits it.
 */
public record Plan(List<Plan.Stage> stages) {
  /** Items that make one job array on a cluster. None needs the result of another stage. */
  public record Stage(String name, List<WorkItem> items) {}

  public static Plan of(Stage... stages) {
    return new Plan(List.of(stages));
  }

  public List<WorkItem> items() {
    return stages.stream().flatMap(stage -> stage.items.stream()).toList();
  }
}

package dev.breather.runner.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.error.InputException;
import dev.breather.runner.execution.WorkItem;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Configs;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanningTest {
  private static List<Double> loads(int maxTasks, double... works) {
    Job job = Configs.job(Configs.LINEAR, "points=1");
    List<WorkItem> units =
        Arrays.stream(works)
            .mapToObj(work -> new WorkItem(job.withSteps((long) work), "", 0, 0, runner -> {}))
            .toList();
    return Submission.deal(units, maxTasks).stream()
        .map(task -> task.stream().mapToDouble(WorkItem::work).sum())
        .toList();
  }

  @Test
  void cheapCellsShareATaskAndTheLimitHolds() {
    assertThat(loads(1000, 1, 8, 2, 4, 1, 8)).containsExactly(8.0, 8.0, 8.0);
    assertThat(loads(2, 1, 8, 2, 4, 1, 8)).containsExactly(12.0, 12.0);
    assertThat(loads(5)).isEmpty();
  }

  @Test
  void sbatchOptionsMayComeTogetherButNotReplaceOurs() {
    assertThat(
            SbatchOptions.split(
                List.of("-p long --time=8:00:00", "--comment=two words", "-A", "lab")))
        .containsExactly("-p", "long", "--time=8:00:00", "--comment=two words", "-A", "lab");
    assertThatThrownBy(() -> SbatchOptions.split(List.of("--array=1-9")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("--array=1-9");
  }
}

package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Workers;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.ProblemKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewPlacementTest {
  @TempDir private Path dir;

  @Test
  void fileOfMixedSpacesReachesAFinerView() throws IOException {
    ProblemKind kind = ProblemKind.WALLS_IN_3D;
    String method = "integrator: strang\nstep: 0.001\n";
    Path file =
        Call.task(
                "run",
                dir,
                kind.yaml() + kind.solutionAs("initial") + method,
                "--no-check",
                "end=0.001")
            .succeeds()
            .folder()
            .resolve("fields.nc");
    Job job = Configs.job(kind.yaml() + method, "initial.file=" + file, "points=6x5x17");
    Environment environment = new Environment(Configs.REGISTRY, Workers.SERIAL);
    Dynamics view = new SmoothView(environment.dynamics(job)).dynamics();
    assertThat(ViewPlacement.isView(view.mesh())).isTrue();
    assertThat(kind.error("u", List.of(view.mesh().coordinates()), 0.001, view.initial().values()))
        .isLessThan(1e-7);
  }

  @Test
  void evenTableReachesUnevenPoints() throws IOException {
    StringBuilder table = new StringBuilder("x,u,ut\n");
    for (int j = 0; j <= 100; j++) {
      table.append(j / 100.0 + "," + Math.cos(j / 100.0) + ",0\n");
    }
    Path file = Files.writeString(dir.resolve("even.csv"), table);
    Job job =
        Configs.job(
            Configs.LINEAR, "domain=(0, 1)", "space=legendre", "initial=", "initial.file=" + file);
    Dynamics dynamics = new Environment(Configs.REGISTRY, Workers.SERIAL).dynamics(job);
    double[] expected = Arrays.stream(dynamics.mesh().coordinates()[0]).map(Math::cos).toArray();
    assertThat(dynamics.initial().values()).containsExactly(expected, within(1e-13));
  }
}

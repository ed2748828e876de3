package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Forces that mean something other than their writers may think. */
class LikelySlipsTest {
  private static final String WAVE =
      """
      equation: custom
      domain: (0, 2*pi)
      points: 16
      initial.u: sin(x)/10
      end: 0.1
      step: 0.1
      integrator: strang
      """;

  @TempDir private Path dir;

  private Call run(String force) throws IOException {
    return Call.task("run", dir, WAVE, "force=" + force, "--no-check", "--overwrite");
  }

  @Test
  void fieldBeforeABracketIsAProductAndSaysSo() throws IOException {
    Call call = run("sin(u) - (u(x+1) - 2*u + u(x-1))").succeeds();
    assertThat(call.err()).containsOnlyOnce("u(...) is read as the product u*(...)");
    assertThat(call.out()).contains("sin(u) - (u*(x+1) - 2*u + u*(x-1)) = 0");
    assertThat(run("u*x(1 - x) + u (1 + u)").succeeds().err()).doesNotContain("product");
  }

  @Test
  void logarithmAtZeroGetsAHintThatWorks() throws IOException {
    assertThat(run("u*log(u^2)").err()).contains("is not finite at u = 0", "u*log(u^2 + 1e-300)");
    run("u*log(u^2 + 1e-300)").succeeds();
  }
}

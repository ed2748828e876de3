package dev.breather.runner.task;

import static dev.breather.runner.testing.Configs.LINEAR;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordsTest {
  @TempDir private Path dir;

  private static double[] times(Call call) throws IOException {
    try (FieldsReader fields = FieldsReader.open(call.folder().resolve("fields.nc"))) {
      double[] times = new double[fields.records()];
      for (int record = 0; record < times.length; record++) {
        times[record] = fields.scalar("t", record);
      }
      return times;
    }
  }

  @Test
  void recordsFallOnTheTimesAskedFor() throws IOException {
    Call call = Call.task("run", dir, LINEAR, "end=3", "step=0.001", "output.every=0.1").succeeds();
    assertThat(times(call))
        .containsExactly(IntStream.rangeClosed(0, 30).mapToDouble(k -> k / 10.0).toArray());
    assertThat(call.err()).isEmpty();
  }

  @Test
  void intervalIsRoundedToWholeStepsWithANotice() throws IOException {
    Call call = Call.task("run", dir, LINEAR, "output.every=0.33").succeeds();
    assertThat(times(call)).containsExactly(0, 0.3, 0.6, 0.9, 1);
    assertThat(call.err()).contains("every 3 steps");
  }

  @Test
  void formulasSeeALaterStart() throws IOException {
    Call call =
        Call.task("run", dir, LINEAR, "start=100", "end=101", "initial.u=t*cos(x)").succeeds();
    assertThat(times(call)).startsWith(100, 100.1).endsWith(101);
    assertThat(call.record("u", 0)[0]).isCloseTo(100, within(1e-12));
    assertThat(call.record("u", -1)[0]).isCloseTo(100 * Math.cos(Math.sqrt(2)), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"initial.u=0", "points=1", "step=1", "domain=(0, 1) x (0, 1) x (0, 2*pi)"})
  void degenerateRunsStillGetAReport(String override) throws IOException {
    assertThat(Call.task("run", dir, LINEAR, override).succeeds().file("report.html"))
        .contains("data:image/png")
        .doesNotContain("\"NaN", "Infinity");
  }
}

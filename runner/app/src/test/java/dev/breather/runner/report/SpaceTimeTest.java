package dev.breather.runner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Axis;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The linear equation has the solutions cos(kx) cos(t √(1 + k²)). */
class SpaceTimeTest {
  private static final String FINER = "more finely than the picture";
  private static final String SPARSE = "too far apart";

  @TempDir Path dir;

  private record Picture(SpaceTime drawn, String caption) {
    /** Without the two pixels at each edge, where the mean is one-sided. */
    double largest() {
      double[][] values = drawn.values();
      double largest = 0;
      for (int i = 2; i < values.length - 2; i++) {
        for (int row = 2; row < SpaceTime.ROWS - 2; row++) {
          largest = Math.max(largest, Math.abs(values[i][row]));
        }
      }
      return largest;
    }
  }

  private Picture picture(int points, int wave, double end, int records) throws IOException {
    String step = end + "/" + records;
    Call call =
        Call.task(
                "run",
                dir,
                Configs.LINEAR,
                "--no-check",
                "points=" + points,
                "initial.u=cos(" + wave + "*x)",
                "end=" + end,
                "step=" + step,
                "output.every=" + step)
            .succeeds();
    try (FieldsReader fields = FieldsReader.open(call.folder().resolve("fields.nc"))) {
      SpaceTime drawn =
          new SpaceTime(
              new Subject("u", fields, Optional.empty()),
              new PictureAxis(
                  "x",
                  new Axis(0, 2 * Math.PI, points),
                  fields.coordinates().get(0),
                  SpaceTime.MAX_COLUMNS));
      assertThat(call.file("report.html")).contains(drawn.caption());
      return new Picture(drawn, drawn.caption());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.02, 1.45, 2.5})
  void fastOscillationInTimeLeavesNoStripes(double periodsInRow) throws IOException {
    Picture picture = picture(8, 1, periodsInRow * SpaceTime.ROWS * Math.PI * Math.sqrt(2), 6000);
    assertThat(picture.largest()).isLessThan(0.005);
    assertThat(picture.drawn().colours().high()).isCloseTo(1, within(1e-9));
    assertThat(picture.caption()).contains(FINER).doesNotContain(SPARSE);
  }

  @ParameterizedTest
  @ValueSource(ints = {570, 800})
  void fastOscillationInSpaceLeavesNoStripes(int wave) throws IOException {
    Picture picture = picture(4096, wave, 0.001, 4);
    assertThat(picture.largest()).isLessThan(0.005);
    assertThat(picture.caption()).contains(FINER);
  }

  @Test
  void slowWaveIsDrawnWhereItIs() throws IOException {
    Picture picture = picture(1000, 3, 5, 1000);
    double[][] values = picture.drawn().values();
    for (int i = 2; i < values.length - 2; i += 7) {
      double x = 2 * Math.PI * ((i + 0.5) / values.length - 0.5 / 1000);
      for (int row = 2; row < SpaceTime.ROWS - 2; row += 7) {
        double t = 5 * (row + 0.5) / SpaceTime.ROWS;
        assertThat(values[i][row])
            .isCloseTo(Math.cos(3 * x) * Math.cos(Math.sqrt(10) * t), within(1e-3));
      }
    }
    assertThat(picture.caption()).doesNotContain(FINER, SPARSE);
  }

  @ParameterizedTest
  @CsvSource({"0.3, false", "0.7, true", "1.02, true"})
  void captionSaysIfTheRecordsThemselvesAlias(double periods, boolean sparse) throws IOException {
    String caption = picture(1024, 1, 40 * periods * Math.PI * Math.sqrt(2), 40).caption();
    assertThat(caption.contains(SPARSE)).isEqualTo(sparse);
    assertThat(caption).doesNotContain(FINER);
  }

  @Test
  void longProfileKeepsItsSpikes() {
    double[] u = new double[10_001];
    u[4321] = 1;
    u[10_000] = -1;
    assertThat(FieldPictures.extremes(u, 100).toArray())
        .hasSize(100)
        .isSorted()
        .contains(4321, 10_000);
  }
}

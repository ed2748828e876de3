package dev.breather.runner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Axis;
import dev.breather.runner.plot.Heatmap;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureAxisTest {
  @ParameterizedTest
  @ValueSource(ints = {40, 700})
  void unevenPointsAreDrawnWhereTheyLie(int points) {
    double[] x =
        IntStream.range(0, points)
            .mapToDouble(j -> 2 - Math.cos(Math.PI * j / (points - 1)))
            .toArray();
    PictureAxis axis = new PictureAxis("x", new Axis(1, 3, points), x, 256);
    assertThat(axis.side()).isEqualTo(new Heatmap.Side("x", 1, 3));
    double[] pixels =
        PixelAveraging.even(axis.samples(), 256).of(i -> axis.sample(i, j -> Math.sin(x[j])));
    assertThat(pixels).hasSize(256);
    for (int i = 2; i < 254; i++) {
      assertThat(pixels[i]).isCloseTo(Math.sin(1 + 2 * (i + 0.5) / 256), within(1e-3));
    }
  }
}

package dev.breather.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Basis;
import dev.breather.api.Grid;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WallSpacesTest {
  @Property(seed = "2", tries = 200)
  void everyStandingWaveIsOneCoefficient(
      @ForAll boolean sine,
      @ForAll @IntRange(min = 1, max = 130) int points,
      @ForAll @IntRange(max = 1000) int choice) {
    int mode = choice % points + (sine ? 1 : 0);
    Grid grid = Bases.grid(points + "");
    Basis basis = Bases.basis(sine ? new SineSpace() : new CosineSpace(), grid);
    double[] wave =
        Bases.sample(
            grid,
            basis,
            s -> sine ? Math.sin(mode * Math.PI * s[0]) : Math.cos(mode * Math.PI * s[0]));
    double[] q = wave.clone();
    basis.toCoefficients(q);
    int[] matches =
        IntStream.range(0, points)
            .filter(k -> Math.abs(basis.wavenumber(0, k) - mode * Math.PI / 3) < 1e-9)
            .toArray();
    assertThat(matches).hasSize(1);
    for (int k = 0; k < points; k++) {
      assertThat(q[k]).isCloseTo(k == matches[0] ? 1 : 0, within(1e-12));
    }
    assertThat(basis.weight(matches[0]))
        .isCloseTo(Arrays.stream(wave).map(v -> v * v).average().orElseThrow(), within(1e-12));
    basis.toValues(q);
    assertThat(Bases.distance(q, wave)).isLessThan(1e-12);
  }
}

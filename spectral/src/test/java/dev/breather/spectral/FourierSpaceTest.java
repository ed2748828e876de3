package dev.breather.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Space;
import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FourierSpaceTest {
  private static final Space SPACE = new FourierSpace();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1",
        "2",
        "3",
        "4",
        "7",
        "12",
        "128",
        "211",
        "422",
        "1009",
        "6x5",
        "16x32",
        "1x8",
        "3x4x5",
        "64x32x32"
      })
  void transformsInvertEachOtherAndKeepTheMeanSquare(String shape) {
    Grid grid = Bases.grid(shape);
    Basis basis = Bases.basis(SPACE, grid);
    double[] values = Bases.noise(grid.size(), 1);
    double[] data = values.clone();
    basis.toCoefficients(data);
    double parseval =
        IntStream.range(0, data.length).mapToDouble(k -> basis.weight(k) * data[k] * data[k]).sum();
    assertThat(parseval)
        .isCloseTo(Arrays.stream(values).map(v -> v * v).average().orElseThrow(), within(1e-13));
    basis.toValues(data);
    assertThat(Bases.distance(data, values)).isLessThan(1e-12);
  }

  @Property(seed = "1", tries = 100)
  void everyPlaneWaveIsAnEigenfunction(
      @ForAll @IntRange(min = 2, max = 260) int nx,
      @ForAll @IntRange(min = 1, max = 9) int ny,
      @ForAll long seed) {
    Random random = new Random(seed);
    int kx = random.nextBoolean() ? nx / 2 : random.nextInt(nx / 2 + 1);
    int ky = random.nextInt(ny / 2 + 1);
    Grid grid = Bases.grid(nx + "x" + ny);
    Basis basis = Bases.basis(SPACE, grid);
    double[] wave =
        Bases.sample(grid, basis, s -> Math.cos(2 * Math.PI * (kx * s[0] - ky * s[1]) + 0.3));
    double eigenvalue = 4 * Math.PI * Math.PI * (kx * kx / 9.0 + ky * ky / 16.0);
    double[] expected = Arrays.stream(wave).map(v -> v * eigenvalue).toArray();
    assertThat(Bases.distance(Bases.negativeLaplacian(basis, wave), expected)).isLessThan(1e-7);
  }

  @ParameterizedTest
  @CsvSource({"4,16", "4,5", "5,8", "9,4", "4x6,8x7", "8x3x4,5x3x16", "64x32,128x64", "8,8"})
  void interpolationKeepsWhatBothGridsHoldIncludingTheNyquistCosine(String from, String to) {
    ToDoubleFunction<double[]> function =
        s -> 1 + Math.cos(4 * Math.PI * s[0]) + Math.sin(2 * Math.PI * (s[0] + s[1] - s[2]));
    Grid source = Bases.grid(from);
    Grid target = Bases.grid(to);
    Basis basis = Bases.basis(SPACE, source);
    double[] out = new double[target.size()];
    basis.interpolationTo(target).orElseThrow().apply(Bases.sample(source, basis, function), out);
    assertThat(Bases.distance(out, Bases.sample(target, Bases.basis(SPACE, target), function)))
        .isLessThan(1e-13);
  }
}

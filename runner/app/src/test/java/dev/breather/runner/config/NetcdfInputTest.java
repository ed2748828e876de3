package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.config.data.SamplesFile;
import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that xarray and netCDF4 wrote, through .ci/netcdf_samples.py. */
class NetcdfInputTest {
  private static final double[] U = onGrid((x, y) -> Math.sin(x) + 2 * Math.cos(y + 1));
  private static final double[] UT = onGrid((x, y) -> Math.cos(2 * x) - Math.sin(y));

  @TempDir private Path dir;

  private static double[] onGrid(DoubleBinaryOperator f) {
    return IntStream.range(0, 48)
        .mapToDouble(j -> f.applyAsDouble(Math.floorDiv(j, 8) * Math.PI / 3, j % 8 * Math.PI / 4))
        .toArray();
  }

  private static Path sample(String name) {
    return Path.of("src/test/resources/netcdf", name + ".nc").toAbsolutePath();
  }

  private static Samples read(Path file) {
    return SamplesFile.read(file, List.of(Field.U));
  }

  private Call run(String name) throws IOException {
    return Call.task(
        "run",
        dir.resolve(name),
        """
        equation: sine-gordon
        domain: (0, 2*pi) x (0, 2*pi)
        points: 6x8
        end: 0.2
        step: 0.1
        integrator: strang
        """,
        "--no-check",
        "initial.file=" + sample(name));
  }

  @ParameterizedTest
  @CsvSource({
    "timeless, 0, 1e-14",
    "scalar-time, 0.1, 1e-14",
    "time-last, 0.1, 1e-14",
    "chunked, 0.1, 1e-14",
    "descending, 0.1, 1e-14",
    "matlab, 0.1, 1e-14",
    "crowded, 0.1, 1e-14",
    "cdf5, 0.1, 1e-14",
    "floats, 0.1, 2e-7",
    "floats-checksum, 0.1, 2e-7",
    "packed, 0.1, 5.1e-5",
    "packed-unsigned, 0.1, 5.1e-5"
  })
  void everyLayoutGivesTheSameField(String name, double time, double rounding) {
    Samples samples = read(sample(name));
    assertThat(samples.values()).containsExactly(U, within(rounding));
    assertThat(samples.rates()).containsExactly(UT, within(rounding));
    assertThat(samples.time()).hasValue(time);
    assertThat(samples.coordinates().get(1)).hasSize(8).isSorted();
  }

  @Test
  void eachFieldHasItsOwnOrderOfAxes() {
    Samples samples =
        SamplesFile.read(sample("two-fields"), List.of(new Field("b"), new Field("a")));
    assertThat(samples.values())
        .containsExactly(
            DoubleStream.concat(Arrays.stream(UT), Arrays.stream(U)).toArray(), within(1e-14));
    assertThat(samples.rates())
        .containsExactly(
            DoubleStream.concat(Arrays.stream(U), Arrays.stream(UT)).toArray(), within(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bad-nan|u has no value at x = 3.14159, y = 1.5708: it is NaN
          bad-fill|u has no value at x = 3.14159, y = 1.5708: it holds the _FillValue, -32768
          bad-missing|ut has no value at x = 3.14159, y = 1.5708 in record 2, the last: it holds the missing_value
          bad-range|it holds 6, which is beyond the valid_range
          bad-unwritten|in record 3, the last: it holds NetCDF's default fill
          bad-unwritten-4|in record 3, the last: it was never written
          bad-chunk|u has no value at x = 0, y = 3.14159 in record 3, the last: it was never written
          bad-scale|scale_factor of 'u' must be a number
          bad-names|it has u(row, column), and Breather finds the axes by their names
          bad-no-coordinates|its dimension y has no coordinates
          bad-unsorted|x neither rises nor falls
          bad-rate-name|a variable 'v' but none named ut
          two-fields|it has no field 'u', only 'a at
          """)
  void doubtfulFilesAreRefused(String name, String message) {
    assertThatThrownBy(() -> read(sample(name)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void pointsOffTheGridAreNeverTakenSilently() throws IOException {
    assertThat(run("floats").succeeds().err()).doesNotContain("initial.file");
    assertThat(run("nearly-on-grid").succeeds().err())
        .containsOnlyOnce("lies up to 0.00524 from the grid's points");
    Call refused = run("bad-grid");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("Its y is 0, 0.857143, …, 6", "are 0, 0.785398, …, 5.49779");
  }

  @Test
  void fieldWithoutARateStartsAtRest() throws IOException {
    Call run = run("at-rest").succeeds();
    assertThat(run.err()).contains("has no ut, so u starts at rest");
    assertThat(run.record("u", 0)).containsExactly(U, within(1e-14));
    assertThat(run.record("ut", 0)).containsOnly(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"floats", "cdf5", "floats-checksum"})
  void fileThatIsCutShortIsRefusedOrStillRight(String name) throws IOException {
    byte[] bytes = Files.readAllBytes(sample(name));
    Samples whole = read(sample(name));
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 20; i++) {
      Path cut = dir.resolve(i + ".nc");
      Files.write(cut, Arrays.copyOf(bytes, 4 + random.nextInt(bytes.length - 4)));
      try {
        assertThat(read(cut)).isEqualTo(whole);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("cut short");
        refused++;
      }
    }
    assertThat(refused).isPositive();
  }

  @Test
  void damagedChunkIsCaughtByItsChecksum() throws IOException {
    byte[] bytes = Files.readAllBytes(sample("floats-checksum"));
    ByteBuffer row = ByteBuffer.allocate(6 * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.range(0, 6).forEach(i -> row.putFloat((float) U[8 * i]));
    String firstRow = new String(row.array(), StandardCharsets.ISO_8859_1);
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf(firstRow)] ^= 1;
    Path file = Files.write(dir.resolve("damaged.nc"), bytes);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("checksum of a chunk is wrong");
  }

  @Test
  void fileOfARunNamesTheFieldsThatItHas() throws IOException {
    String pair = Configs.LINEAR + "fields: a b\npotential: a*b\n";
    Call run =
        Call.task(
            "run",
            dir,
            pair,
            "--no-check",
            "equation=custom",
            "parameters=",
            "initial=",
            "initial.a=1",
            "initial.b=0");
    Path file = run.succeeds().folder().resolve("fields.nc");
    assertThatThrownBy(() -> read(file)).hasMessageContaining("it has no field 'u', only 'a b';");
  }
}

package dev.breather.runner.config;

import static dev.breather.runner.testing.Configs.LINEAR;
import static dev.breather.runner.testing.Configs.LONG_TIME;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.error.InputException;
import dev.breather.runner.simulation.State;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class InitialFileTest {
  @TempDir private Path dir;

  /** Rows of x, cos x and sin 2x on (0, 2π). */
  private static String rows(String format, int count, int cells) {
    return IntStream.range(0, count)
        .mapToDouble(j -> 2 * Math.PI * j / cells)
        .mapToObj(
            x ->
                format
                    .replace("X", "" + x)
                    .replace("U", "" + Math.cos(x))
                    .replace("V", "" + Math.sin(2 * x)))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private State start(byte[] table, String... more) throws IOException {
    Path file = Files.write(dir.resolve("data.csv"), table);
    return Configs.start(
            LINEAR,
            Stream.concat(
                    Stream.of("initial=", "initial.file=" + file, "points=12"), Arrays.stream(more))
                .toArray(String[]::new))
        .state();
  }

  private static void assertWaves(State state, String space, double tolerance) {
    State expected =
        Configs.start(LINEAR, "points=12", "initial.ut=sin(2x)", "space=" + space).state();
    assertThat(state.values()).containsExactly(expected.values(), within(tolerance));
    assertThat(state.rates()).containsExactly(expected.rates(), within(tolerance));
  }

  static Stream<String> tables() {
    return Stream.of(
        "x,u,ut\n" + rows("X,U,V", 8, 8),
        "x,u,ut\n" + rows("X,U,V", 9, 8),
        rows("X U V", 16, 16),
        "# x u ut\n" + rows("  X   U V", 8, 8),
        "# x,u,ut\n" + rows("X,U,V", 8, 8),
        ",u_t,X,U\n" + rows("0,V,X,U", 8, 8),
        "Run 3 – Müller;;\n\nsep=;\nx (m);U;ut\n" + rows("X;U;V;", 8, 8).replace('.', ',') + ";;\n",
        "\"x\",\"u\",\"ut\"\n" + rows("\"X\",\"U\",\"V\"", 8, 8).replace('.', ','),
        "x\tu\tut\tnote\r\n" + rows("X\t\u00a0U\tV\tfine", 8, 8).replace("\n", "\r\n"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("tables")
  void tablesAsPeopleSaveThemGiveTheSameStart(String table) throws IOException {
    for (String encoding :
        List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
      assertWaves(start(table.getBytes(encoding)), "fourier", 1e-14);
    }
    assertWaves(start(("\ufeff" + table).getBytes(StandardCharsets.UTF_8)), "fourier", 1e-14);
  }

  @Test
  void pointsThatAreNoGridOfTheSpaceAreInterpolated() throws IOException {
    assertWaves(
        start(rows("X,U,V", 101, 100).getBytes(StandardCharsets.UTF_8), "space=cosine"),
        "cosine",
        1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,u,ut/0,1,0/3,1,5,0 | data.csv:3: the line has 4 entries
          x,u,ut/0,1,0/3,,0 | data.csv:3: '' is not a finite number
          x,u,ut/0,1,0/#REF!,1,0/4,1,0 | '#REF!' is not a finite number
          #VALUE!,1,0/0,1,0/4,1,0 | neither a header nor
          x,u,ut/0,1,0/3,nan,0 | 'nan' is not a finite number
          x;u;ut/0;1.5;0/3;1,5;0 | is ambiguous
          x;u;ut/0;1,500;0/3;2,250;0 | decimals or thousands
          x,u,v/0,1,0/3,1,0 | none named ut
          x,u/0,1/0,2 | stands in two rows
          x,u/0,1/0.9,2 | does not cover the domain
          a,b,c/0,1,0 | neither a header nor
          """)
  void doubtfulTablesAreRefused(String table, String message) {
    assertThatThrownBy(() -> start(table.replace('/', '\n').getBytes(StandardCharsets.UTF_8)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  /** 1.612370747464 is the oracle's value at t = 1. */
  @ParameterizedTest
  @ValueSource(ints = {128, 96, 200})
  void runContinuesFromTheLastRecordOnAnyGrid(int points) throws IOException {
    String yaml = LONG_TIME.replace("lei", "blanes-moan6");
    Call.task("run", dir.resolve("first"), yaml, "end=0.4").succeeds();
    Call second =
        Call.task(
                "run",
                dir.resolve("second"),
                yaml.replaceAll("initial:\n.*\n.*\n", "initial: {file: ../first/out/fields.nc}\n"),
                "points=" + points)
            .succeeds();
    assertThat(second.summary("steps")).isEqualTo(15);
    assertThat(second.record("u", -1)[0]).isCloseTo(1.612370747464, within(1e-10));
    Call.of(
            "run",
            second.folder().resolve("config.yaml").toString(),
            "--out",
            dir.resolve("again").toString())
        .succeeds();
    assertThat(
            Call.task(
                    "run",
                    dir,
                    yaml,
                    "initial=",
                    "initial.file=" + dir.resolve("first/out/fields.nc"),
                    "domain=(0, 7)")
                .err())
        .contains("give the domain and the space");
  }
}

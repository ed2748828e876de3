package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.config.data.SamplesFile;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.ProblemKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as initial data for several fields, jumps and walls. */
@Tag("slow")
class FieldsInFilesTest {
  private static final String METHOD = "integrator: strang\nstep: 0.5\n";
  private static final List<Field> TWO = List.of(new Field("a"), new Field("b"));

  @TempDir private Path dir;

  private Path table(String text) throws IOException {
    return Files.writeString(dir.resolve("data.csv"), text);
  }

  private Path table(String header, double[] x, DoubleFunction<String> row) throws IOException {
    return table(
        header
            + Arrays.stream(x)
                .mapToObj(at -> "\n" + at + "," + row.apply(at))
                .collect(Collectors.joining()));
  }

  private static double[] even(double length, int cells) {
    return IntStream.rangeClosed(0, cells).mapToDouble(j -> length * j / cells).toArray();
  }

  private Call from(Path file, ProblemKind kind, String... options) throws IOException {
    return Call.task(
        "run",
        Files.createTempDirectory(dir, "run"),
        kind.yaml() + METHOD + "initial.file: '" + file + "'\n",
        Stream.concat(Stream.of("--no-check"), Stream.of(options)).toArray(String[]::new));
  }

  private static double errorAtStart(ProblemKind kind, Call run, String field) throws IOException {
    assertThat(run.succeeds().err()).doesNotContain("initial.file");
    try (FieldsReader file = FieldsReader.open(run.folder().resolve("fields.nc"))) {
      return kind.error(field, file.coordinates(), 0, run.record(field, 0));
    }
  }

  @Test
  void columnsAreFoundByName() throws IOException {
    Samples samples = SamplesFile.read(table("B_t [1/s];b;X;a\n1;2;1;3\n4;5;0;6\n"), TWO);
    assertThat(samples.values()).containsExactly(6, 3, 5, 2);
    assertThat(samples.rates()).containsExactly(0, 0, 4, 1);
  }

  @Test
  void caseCountsWhereItTellsFieldsApart() throws IOException {
    assertThat(
            SamplesFile.read(
                    table("x,A,a\n0,1,2\n1,3,4\n"), List.of(new Field("a"), new Field("A")))
                .values())
        .containsExactly(2, 4, 1, 3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x,a,at|no column for the field b
          x,a,b,at,vb|a column 'vb' but none named bt
          x,a,b,a|each of x, a, b, at and bt once
          0,1,2|start the table with the line x,a,b,at,bt
          x,u,ut|start the table with the line x,a,b,at,bt
          """)
  void unclearColumnsAreRefused(String header, String message) throws IOException {
    Path file = table(header + "\n1,1,1\n2,1,1\n");
    assertThatThrownBy(() -> SamplesFile.read(file, TWO)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"8, 0", "200, 0.3"})
  void tableKeepsItsJumpOnEvenAndUnevenPoints(int cells, double warp) throws IOException {
    double[] x =
        Arrays.stream(even(2 * Math.PI, cells)).map(at -> at + warp * Math.sin(at)).toArray();
    Call run =
        from(
            table("x,b,a", x, at -> Math.cos(at) + "," + (at + Math.cos(at))),
            ProblemKind.UNLIKE_FIELDS);
    assertThat(errorAtStart(ProblemKind.UNLIKE_FIELDS, run, "a")).isLessThan(1e-12);
    assertThat(errorAtStart(ProblemKind.UNLIKE_FIELDS, run, "b")).isLessThan(1e-12);
  }

  @Test
  void longEvenTableGoesOntoUnevenPoints() throws IOException {
    Path file = table("x,u,ut", even(2, 5000), x -> Math.cos(x) + "," + Math.sqrt(2) * Math.sin(x));
    assertThat(errorAtStart(ProblemKind.MOVING_WALLS, from(file, ProblemKind.MOVING_WALLS), "u"))
        .isLessThan(1e-13);
  }

  @Test
  void misfitsNameTheirCondition() throws IOException {
    Path ring = table("x,u", even(2 * Math.PI, 64), x -> String.valueOf(x / 2));
    assertThat(from(ring, ProblemKind.JUMP).err()).contains("misses the jump in x by 3.142");
    Path still = table("x,u", even(2, 64), x -> String.valueOf(Math.cos(x)));
    assertThat(from(still, ProblemKind.MOVING_WALLS).err())
        .contains("ut in ", "upper wall in x by 0.5885");
    Path steep = table("x,u", even(2, 64), x -> String.valueOf(Math.exp(-x)));
    assertThat(from(steep, ProblemKind.ROBIN).err()).contains("lower wall in x by 0.5");
  }

  @Test
  void fileOfOtherFieldsOrPointsIsRefused() throws IOException {
    ProblemKind two = ProblemKind.TWO_FIELDS;
    Path file =
        Call.task(
                "run",
                dir,
                two.yaml() + METHOD + two.solutionAs("initial"),
                "--no-check",
                "end=0.5")
            .succeeds()
            .folder()
            .resolve("fields.nc");
    assertThat(from(file, ProblemKind.SPEED).err()).contains("has no field 'u', only 'a b'");
    assertThat(
            from(file, two, "space=legendre", "boundary.x.lower=ux = 0", "boundary.x.upper=ux = 0")
                .err())
        .contains("are not those of 'legendre'");
  }
}

package dev.breather.runner.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.api.Boundary;
import dev.breather.api.Wall;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Point;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.formula.Variable;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileMisfitTest {
  private static final Problem PLAIN = Configs.job(Configs.LINEAR).problem();

  @TempDir private Path dir;

  /** A formula on (0, 2π) in each direction, at the points (j + offset)·h. */
  private static Optional<FileMisfit> judge(
      String text, String shape, double offset, Boundary boundary) {
    List<double[]> axes =
        Arrays.stream(shape.split("x", -1))
            .map(count -> axis(Integer.parseInt(count), offset))
            .toList();
    Formula formula = Formula.parse(text, Scope.of(Map.of()), Variable.axes(axes.size()));
    double[] values = new double[axes.stream().mapToInt(x -> x.length).reduce(1, (a, b) -> a * b)];
    Point point = new Point();
    for (int j = 0; j < values.length; j++) {
      int rest = j;
      for (int axis = axes.size() - 1; axis >= 0; axis--) {
        point.set(Variable.axes(3).get(axis), axes.get(axis)[rest % axes.get(axis).length]);
        rest /= axes.get(axis).length;
      }
      values[j] = formula.evaluate(point);
    }
    return judge(axes, values, boundary);
  }

  private static double[] axis(int count, double offset) {
    return IntStream.range(0, count).mapToDouble(j -> 2 * Math.PI * (j + offset) / count).toArray();
  }

  private static Optional<FileMisfit> judge(
      List<double[]> axes, double[] values, Boundary boundary) {
    Samples samples =
        Samples.of(
            Path.of("a.nc"),
            axes,
            List.of(Field.U),
            values,
            new double[values.length],
            OptionalDouble.empty());
    return FileMisfit.of(
        new Problem(
            PLAIN.equation(),
            Map.of(),
            Map.of(),
            Collections.nCopies(axes.size(), new Interval(0, 2 * Math.PI)),
            samples,
            0,
            1),
        Collections.nCopies(
            axes.size(),
            switch (boundary) {
              case PERIODIC -> List.<Wall>of();
              case DIRICHLET -> List.of(Wall.FIXED, Wall.FIXED);
              case NEUMANN -> List.of(Wall.FREE, Wall.FREE);
            }));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          x^2; 8; 0; PERIODIC; it jumps by 39.48
          (x-pi)^2; 32; 0; PERIODIC; its slope jumps by 12.57
          cos(x)+1e-4*x; 64; 0; PERIODIC; it jumps by 0.00062
          exp(-9*(x-3)^2)*cos(60*x)+x/100; 200; 0; PERIODIC; it jumps by 0.06283
          cos(x)*y; 8x16; 0; PERIODIC; not periodic in y: it jumps by 6.283
          cos(x)*sin(y); 32x8; 0.5; DIRICHLET; at a wall in x
          cos(x)*cos(y)*sin(z/2); 8x6x24; 0.5; NEUMANN; at a wall in z
          x; 16; 0.5; NEUMANN; has the slope 1 at a wall
          """)
  void findsTheMisfit(String formula, String shape, double offset, Boundary boundary, String text) {
    FileMisfit misfit = judge(formula, shape, offset, boundary).orElseThrow();
    assertThat(misfit.text()).contains(text);
    assertThat(misfit.notable()).isTrue();
  }

  @Test
  void tinyJumpIsMeasuredButNotNotable() {
    FileMisfit misfit = judge("cos(x)+1e-8*x", "512", 0, Boundary.PERIODIC).orElseThrow();
    assertThat(misfit.size()).isBetween(6.2e-8, 6.4e-8);
    assertThat(misfit.notable()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"abs(sin(x))", "sign(sin(x+0.01))", "1/(1.01-cos(x))", "exp(50*cos(x))", "3"})
  void roughPeriodicDataPasses(String formula) {
    for (String count : List.of("1", "4", "9", "16", "64", "501")) {
      assertThat(judge(formula, count, 0, Boundary.PERIODIC)).as(count).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Boundary.class)
  void randomSeriesOfTheSpacePass(Boundary boundary) {
    Random random = new Random(5);
    boolean periodic = boundary == Boundary.PERIODIC;
    for (int trial = 0; trial < 5000; trial++) {
      double[] x = axis(4 + random.nextInt(60), periodic ? 0 : 0.5);
      double decay = 4 * random.nextDouble();
      double[] values = new double[x.length];
      for (int k = 1 + random.nextInt(x.length / 2); k > 0; k--) {
        double amplitude = random.nextGaussian() * Math.pow(k, -decay);
        double phase =
            periodic ? 7 * random.nextDouble() : boundary == Boundary.NEUMANN ? Math.PI / 2 : 0;
        for (int j = 0; j < x.length; j++) {
          values[j] += amplitude * Math.sin((periodic ? k : k / 2.0) * x[j] + phase);
        }
      }
      assertThat(judge(List.of(x), values, boundary)).as("trial " + trial).isEmpty();
    }
  }

  @Test
  void narrowPeaksNearTheEndsPass() {
    Random random = new Random(2);
    for (int trial = 0; trial < 2000; trial++) {
      double width = 0.03 + 0.4 * random.nextDouble();
      String distance = "(2*sin((x-" + (0.6 * random.nextDouble() - 0.3) + ")/2)/" + width + ")";
      for (String shape : List.of("1/(1+D^2)", "sech(D)", "exp(-D^2)")) {
        String formula = shape.replace("D", distance);
        assertThat(judge(formula, "64", 0, Boundary.PERIODIC)).as(formula).isEmpty();
      }
    }
  }

  @Test
  void tableOfAKinkIsNotPeriodic() throws IOException {
    StringBuilder table = new StringBuilder("x,u,ut\n");
    for (int j = 0; j < 256; j++) {
      double x = -20 + 40.0 * j / 256;
      table.append(x).append(',').append(4 * Math.atan(Math.exp(x))).append(",0\n");
    }
    Path file = Files.writeString(dir.resolve("kink.csv"), table);
    assertThat(restart(file, "a", "domain=(-20,20)", "points=1024"))
        .contains("is not periodic in x: it jumps by 6.283");
    assertThat(restart(file, "b", "domain=(-20,20)", "points=1024", "space=cosine"))
        .doesNotContain("initial.file");
  }

  @ParameterizedTest
  @CsvSource({"sine, sin(x/2), cosine, has the slope", "cosine, cos(x/2), sine, at a wall"})
  void ownResultFitsOnlyItsOwnSpace(String space, String data, String other, String text)
      throws IOException {
    Path file =
        Call.task(
                "run",
                dir,
                Configs.LINEAR,
                "points=32",
                "space=" + space,
                "initial.u=" + data,
                "parameters.coupling=1")
            .succeeds()
            .folder()
            .resolve("fields.nc");
    assertThat(restart(file, "a", "space=" + space)).doesNotContain("initial.file");
    assertThat(restart(file, "b", "space=" + other)).contains("warning: initial.file", text);
  }

  private String restart(Path file, String folder, String... overrides) throws IOException {
    String yaml =
        """
        equation: sine-gordon
        domain: (0, 2*pi)
        points: 64
        end: 1.1
        step: 0.05
        integrator: ewi
        initial.file: '%s'
        """
            .formatted(file);
    return Call.task("run", dir.resolve(folder), yaml, overrides).succeeds().err();
  }
}

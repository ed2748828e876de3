package dev.breather.runner.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Workers;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShowTest {
  private static final String WAVE =
      """
      equation: u_tt - Lap u = 0
      domain: (0, 2*pi)
      points: 16
      initial.u: cos(x)
      end: 2
      step: 0.01
      integrator: strang
      """;

  @TempDir private Path dir;

  private Call run(String... words) throws IOException {
    return Call.task(
        "run",
        dir,
        WAVE,
        Stream.concat(Stream.of("--no-check"), Stream.of(words)).toArray(String[]::new));
  }

  /** u = x + cos(x) sin(y) cos(√2 t), whose ramp is a lift. */
  @Test
  void formulaReadsFieldsDerivativesAndCoordinates() throws IOException {
    String[] keys = {
      "domain=(0, 2*pi) x (0, 2*pi)",
      "boundary.x.jump=2*pi",
      "initial.u=x + cos(x)*sin(y)",
      "mass=0",
      "parameters.c=3",
      "show.all=u + c*ux + 5*uy + 7*u_t + x*y*t"
    };
    Call call = run(keys).succeeds();
    Cell cell = Configs.experiment(WAVE, keys).cells().get(0);
    Mesh mesh =
        new Environment(Configs.REGISTRY, Workers.SERIAL)
            .mesh(cell.job().problem(), cell.job().discretization());
    try (FieldsReader records = FieldsReader.open(call.folder().resolve("fields.nc"))) {
      double[] values = Subject.all(cell, records, mesh).get(1).values(records.records() - 1);
      double root = Math.sqrt(2);
      for (int j = 0; j < values.length; j++) {
        double x = mesh.coordinate(0, j);
        double y = mesh.coordinate(1, j);
        double waves =
            (Math.cos(x) * Math.sin(y)
                        - 3 * Math.sin(x) * Math.sin(y)
                        + 5 * Math.cos(x) * Math.cos(y))
                    * Math.cos(2 * root)
                - 7 * root * Math.cos(x) * Math.sin(y) * Math.sin(2 * root);
        assertThat(values[j]).isCloseTo(x + 3 + waves + 2 * x * y, within(1e-9));
      }
    }
    assertThat(call.folder().resolve("report.html")).content().contains("all(x, y)");
  }

  /** The formula is the same everywhere, and rises steadily. On one scale, so does its colour. */
  @ParameterizedTest
  @ValueSource(strings = {"(0, 2*pi) x (0, 2*pi)", "(0, 2*pi) x (0, 2*pi) x (0, 2*pi)"})
  void movieKeepsOneScale(String domain) throws IOException {
    Path movie =
        run("domain=" + domain, "output.every=0.5", "show.clock=t")
            .succeeds()
            .folder()
            .resolve("figures/clock-movie.gif");
    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    reader.setInput(
        new MemoryCacheImageInputStream(new ByteArrayInputStream(Files.readAllBytes(movie))));
    assertThat(reader.getNumImages(true)).isEqualTo(5);
    for (int frame = 0; frame < 5; frame++) {
      assertThat((double) reader.read(frame).getRaster().getSample(150, 150, 0))
          .isCloseTo(251 * frame / 4.0, within(1.0));
    }
  }

  @Test
  void framesAreEvenAndFew() {
    for (int records = 2; records < 700; records++) {
      int[] frames = Movies.frames(records);
      assertThat(frames)
          .startsWith(0)
          .endsWith(records - 1)
          .isSorted()
          .doesNotHaveDuplicates()
          .hasSizeBetween(Math.min(records, 32), 64);
    }
  }

  @Test
  void resumingDrawsOtherFormulasWithoutRunningAgain() throws IOException {
    Path folder = run("show.first=u^2").succeeds().folder();
    Call again = run("show.root=sqrt(u)", "--resume").succeeds();
    assertThat(again.err()).contains("resuming at t = 2");
    assertThat(folder.resolve("figures").toFile().list())
        .containsExactlyInAnyOrder("u-movie.gif", "root-movie.gif");
    assertThat(folder.resolve("report.html")).content().contains(FieldPictures.UNDEFINED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "show.U=u|choose another",
        "show.a/b=u|cannot name a file",
        "show.a=[u, ut]|cannot be a list",
        "show.a=u*y|show.a",
        "show.a=integral(u)|integral"
      })
  void faultsAreNamed(String key, String words) throws IOException {
    assertThat(run("--set=" + key).err()).startsWith("error: ").contains(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"scan", "compare"})
  void otherCommandsSayThatTheyDoNotDraw(String command) throws IOException {
    assertThat(Call.task(command, dir, WAVE, "show.a=u", "step=[0.5, 0.25]").succeeds().err())
        .contains("only 'breather run' draws");
  }
}

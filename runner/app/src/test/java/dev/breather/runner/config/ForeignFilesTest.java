package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.store.ResultFolder;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables from other programs, and paths and labels in any script. */
class ForeignFilesTest {
  private static final String WAVE =
      "equation: custom\n"
          + "force: u\n"
          + "domain: (0, 2*pi)\n"
          + "points: 4\n"
          + "end: 1\n"
          + "step: 1\n"
          + "integrator: strang\n";
  private static final int[] AWKWARD =
      " '’‘\"“”\\#:;,()[]{}$%&*!|>?@`~=-\t\n\u00a0\u200b\u2028\u0085\ufeff\u001aéε中😀"
          .codePoints()
          .toArray();

  /** In the rows, X is x, U is cos x and V is 2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "# x phidot phi|X V U|2|are read as 'x, ut, u'",
        "% x u ut|X U V|2|",
        "! x u ut energy|X U V 7|2|",
        "r,psi|X,U|0|are read as 'x, u'",
        "psi;dpsi/dt;rho;r|U;V;7;X|2|are read as",
        "# x phi energy_density|X U V|2|warning: ",
        "|X U V 7|2|the others are left out",
        "# the kink at time 0|X U V|2|read by their order",
        "x u ut|X U 0.2D+01|2|",
        "x u ut|X U 0.2000+001|2|"
      })
  void tableIsReadAndSaysHow(
      String header, String row, double rate, String words, @TempDir Path dir) throws IOException {
    StringBuilder table = new StringBuilder(header == null ? "" : header + "\n");
    for (int j = 0; j < 4; j++) {
      table
          .append(
              row.replace("X", "" + j * Math.PI / 2)
                  .replace("V", "2")
                  .replace("U", "" + Math.cos(j * Math.PI / 2)))
          .append('\n');
    }
    Files.writeString(dir.resolve("data.txt"), table);
    Call call = Call.task("run", dir, WAVE + "initial.file: data.txt", "--no-check").succeeds();
    assertThat(call.record("u", 0)).containsExactly(new double[] {1, 0, -1, 0}, within(1e-14));
    assertThat(call.record("ut", 0)[1]).isCloseTo(rate, within(1e-14));
    assertThat(call.err())
        .matches(
            text -> words == null ? !text.contains("data.txt") : text.contains(words),
            words + " in " + call.err());
  }

  private static String anyText(Random random) {
    StringBuilder text = new StringBuilder("a");
    random
        .ints(1 + random.nextInt(6), 0, AWKWARD.length + 8)
        .map(i -> i < AWKWARD.length ? AWKWARD[i] : random.nextInt(0x30, 0xd000))
        .forEach(text::appendCodePoint);
    return text.toString();
  }

  @Property(seed = "1", tries = 300)
  void configYamlIsReadAsItWasWritten(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path dir = Files.createTempDirectory("paths");
    try {
      // Some locales cannot spell every name of a file.
      String name =
          anyText(random)
              .replaceAll(
                  Charset.forName(System.getProperty("native.encoding"))
                          .equals(StandardCharsets.UTF_8)
                      ? "^$"
                      : "\\P{ASCII}",
                  "_");
      Path folder = Files.createDirectory(dir.resolve(name));
      Files.writeString(folder.resolve("data.csv"), "x,u\n0,1\n3.1416,0\n");
      Settings settings =
          Settings.parse(
              WAVE + "initial.file: data.csv\nparameters.ε: 2", folder.resolve("test.yaml"));
      Experiment written =
          Configs.experiment(
              Configs.REGISTRY,
              settings,
              "labels.strang=" + anyText(random) + "z",
              "force=" + List.of("ε²·u", "−u*ε", "max(u, ε)\u00a0+ π").get(random.nextInt(3)));
      Experiment read =
          Configs.experiment(
              Configs.REGISTRY,
              Settings.read(Files.writeString(dir.resolve("config.yaml"), written.yaml())));
      assertThat(read.yaml()).isEqualTo(written.yaml());
      assertThat(read.labels()).isEqualTo(written.labels());
      assertThat(((Samples) read.cells().get(0).posed().initial()).file())
          .isEqualTo(folder.resolve("data.csv"));
    } finally {
      ResultFolder.deleteAll(dir);
    }
  }

  @Test
  @Tag("thorough")
  void longestProductFitsTheStack(@TempDir Path dir) throws IOException {
    String product = "u" + "*(1 + u/1e4)".repeat(900);
    Call.task(
            "run",
            dir,
            WAVE + "initial.u: cos(x)",
            "force=",
            "potential=" + product,
            "integrator=force-gradient4",
            "observe.f=mean(" + product + ")",
            "--no-check")
        .succeeds();
  }

  @Test
  void figuresDifferInMoreThanTheirCase(@TempDir Path dir) throws IOException {
    Call call =
        Call.task(
                "scan",
                dir,
                WAVE
                    + "initial.u: cos(x)\n"
                    + "parameters.p: [1, 2]\n"
                    + "observe:\n"
                    + "  f: p*at(u, 0)\n"
                    + "  F: 9 + 1e-12*p",
                "--no-check")
            .succeeds();
    try (Stream<Path> files = Files.list(call.folder().resolve("figures"))) {
      assertThat(files.map(file -> file.getFileName().toString().toLowerCase(Locale.ROOT)))
          .contains("f-end.svg", "f-end.2.svg")
          .doesNotHaveDuplicates();
    }
    assertThat(call.file("report.html")).contains(">+9<", ">1.2e-12<");
  }

  /** The file has u(i, j) = cos x(i) on linspace(0, 2*pi, 17) in each axis. */
  @Test
  void squareArrayFromMatlabNeedsItsOrderAndMayHaveBothEnds(@TempDir Path dir) throws IOException {
    String yaml = WAVE.replace("(0, 2*pi)", "(0, 2*pi) x (0, 2*pi)") + "observe.f: at(u, 0, 0)\n";
    String file = "initial.file=src/test/resources/netcdf/matlab-7.3.nc";
    assertThat(Call.task("run", dir, yaml, file).err())
        .contains("Which index is which?", "initial.axes: x y");
    Call call = Call.task("run", dir, yaml, file, "initial.axes=x y").succeeds();
    assertThat(call.summary("f")).isCloseTo(0.155943694765, within(1e-12));
    assertThat(call.record("u", 0)[8]).isCloseTo(-1, within(1e-14));
  }

  /** The file has u(x, t) = t/5 cos x in chunks of 4 by 2, with t unlimited. */
  @Test
  void unlimitedAxisNeedNotBeTheFirst(@TempDir Path dir) throws IOException {
    Call call =
        Call.task("run", dir, WAVE, "initial.file=src/test/resources/netcdf/newest.nc", "end=6")
            .succeeds();
    assertThat(call.record("u", 0)).containsExactly(new double[] {1, 0, -1, 0}, within(1e-14));
  }
}

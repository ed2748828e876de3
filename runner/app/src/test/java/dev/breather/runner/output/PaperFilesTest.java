package dev.breather.runner.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.testing.Figure;
import dev.breather.runner.text.Maths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Labels, mathematics, and the files that hold a study's figures and their numbers. */
class PaperFilesTest {
  private static final String[] STUDY = {
    "points=16",
    "end=2",
    "integrator=[lei, saba(stages=2), saba(stages=3)]",
    "parameters.epsilon=[2^-1, pi/16]",
    "step=[0.2, 0.1]"
  };

  private static Call compare(Path dir, String... more) throws IOException {
    return Call.task(
        "compare",
        dir,
        Configs.LONG_TIME,
        Stream.concat(Stream.of(STUDY), Stream.of(more)).toArray(String[]::new));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0.2*epsilon^2 | 0.2\\,\\varepsilon^{2} | 0.2ε²
          2^-3*4 | 2^{-3}\\cdot 4 | 2⁻³·4
          0.1/4**12 | 0.1/4^{12} | 0.1/4¹²
          pi/16 | \\pi/16 | π/16
          1e-4 | 10^{-4} | 10⁻⁴
          1/2e-04 | 1/(2\\times 10^{-4}) | 1/(2×10⁻⁴)
          1e3^2 | (10^{3})^{2} | (10³)²
          1/2*Omega | 1/2\\cdot \\Omega | 1/2·Ω
          2^(1/2)-omega_0 | 2^{1/2}-\\omega_{0} | 2^(1/2)−ω₀
          2*-sqrt(gain) | 2\\cdot (-\\sqrt{\\textrm{gain}}) | 2·(−√(gain))
          (0, 1) x (0, 2*π) | (0, 1)\\times (0, 2\\,\\pi) | (0, 1)×(0, 2π)
          32x64 | 32\\times 64 | 32×64
          """)
  void formulasBecomeMathematics(String text, String latex, String unicode) {
    assertThat(Maths.of(text, Set.of("gain"), Map.of())).contains(new Maths(latex, unicode));
  }

  @ParameterizedTest
  @ValueSource(strings = {"energy-sum", "a.csv", "2^", "(1", "1$2", "\\pi", "pit", "", "2 3"})
  void anythingElseDoesNot(String text) {
    assertThat(Maths.of(text, Set.of(), Map.of())).isEmpty();
  }

  @Test
  void labelsAreShownAsTextAndChangeNoResult(@TempDir Path dir) throws IOException {
    List<Map<String, String>> before = compare(dir).succeeds().rows();
    Call call =
        compare(
                dir,
                "--resume",
                "labels.LEI==Lie, <b>50%",
                "labels.saba=pi/2",
                "--set=labels.saba(stages=1+2)=[Störmer]",
                "labels.ε=Size_A")
            .succeeds();
    // Even the seconds are the stored ones.
    assertThat(call.rows()).isEqualTo(before);
    assertThat(Figure.read(call.file("figures/error-step.svg")).colours())
        .containsOnlyKeys("=Lie, <b>50%", "pi/2(stages=2)", "[Störmer]");
    for (String file : List.of("table.tex", "figures/error-step.tex")) {
      assertThat(call.file(file))
          .contains("=Lie, $<$b$>$50\\%", "pi/2(stages=2)", "{[}St\\\"{o}rmer{]}", "Size\\_A")
          .contains("$2^{-1}$", "$\\pi/16$")
          .doesNotContain("saba", "epsilon");
    }
    assertThat(call.file("table.md"))
        .contains("=Lie, &lt;b>50%", "Size\\_A")
        .doesNotContain("lei", "saba", "epsilon =", "epsilon^");
    assertThat(call.file("report.html")).contains("&lt;b&gt;50%").doesNotContain("<b>50");
    assertThat(call.file("figures/error-step.csv"))
        .contains("Size_A = π/16,\"'=Lie, <b>50%\",0.1,");
    Call again = Call.task("compare", dir.resolve("again"), call.file("config.yaml")).succeeds();
    assertThat(again.file("table.tex")).isEqualTo(call.file("table.tex"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          epsilom: A | did you mean 'epsilon'?
          strang: A | no method or parameter of this config
          saba(stages=4): A | did you mean 'saba(stages=2)'?
          lei: [A, B] | cannot be swept
          lei: | has no value
          lei: saba(stages=2) | would both be shown as
          """)
  void badLabelsAreRefusedInOneLine(String label, String message, @TempDir Path dir)
      throws IOException {
    Call call = Call.task("compare", dir, Configs.LONG_TIME + "labels:\n  " + label, STUDY);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(message).hasLineCount(1);
  }

  @Test
  void figuresAndSeriesHoldTheNumbersOfTheCells(@TempDir Path dir) throws IOException {
    Call call = compare(dir).succeeds();
    String step = call.file("series.csv").lines().toList().get(1).split(",", -1)[2];
    assertThat(call.file("series.csv"))
        .startsWith("integrator,points,step,epsilon,quantity,t,value");
    for (Map<String, String> row : call.rows()) {
      String error = row.get("error_energy_sum");
      assertThat(call.file("figures/error-step.tex")).contains("(" + row.get("step") + "," + error);
      if (row.get("step").equals(step)) {
        String cell = String.join(",", row.get("integrator"), "16", step, row.get("epsilon"));
        assertThat(call.file("series.csv").lines())
            .contains(
                cell + ",error,2," + error, cell + ",energy_drift,2," + row.get("energy_drift"));
      }
    }
  }

  @Test
  void axesSayWhatTheyShow(@TempDir Path dir) throws IOException {
    Call call = compare(dir, "error-at=worst").succeeds();
    assertThat(call.file("figures/error-step.svg"))
        .contains(">largest error over time (energy-sum norm)<");
    assertThat(call.file("figures/error-time.svg")).contains(">error (energy-sum norm)<");
    assertThat(call.file("figures/energy-drift.svg"))
        .contains(">running maximum of relative energy drift<");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--resume", "--overwrite"})
  void staleFiguresGoAndUsersFilesStay(String mode, @TempDir Path dir) throws IOException {
    Path out = compare(dir).succeeds().folder();
    assertThat(out.resolve("figures/error-epsilon.tex")).exists();
    // As if the folder were from a version without these files, and the user had added them.
    List<String> own = List.of("series.csv", "figures/error-step.tex");
    Path manifest = out.resolve(".breather/manifest");
    Files.write(
        manifest,
        Files.readAllLines(manifest).stream()
            .filter(name -> !own.contains(name) && !name.startsWith("#"))
            .toList());
    for (String name : own) {
      Files.writeString(out.resolve(name), "mine");
    }
    Call call = compare(dir, mode, "parameters.epsilon=1").succeeds();
    for (String name : own) {
      assertThat(call.file(name)).isEqualTo("mine");
      assertThat(call.err()).contains(name + " is left as it is");
    }
    assertThat(out.resolve("figures")).isDirectoryNotContaining("glob:**/error-epsilon.*");
  }
}

package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Configs as people really save them. */
class OrdinaryFilesTest {
  private static final String YAML =
      """
      # Müller's wave – a test
      equation: sine-gordon
      parameters:
        epsilon: [0.5, 1]
        a: 2
      domain: (0, 2*pi)
      points: 16
      initial:
        u: a*cos(x)
      end: 1/epsilon^2
      step: 0.25
      integrator: lei
      """;
  private static final String PROPERTIES =
      YAML.replaceAll("parameters:\n  (.*\n)  ", "parameters.$1parameters.")
          .replace("initial:\n  ", "initial.")
          .replace(": ", " = ");

  @TempDir private Path dir;

  private List<Job> jobs(String name, byte[] bytes) throws IOException {
    return Resolver.resolve(Settings.read(Files.write(dir.resolve(name), bytes)), Configs.REGISTRY)
        .cells()
        .stream()
        .map(Cell::job)
        .toList();
  }

  private List<Job> jobs(String name, String text) throws IOException {
    return jobs(name, text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "UTF-16",
        "x-UTF-16LE-BOM",
        "UTF-16LE",
        "UTF-16BE",
        "X-UTF-32LE-BOM",
        "windows-1252",
        "windows-1250"
      })
  void encodingsAndLineEndsChangeNothing(String encoding) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      assertThat(jobs("a.yaml", YAML.replace("\n", lineEnd).getBytes(encoding)))
          .hasSize(2)
          .isEqualTo(jobs("clean.yaml", YAML));
      assertThat(jobs("a.PROPERTIES", PROPERTIES.replace("\n", lineEnd).getBytes(encoding)))
          .isEqualTo(jobs("clean.yaml", YAML));
    }
  }

  static Stream<String> spellings() {
    return Stream.of(
        "\ufeff" + YAML,
        YAML.replace(' ', '\u00a0'),
        YAML.toUpperCase(Locale.ROOT),
        YAML.replace("epsilon:", "Epsilon:"),
        YAML.replace("epsilon", "ε").replace("*pi", "π"),
        YAML.replace("0.5, 1", "0.5; 1"),
        YAML.replace("0.5, 1", "0.5,1"),
        YAML.replace("[0.5, 1]", "\n    - 1/2\n    - '1'"),
        YAML.replace(": ", ":\t").replace("\n", " \t\n"),
        YAML.replace("lei", "“lei”"),
        "---\n" + YAML + "...\n",
        YAML.replace("(0, 2*pi)", "(0; 2*pi)"),
        YAML.replace("16", "!!int 16"),
        YAML.replace("a: 2", "a: &two 2").replace("0.25", "1/2/b\nparameters.b: *two"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("spellings")
  void spellingsChangeNothing(String text) throws IOException {
    assertThat(jobs("a.yaml", text)).isEqualTo(jobs("clean.yaml", YAML));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a.yaml | [0.5, 1] | [0,5, 1] | a.yaml:4: parameters.epsilon: in '0,5, 1' a comma could be a decimal comma
          a.yaml | [0.5, 1] | [1,5; 2] | decimal comma
          a.yaml | [0.5, 1] | [1,05] | decimal comma
          a.yaml | [0.5, 1] | [0.5, 1,5] | decimal comma
          a.yaml | [0.5, 1] | [0,5,0,25] | decimal comma
          a.yaml | 0.25 | 0,25 | a.yaml:11: step: a comma has no meaning here; write decimals with a point
          a.properties | a = 2 | a = 2,5 | a.properties:4: parameters.a: in '2,5' a comma could be a decimal comma
          a.properties | 16 | 1,024 | decimal comma
          a.yaml | 16 | 1.000 | whole number
          a.yaml | "  a: 2" | "\ta: 2" | a.yaml:5: this line is indented with a tab
          a.yaml | # Müller | Müller | start a title or comment with #
          a.yaml | points: 16 | points:16 | the space after each colon
          a.yaml | (0, 2*pi) | [0, 6] | round brackets
          a.yaml | 0.25 | ${env:HOME} | '$' has no meaning
          a.properties | 0.25 | ${file:UTF-8:a.properties} | '$' has no meaning
          a.properties | step = 0.25 | include = other.properties | unknown key 'include'
          a.yaml | 0.25 | !include other.yaml | tag '!include' has no meaning
          a.yaml | 0.25 | !!javax.script.ScriptEngineManager [] | tags have no meaning
          a.yaml | a*cos(x) | a*cos(x | a.yaml:9: initial.u: a closing bracket is missing
          a.yaml | step: 0.25 | step: | step has no value
          """)
  void whatIsAmbiguousOrActiveIsRefusedWithItsCause(
      String name, String from, String to, String message) {
    String text = (name.endsWith("yaml") ? YAML : PROPERTIES).replace(from, to);
    assertThatThrownBy(() -> jobs(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void capitalsThatAreParametersOfTheirOwnStayApart() {
    Job job = Configs.job(YAML, "parameters.A=3", "parameters.T=2", "end=T*a*A");
    assertThat(job.problem().end()).isEqualTo(12);
    assertThatThrownBy(() -> Configs.job(YAML, "initial.ut=t/T"))
        .hasMessageContaining("unknown name 'T'");
  }

  static Stream<Arguments> pastTheLimits() {
    String bomb =
        "a0: &a0 {p: 1}\n"
            + IntStream.range(1, 9)
                .mapToObj(
                    i ->
                        "a"
                            + i
                            + ": &a"
                            + i
                            + " {"
                            + IntStream.range(0, 6)
                                .mapToObj(k -> "k" + k + ": *a" + (i - 1))
                                .collect(Collectors.joining(", "))
                            + "}\n")
                .collect(Collectors.joining());
    String many =
        IntStream.rangeClosed(1, 150)
            .mapToObj(String::valueOf)
            .collect(Collectors.joining(", ", "[", "]"));
    return Stream.of(
        Arguments.of(YAML + "#".repeat(1_000_000), "limit of 1 MB"),
        Arguments.of(bomb, "aliases written out"),
        Arguments.of(YAML + "start: " + "[".repeat(5000), "may nest 10 deep"),
        Arguments.of(YAML + "start: &loop {again: *loop}", "nested at most 10"),
        Arguments.of(YAML + "start: " + "(".repeat(5000), "nested deeper than the limit of 100"),
        Arguments.of(YAML + "start: " + "0+".repeat(11_000) + "0", "limit of 20000 characters"),
        Arguments.of(YAML.replace("a*", "x+".repeat(2000)), "limit of 1000 operations"),
        Arguments.of(
            YAML.replace("16", many).replace("a: 2", "a: " + many), "above the limit of 20000"),
        Arguments.of(
            YAML.replace("a: 2", "a: " + many)
                .replace("[0.5, 1]", many.substring(0, many.indexOf(", 20")) + "]")
                .replace("a*", "a*x+".repeat(900)),
            "formulas are too long for so many cells"),
        Arguments.of(
            YAML.replace("16", "1024").replace("(0, 2*pi)", "(0, 1) x (0, 1) x (0, 1)"),
            "above the limit of 134217728"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("pastTheLimits")
  void limitsAreStatedWhenTheyArePassed(String text, String message) {
    assertThatThrownBy(() -> jobs("a.yaml", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

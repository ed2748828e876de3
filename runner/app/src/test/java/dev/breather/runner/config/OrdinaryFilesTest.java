package dev.breather.runner.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.breather.api.Workers;
import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Samples;
import dev.breather.runner.simulation.Environment;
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
import org.junit.jupiter.api.Tag;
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
        YAML + "---\n",
        "---\n---\n" + YAML + "---\n# the end\n---",
        YAML.replace("\n  u: a*cos(x)", " {u: max(a,min(1, 0))*cos(x), ut: 0}"),
        YAML.replace("domain: (0, 2*pi)", "<<: {domain: (0, 2*pi), points: 4}"),
        YAML.replace("a: 2", "<<: [{a: 2}, {a: 3, epsilon: 7}]"),
        "defaults: &usual\n  step: 0.25\n  end: 9\n" + YAML.replace("step: 0.25", "<<: *usual"),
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
          a.yaml | step: 0.25 | --- | a.yaml:12: the --- above this line starts a second YAML document
          a.yaml | step: 0.25 | <<: 3 | a.yaml:11: '<<' takes the keys of another section
          a.yaml | step: 0.25 | output: &a {<<: *a} | '<<' takes the keys of another section
          a.yaml | step: 0.25 | output: {every: 0,5} | decimals with a point
          a.yaml | step: 0.25 | output: {every:5} | a colon and a space
          a.properties | a*cos(x) | \\tanh(x) | without a backslash
          a.yaml | step: 0.25 | boundary: neumann | walls are written as conditions
          a.yaml | step: 0.25 | bc: {left: 0} | walls are written as conditions
          a.yaml | step: 0.25 | friction: 0.1 | the key damping gives the factor of u_t
          a.yaml | step: 0.25 | dt: 0.25 | the key for this is 'step'
          a.yaml | step: 0.25 | reference: {time_step: 1} | the key for this is 'reference.step'
          a.yaml | step: 0.25 | initial.noise: 1 | so give initial.noise.regularity
          a.yaml | step: 0.25 | paramters.tau: 1 | did you mean 'parameters.tau'
          """)
  void whatIsAmbiguousOrActiveIsRefusedWithItsCause(
      String name, String from, String to, String message) {
    String text = (name.endsWith("yaml") ? YAML : PROPERTIES).replace(from, to);
    assertThatThrownBy(() -> jobs(name, text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private List<Job> fromTable(String config, String path, String table) throws IOException {
    Files.writeString(Files.createDirectories(dir.resolve("data/new")).resolve("t1.csv"), table);
    String text = config.endsWith("yaml") ? YAML : PROPERTIES;
    return jobs(
        config,
        text.replaceAll("(  |parameters.)a(:| =) 2\n", "")
            .replace("u: a*cos(x)", "file: " + path)
            .replace("u = a*cos(x)", "file = " + path));
  }

  private static String table(String secondLine) {
    StringBuilder table = new StringBuilder("x,u,ut\n" + secondLine + "\n");
    for (int j = 0; j < 16; j++) {
      table.append(j * Math.PI / 8).append(',').append(Math.cos(j * Math.PI / 8)).append(",0\n");
    }
    return table.toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"data\\new\\t1.csv", "data\\\\new\\\\t1.csv", "d\\u0061ta/new/t1.csv"})
  void backslashesInPropertiesSeparateFoldersOrEscape(String path) throws IOException {
    assertThat(fromTable("a.properties", path, table("")).get(0).problem().initial())
        .isInstanceOf(Samples.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"data\\new\\t1.csv\"", "\"data\\data.csv\""})
  void backslashesBetweenDoubleQuotesAreNamed(String path) {
    assertThatThrownBy(() -> fromTable("a.yaml", path, "")).hasMessageContaining("single quotes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"m,m,m/s", "[µm],[-],[1/s]", "m,1,1/s", "(cm),,"})
  void rowOfUnitsChangesNothing(String units) throws IOException {
    assertThat(start(table(units))).isEqualTo(start(table("")));
  }

  private double[] start(String table) throws IOException {
    Job job = fromTable("a.yaml", "data/new/t1.csv", table).get(0);
    return new Environment(Configs.REGISTRY, Workers.SERIAL).dynamics(job).initial().values();
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN,NaN,NaN", "1,m,m", "0.5 m,1 m,0 m/s", "#REF!,1,1", "-pi,1,1"})
  void brokenFirstRowIsNotTakenForUnits(String row) {
    assertThatThrownBy(() -> start(table(row))).hasMessageContaining("is not a finite number");
  }

  @Test
  void parametersMayHaveTheNamesOfNewerFunctions() {
    Job job = Configs.job(YAML, "parameters.j0=3", "parameters.Erf=2", "end=j0*Erf + j1(0)");
    assertThat(job.problem().end()).isEqualTo(6);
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
  @Tag("thorough")
  void limitsAreStatedWhenTheyArePassed(String text, String message) {
    assertThatThrownBy(() -> jobs("a.yaml", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}

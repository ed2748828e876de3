package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Equation;
import dev.breather.api.Model;
import dev.breather.api.Setup;
import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.config.Settings;
import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.output.ScanCsv;
import dev.breather.runner.plugin.Origin;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of problem, under every command, as a formula and as a plugin, gets one verdict. */
class MatrixTest {
  private static final String PULSE = "3*exp(-((t - 1.2345)/0.003)^2)";

  /** No plugin can state such a kind. */
  private static final String TYPED = "force=; potential=; equation=";

  /** Each has the force u³ + u, unless it says otherwise. */
  enum Kind {
    PLAIN(""),
    DAMPED("damping=0.3"),
    LAYER("damping=1 + cos(x)"),
    DRIVEN("force=u^3 + u - sin(3*t); potential=u^4/4 + u^2/2 - u*sin(3*t)", t -> Math.sin(3 * t)),
    SHORT_PULSE(
        "force=u^3 + u - PULSE; potential=u^4/4 + u^2/2 - u*PULSE".replace("PULSE", PULSE),
        t -> 3 * Math.exp(-Math.pow((t - 1.2345) / 0.003, 2))),
    WALLS(
        "space=legendre; boundary.x.lower=u = sin(t)^6/10; boundary.x.upper=ux = 0;"
            + " initial.u=sin(x/4) + sin(5*x/4)"),
    JUMP(
        "force=sin(u); potential=2*sin(u/2)^2; boundary.x.jump=2*pi; initial.u=x + 2*sin(x);"
            + " mass=0"),
    SEVERAL_FIELDS(
        "fields=a b; force=; potential=(a^2 + b^2)/2 + (a^2 + b^2)^2/4; initial.u=;"
            + " initial.a=cos(x); initial.b=sin(2*x)/2"),
    NOISE(
        "initial.noise.regularity=2; initial.noise.seed=1; initial.noise.amplitude=1e-5;"
            + " initial.noise.cutoff=3"),
    FILE("initial.u=; initial.file=wave.csv"),
    BALL("space=radial-3d; initial.u=3*exp(-r^2)"),
    INERTIA(TYPED + "u_tt - u_xx - u_xxtt/9 - u_xxt/9 + u^3 + u = 0"),
    FRICTION(TYPED + "u_tt - u_xx + (1 + cos(u))*u_t/9 + u^3 + u = 0");

    private final String keys;
    private final DoubleUnaryOperator drive;

    Kind(String keys) {
      this(keys, t -> 0);
    }

    Kind(String keys, DoubleUnaryOperator drive) {
      this.keys = keys;
      this.drive = drive;
    }
  }

  /** A force and its potential, with no word on what they depend on. */
  private record Minimal(Kind kind) implements Equation {
    @Override
    public String name() {
      return "minimal";
    }

    @Override
    public List<String> fields() {
      return kind == Kind.SEVERAL_FIELDS ? List.of("a", "b") : List.of("u");
    }

    @Override
    public Model model(Setup setup) {
      if (kind == Kind.SEVERAL_FIELDS) {
        return new MinimalModels.Quartic();
      }
      return kind == Kind.JUMP
          ? new MinimalModels.Single(
              (u, t) -> Math.sin(u), (u, t) -> 2 * Math.pow(Math.sin(u / 2), 2))
          : new MinimalModels.Single(
              (u, t) -> u * u * u + u - kind.drive.applyAsDouble(t),
              (u, t) -> u * u * u * u / 4 + u * u / 2 - u * kind.drive.applyAsDouble(t));
    }
  }

  /** What a command says. With a fixed step, compare measures the error in time alone. */
  private record Verdict(String status, double error, double drift, List<String> warnings) {
    List<String> wordsOfWarnings() {
      return warnings.stream().map(text -> text.replaceAll("-?[0-9][-+0-9.e]*", "#")).toList();
    }
  }

  @TempDir private Path dir;

  @ParameterizedTest
  @EnumSource(Kind.class)
  void goodStep(Kind kind) throws IOException {
    Verdict verdict = agreed(kind, "step=0.0005");
    assertThat(verdict.status).isEqualTo("ok");
    assertThat(verdict.warnings).isEmpty();
    assertThat(verdict.error).isBetween(1e-9, 1e-3);
    assertThat(verdict.drift).isBetween(1e-10, 1e-2);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  @Tag("thorough")
  void stepThatIsTooLarge(Kind kind) throws IOException {
    assertThat(agreed(kind, "step=1").warnings)
        .anyMatch(text -> text.startsWith("step: 1 is too large"));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  @Tag("thorough")
  void tolerance(Kind kind) throws IOException {
    Verdict verdict = agreed(kind, "tolerance=1e-3");
    assertThat(verdict.warnings).isEmpty();
    assertThat(verdict.error).isBetween(1e-5, 1e-3);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  @Tag("thorough")
  void gridThatIsTooCoarse(Kind kind) throws IOException {
    assertThat(agreed(kind, "step=0.002; points=12").warnings)
        .anyMatch(text -> text.startsWith("points: 12 are too few"));
  }

  /** The verdict of run on the formula, once the five others are found to agree with it. */
  private Verdict agreed(Kind kind, String accuracy) throws IOException {
    StringBuilder table = new StringBuilder("x,u\n");
    for (int j = 0; j < 16; j++) {
      table.append(j * Math.PI / 8 + "," + Math.cos(j * Math.PI / 8) + "\n");
    }
    Files.writeString(dir.resolve("wave.csv"), table);
    Registry registry =
        Registry.of(
            List.of(Registry.describe(new Minimal(kind), new Origin(Path.of("own.jar"), "", "1"))));
    Session session = new Session(registry, 1, fraction -> {}, Assurance.WHERE_CHEAP);
    List<Verdict> runs = new ArrayList<>();
    for (String form :
        List.of(
            "",
            kind.keys.startsWith(TYPED) ? "" : "equation=minimal; force=; potential=; fields=")) {
      Settings settings =
          Settings.parse(
              """
              equation: custom
              force: u^3 + u
              potential: u^4/4 + u^2/2
              domain: (0, 2*pi)
              points: 48
              initial.u: cos(x)
              end: 2
              integrator: strang
              """,
              dir.resolve("test.yaml"));
      String[] keys =
          Stream.of(kind.keys, accuracy, form)
              .flatMap(text -> Stream.of(text.split("; ", -1)))
              .filter(key -> !key.isEmpty())
              .map(key -> key.replace("wave.csv", dir.resolve("wave.csv").toString()))
              .toArray(String[]::new);
      Experiment experiment = Configs.experiment(registry, settings, keys);
      runs.add(agreed(experiment, session));
    }
    // The plugin rounds otherwise, and its pulse is found by sampling, so a search may end
    // elsewhere.
    assertAlike(runs.get(1), runs.get(0), accuracy.startsWith("tolerance") ? 0.3 : 0.01);
    return runs.get(0);
  }

  private static Verdict agreed(Experiment experiment, Session session) {
    RunTask run = new RunTask(experiment, session);
    Scan result = run.run(Optional.empty());
    Map<String, Number> summary = new RunSummary(result).numbers();
    Verdict ofRun =
        new Verdict(
            result.cells().get(0).status().key(),
            summary.get("error_estimate").doubleValue(),
            summary.get("energy_drift").doubleValue(),
            run.warnings.texts());
    ScanTask scan = new ScanTask(experiment, session, false);
    assertThat(verdict(ScanCsv.rows(scan.run(Optional.empty())).get(0), "error_estimate", scan))
        .isEqualTo(ofRun);

    CompareTask compare = new CompareTask(experiment, session);
    Map<String, String> row = ErrorsCsv.rows(compare.run(Optional.empty())).get(0);
    if (row.containsKey("tolerance")) {
      assertThat(verdict(row, "error_estimate", compare)).isEqualTo(ofRun);
      return ofRun;
    }
    Verdict measured = verdict(row, "error_energy", compare);
    Verdict inTime =
        new Verdict(
            ofRun.status,
            summary.get("error_estimate_time").doubleValue(),
            ofRun.drift,
            ofRun.warnings);
    assertThat(Double.valueOf(measured.drift)).isEqualTo(Double.valueOf(ofRun.drift));
    assertAlike(measured, inTime, 0.04);
    return inTime;
  }

  private static Verdict verdict(Map<String, String> row, String error, Task<?> task) {
    String drift = row.get("energy_drift");
    return new Verdict(
        row.get("status"),
        Double.parseDouble(row.get(error)),
        drift.isEmpty() ? Double.NaN : Double.parseDouble(drift),
        task.warnings.texts());
  }

  private static void assertAlike(Verdict found, Verdict expected, double share) {
    assertThat(found.status).isEqualTo(expected.status);
    assertThat(found.wordsOfWarnings()).isEqualTo(expected.wordsOfWarnings());
    assertThat(found.error).isCloseTo(expected.error, within(share * expected.error));
    assertThat(found.drift)
        .isCloseTo(
            expected.drift, within(Double.isNaN(expected.drift) ? 0 : share * expected.drift));
  }
}

package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Axis;
import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.RunResult;
import dev.breather.runner.ScanResult;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measures, their errors and stops, against exact and published answers. */
class MeasuresTest {
  /** u = sin t. */
  private static final String SINE =
      """
      equation: custom
      force: u
      domain: (0, 2*pi)
      points: 16
      initial: {u: 0, ut: 1}
      end: 20
      tolerance: 1e-8
      observe.f: at(u, 0)
      """;

  private static final String PULSE =
      """
      equation: sine-gordon
      domain: (-40, 40)
      initial: {u: 0, ut: 3*sech(x)}
      end: 30
      tolerance: 1e-6
      observe.centre: at(u, 0)
      """;

  @TempDir private Path dir;

  private Config config(String yaml, String keys) throws IOException {
    Config config = Config.from(Files.writeString(dir.resolve("test.yaml"), yaml));
    for (String key : keys.split("; ", -1)) {
      config =
          key.isEmpty()
              ? config
              : config.with(
                  key.substring(0, key.indexOf('=')), key.substring(key.indexOf('=') + 1));
    }
    return config;
  }

  private RunResult run(String yaml, String keys) throws IOException {
    return Breather.create().run(config(yaml, keys));
  }

  /** The answer has so many digits that it is off by {@code slack} at most. */
  private static void assertHolds(
      RunResult run, String name, double answer, double slack, double mostError) {
    assertThat(run.error(name)).as(name).isLessThan(mostError);
    assertThat(run.value(name)).as(name).isCloseTo(answer, within(run.error(name) + slack));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "value(f, 1)|sin(1)",
        "average(f, 0, 3)|(1 - cos(3))/3",
        "highest(f) - lowest(f)|2",
        "slope(f, 0, 2*pi)|-3/pi^2",
        "first_time(f > 1/2)|pi/6",
        "last_time(f < -1/2)|35*pi/6",
        "last_time(f > 0)|20",
        "count(f > 1/2)|4",
        "count(f > -1/2)|3",
        "nth_time(f > 1/2, 2)|13*pi/6",
        "first_time(f > 1/2 and t > 3 or t > 9)|13*pi/6",
        "value(at(ut, 0), first_time(f > 1/2))|sqrt(3)/2",
        "value(integral(u*x, 1, 2), end)|1.5*sin(20)",
        "count(f > average(f) + 0.9)|3"
      })
  void exactFlowOfTwoSteps(String formula, String answer) throws IOException {
    RunResult run = run(SINE, "measure.m=" + formula);
    assertHolds(
        run,
        "m",
        Formula.parse(answer, Scope.of(Map.of()), List.of()).value().orElseThrow(),
        1e-15,
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "first_time(f > 2)",
        "value(f, 21)",
        "average(f, 1, 21)",
        "nth_time(f > 1/2, 5)",
        "average(sqrt(f))"
      })
  void whatDoesNotHappenIsEmpty(String formula) throws IOException {
    assertThat(run(SINE, "measure.m=" + formula).value("m")).isNaN();
  }

  @Test
  void grazingCountIsNotKnown() throws IOException {
    Call call = Call.task("run", dir, SINE, "measure.m=count(f > 1)").succeeds();
    assertThat(call.err()).contains("could flip it");
    assertThat(call.file("summary.json")).containsPattern("\"m\" : \\{[^}]*\"error\" : null");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "measure.m=f|f changes in time", "measure.m=avrage(f)|did you mean 'average'",
            "measure.m=average(f, 5, 3)|empty window",
        "measure.m=m + 1|measure.m", "measure.m=count(f)|measure.m",
            "measure.m=nth_time(f > 0, 1.5)|whole number",
        "measure.f=average(f)|already that of the observable f",
            "stop=t > end|stop decides the end", "tolerance.g=1e-3|tolerance.g"
      })
  void wrongMeasureIsRefusedBeforeTheRun(String key, String words) throws IOException {
    Call call = Call.task("run", dir, SINE, key);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(words);
    assertThat(call.folder()).doesNotExist();
  }

  @Test
  void stopEndsTheRunBetweenItsSteps() throws IOException {
    RunResult run = run(SINE, "stop=count(f > 1/2) >= 2; measure.ended=end; measure.low=lowest(f)");
    assertHolds(run, "ended", 13 * Math.PI / 6, 1e-15, 1e-9);
    assertHolds(run, "f", 0.5, 1e-15, 1e-9);
    assertHolds(run, "low", -1, 0, 1e-9);
    assertThat(run.u()[0]).isCloseTo(0.5, within(1e-9));
    assertThat(run.times()).endsWith(new double[] {run.value("ended")}, within(1e-14));
  }

  @Test
  void stopComesBeforeABlowUp() throws IOException {
    // u = 1/(1 − t).
    assertHolds(
        run(SINE, "force=-2*u^3; initial.u=1; tolerance=1e-5; stop=f > 5; measure.m=end"),
        "m",
        0.8,
        0,
        1e-5);
  }

  @Test
  void stepsThatKeepTimeDoNotFoolAScan() throws IOException {
    ScanResult.Row row =
        Breather.create()
            .scan(
                config(
                    SINE,
                    "initial.u=cos(x); initial.ut=0; tolerance=; integrator=strang;"
                        + " end=1000*sqrt(2)*pi; step=sqrt(2)*pi/20"))
            .rows()
            .get(0);
    assertThat(Stream.of("f_min", "f_max", "f_mean").mapToDouble(row::number).toArray())
        .containsExactly(new double[] {-1, 1, 0}, within(row.number("f_error")));
    assertThat(row.number("f_error")).isLessThan(1e-4);
    assertThat(Arrays.stream(row.series("f")).min().orElseThrow()).isLessThan(-0.99);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"mean(u^4)|0.0357764513", "integral(u*exp(-((x - 1)/0.05)^2))|0.0318738498"})
  void reductionResolvesItsIntegrand(String formula, double answer) throws IOException {
    assertHolds(
        run(SINE, "initial.u=cos(4*x); initial.ut=0; end=1; observe.f=" + formula),
        "f",
        answer,
        1e-10,
        1e-8);
  }

  @Test
  void contactBetweenTwoStepsIsSeen() throws IOException {
    assertHolds(
        run(
            SINE,
            "force=u + 1e5*max(u - 1, 0); initial.ut=1.0001; points=4; end=3; tolerance=1e-6"),
        "f",
        0.1215637,
        1e-7,
        2e-6);
  }

  @Test
  void measuresLeaveTheFieldsOfAFixedStepAlone() throws IOException {
    String fixed = "tolerance=; points=128; step=0.25; integrator=strang";
    assertThat(run(PULSE, fixed + "; measure.m=highest(centre)").u())
        .isEqualTo(run(PULSE, fixed).u());
  }

  @Test
  @Tag("thorough")
  void gridIsFoundWithinHalfAsManyPointsAgain() throws IOException {
    RunResult run = run(PULSE, "");
    assertHolds(run, "centre", 1.5990221, 1e-7, 2e-6);
    int fewer = run.grid().size() * 2 / 3;
    assertThatThrownBy(() -> run(PULSE, "points=" + fewer)).hasMessageContaining("use more points");
    assertThat(
            run(
                    SINE,
                    "points=auto; domain=(0, 2*pi) x (0, 2*pi); initial.u=cos(9*x)*cos(y);"
                        + " observe.f=")
                .grid()
                .axes())
        .map(Axis::points)
        .containsExactly(20, 2);
  }

  @Test
  @Tag("thorough")
  void breatherHasItsFrequencyAndHeight() throws IOException {
    RunResult run =
        run(
            PULSE,
            "initial.ut=3.2*sech(0.8*x); end=100; measure.w=frequency(centre);"
                + " measure.top=highest(centre)");
    assertHolds(run, "w", 0.6, 0, 1e-3);
    assertHolds(run, "top", 4 * Math.atan(0.8 / 0.6), 0, 2e-6);
  }

  @Test
  @Tag("thorough")
  void kinksLeaveAtTheirSpeed() throws IOException {
    RunResult run =
        Breather.create()
            .run(
                config(
                    SINE,
                    "force=u^3 - u; domain=(-160, 160); points=1280; end=250; tolerance=1e-4;"
                        + " parameters.k=1/sqrt(2*0.91); initial.u=tanh(k*(x + 10)) - tanh(k*(x -"
                        + " 10)) - 1; initial.ut=-0.3*k*(sech(k*(x + 10))^2 + sech(k*(x - 10))^2);"
                        + " measure.bounces=count(f < 0); measure.speed=-slope(crossing(u), 150,"
                        + " end)"));
    assertHolds(run, "bounces", 1, 0, 1e-9);
    assertHolds(run, "speed", 0.1386, 1e-4, 1e-5);
  }

  @Test
  @Tag("thorough")
  void kinkWobblesAtItsFrequency() throws IOException {
    RunResult run =
        run(
            SINE,
            "force=u^3 - u; space=cosine; domain=(-20, 20); points=auto; end=200; tolerance=1e-5;"
                + " initial.ut=0; initial.u=tanh(x/sqrt(2))*(1 + 0.001*sech(x/sqrt(2)));"
                + " measure.w=frequency(at(u, 1))");
    assertHolds(run, "w", Math.sqrt(1.5), 1e-6, 1e-3);
  }

  @Test
  @Tag("thorough")
  void junctionRunsAtItsVoltage() throws IOException {
    RunResult run =
        run(
            SINE,
            "force=sin(u) - 1.2; damping=0.1; initial.ut=0; points=4; end=1000; tolerance=;"
                + " tolerance.v=1e-5; measure.v=(value(f, end) - value(f, 500))/500");
    assertHolds(run, "v", 11.99971, 5e-6, 1e-5);
  }

  /** Over a long time the damping takes out what the drive puts in. */
  @Test
  @Tag("thorough")
  void chaoticRunHasAKnownMean() throws IOException {
    RunResult run =
        run(
            SINE,
            "force=sin(u) - 1.5*cos(2*t/3); damping=0.5; points=1; end=3000; tolerance=;"
                + " tolerance.balance=0.01; measure.balance=average(at(ut^2/2 - 1.5*cos(2*t/3)*ut,"
                + " 0))");
    assertHolds(run, "balance", 0, 0, 0.01);
    assertThat(run.toString()).contains("the fields have not converged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "; stop=t > 25 and centre > 1"})
  @Tag("thorough")
  void interruptedRunGivesTheSameBits(String stop) throws IOException {
    Config config =
        config(
            PULSE,
            "tolerance=; points=128; step=0.01; integrator=strang; measure.w=frequency(centre);"
                + " measure.n=count(centre > average(centre))"
                + stop);
    Breather breather = Breather.create().withoutErrorEstimates();
    Output output = Output.to(dir.resolve("out")).withCheckpointsEvery(Duration.ZERO);
    AtomicInteger calls = new AtomicInteger();
    assertThatThrownBy(
            () ->
                breather
                    .withProgress(
                        fraction -> {
                          if (calls.incrementAndGet() == 6) {
                            throw new IllegalStateException("stopped");
                          }
                        })
                    .run(config, output))
        .hasMessageContaining("stopped");
    RunResult resumed = breather.run(config, output.resuming());
    RunResult whole = breather.run(config);
    assertThat(resumed.measures())
        .containsExactly("w", "n")
        .allMatch(name -> resumed.value(name) == whole.value(name));
    assertThat(resumed.u()).isEqualTo(whole.u());
  }
}

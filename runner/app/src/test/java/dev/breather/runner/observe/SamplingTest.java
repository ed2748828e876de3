package dev.breather.runner.observe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.breather.api.Basis;
import dev.breather.api.Boundary;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.Output;
import dev.breather.runner.RunResult;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Multiples;
import dev.breather.runner.problem.StepTimes;
import dev.breather.runner.problem.Stretch;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When samples fall, what is refused, and what a run makes of them. */
class SamplingTest {
  private static final String WAVE =
      """
      force: u + u^3
      potential: u^2/2 + u^4/4
      domain: (0, 2*pi)
      points: 16
      initial.u: cos(x)
      initial.ut: 0
      end: 1
      """;
  private static final String OBSERVED =
      WAVE + "observe.Centre: at(u, 0)\nobserve.top: maximum(ux)\n";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "integrator: strang",
        "integrator: etdrk4",
        "damping: 0.1",
        "step:\nintegrator:\ntolerance: 1e-4"
      })
  void observingChangesNoBit(String method) {
    RunResult plain = Observed.run(WAVE + method);
    RunResult observed = Observed.run(OBSERVED + method);
    assertArrayEquals(plain.u(), observed.u());
    assertArrayEquals(plain.ut(), observed.ut());
    assertEquals(plain.number("evaluations"), observed.number("evaluations"));
    assertEquals(plain.u()[0], observed.series("Centre")[observed.times().length - 1], 1e-14);
  }

  @Test
  void samplesHaveTheirTrueTimes() {
    assertArrayEquals(
        new double[] {0, 0.3, 0.6, 0.9, 1},
        Observed.run(OBSERVED + "step: 0.1\noutput.sample: 0.27").times());
    assertArrayEquals(
        new double[] {0, 0.3, 0.6, 0.9, 1},
        Observed.run(OBSERVED + "step:\ntolerance: 1e-3\noutput.sample: 0.3\noutput.every: 0.2")
            .times());
    assertEquals(1001, Observed.run(OBSERVED + "step: 1e-4\nobserve.top:").times().length);
  }

  @Test
  void quickTimesAreThoseOfDecimalArithmetic() {
    Random random = new Random(3);
    for (int i = 0; i < 3000; i++) {
      double start =
          i % 3 == 0 ? 0 : i % 3 == 1 ? -random.nextInt(100) / 10.0 : random.nextGaussian();
      double step = i % 2 == 0 ? (1 + random.nextInt(20)) / 100.0 : random.nextDouble();
      long count = random.nextInt(i % 5 == 0 ? 1_000_000_000 : 200);
      assertEquals(Stretch.after(start, count, step), new Multiples(start, step).at(count));
    }
  }

  @Test
  void quickTimesFollowAClockOfManyStretchesInAnyOrder() {
    Random random = new Random(4);
    List<Stretch> stretches = new ArrayList<>();
    double start = -3.7;
    long first = 0;
    for (int i = 0; i < 30; i++) {
      long steps = 1 + random.nextInt(9);
      double end = start + random.nextDouble();
      stretches.add(
          new Stretch(start, end, (end - start) / (double) steps, first, steps, true, true));
      start = end;
      first += steps;
    }
    Clock clock = new Clock(stretches);
    StepTimes times = new StepTimes(clock);
    for (int i = 0; i < 1000; i++) {
      long n = i <= first ? i : random.nextLong(first + 3);
      assertEquals(clock.time(n), times.after(n));
    }
  }

  @Test
  void aResumedRunHasTheSameSeriesToTheBit() throws IOException {
    String sampled = OBSERVED + "output.sample: 0.03\noutput.every: 0.1\n";
    Output parts = Output.to(folder.resolve("parts"));
    Observed.BREATHER.run(Observed.config(sampled), Output.to(folder.resolve("whole")));
    Observed.BREATHER.run(Observed.config(sampled + "end: 0.4"), parts);
    Observed.BREATHER.run(Observed.config(sampled + "end: 0.6"), parts.resuming());
    // The latest checkpoint now finds its samples damaged, and the one before takes over.
    Path journal = folder.resolve("parts/.breather/work/run.samples");
    byte[] bytes = Files.readAllBytes(journal);
    bytes[bytes.length - 1] ^= 1;
    Files.write(journal, bytes);
    Observed.BREATHER.run(Observed.config(sampled), parts.resuming());
    assertEquals(
        Files.readString(folder.resolve("whole/series.csv")),
        Files.readString(folder.resolve("parts/series.csv")));
    String refusal =
        assertThrows(
                InputException.class,
                () ->
                    Observed.BREATHER.run(
                        Observed.config(sampled + "observe.top: minimum(ux)"), parts.resuming()))
            .getMessage();
    assertTrue(refusal.contains("observe.top changed"), refusal);
  }

  @Test
  void theTableJoinsSamplesAndRecordsAndSparesAUsersFile() throws IOException {
    Config config =
        Observed.config(
            WAVE
                + "observe.twice: 2*t\n"
                + "observe.gone: crossing(u + 9)\n"
                + "output.sample: 0.4\n"
                + "output.every: 0.5");
    Observed.BREATHER.run(config, Output.to(folder.resolve("a")));
    assertLinesMatch(
        List.of(
            "t,twice,gone,energy,energy_drift",
            "0,0,,3\\.7\\d+,0",
            "0.4,0.8,,,",
            "0\\.5,,,3\\.7\\d+,.+e-\\d",
            "0.8,1.6,,,",
            "1,2,,3\\.7.*"),
        Files.readAllLines(folder.resolve("a/series.csv")));
    assertTrue(
        Files.readString(folder.resolve("a/report.html")).contains("has no value at any sample"));
    Files.writeString(folder.resolve("series.csv"), "mine");
    Observed.BREATHER.run(config, Output.to(folder));
    assertEquals("mine", Files.readString(folder.resolve("series.csv")));
  }

  @Test
  void aSeriesEndsBeforeABlowUp() throws IOException {
    Config config =
        Observed.config(
            OBSERVED
                + "potential:\nforce: -u^3\ninitial.u: 2 + cos(x)\nend: 100\noutput.sample: 0.01");
    assertThrows(RunException.class, () -> Observed.BREATHER.run(config, Output.to(folder)));
    List<String> rows = Files.readAllLines(folder.resolve("series.csv"));
    assertTrue(rows.size() > 30);
    rows.stream()
        .skip(1)
        .forEach(
            row -> assertTrue(Math.abs(Double.parseDouble(row.split(",", -1)[1])) < 1e16, row));
  }

  @Test
  void statisticsLeaveOutTheGaps() {
    Series series =
        new Series(
            List.of("a"),
            new double[] {0, 1, 4, 5, 6},
            List.of(new double[] {0, 2, 4, Double.NaN, -1}));
    assertEquals(
        List.of(-1.0, -1.0, 4.0, 2.5),
        List.of(series.end("a"), series.min("a"), series.max("a"), series.mean("a")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          observe.a: u                          | write at(u, 0), integral(u)
          observe.a: at(u, x)                   | x differs from place to place
          observe.a: max(u)                     | write maximum(u)
          observe.a: integrl(u)                 | did you mean 'integral'
          observe.a: integral(uxx)             | can use u, ut, ux
          observe.a: mean                       | needs brackets
          observe.a: at(u, 0,5)                 | in 1D, write at(f, x)
          observe.a: at(u, 7)                   | x = 7, outside the domain
          observe.a: at(u, 7*t)                 | at t = 1, outside
          observe.a: mode_energy(2.5)           | the nearest it has: 2 and 3
          observe.a: mode_energy(9)             | the nearest it has: 8
          observe.a: mode_energy(t)             | cannot change in time
          observe.a: [mean(u), mean(ut)]        | cannot be a list
          observe.a-b: t                        | cannot name a column
          observe.energy: t                     | their own 'energy'
          observe.a: t;observe.a_min: t         | rename one of them
          observe.a: t*a;parameters.a: [1, 2]   | the swept key parameters.a
          observe.a: t;output.sample: 0         | must be above 0
          observe.a: t;step: 1e-12;output.sample: 1e-12 | take a longer time between samples
          observe.a: crossing(u);domain: (0, 1) x (0, 1) | in 1D only
          """)
  void faultsAreNamedBeforeAnythingRuns(String lines, String advice) {
    String message =
        assertThrows(
                InputException.class,
                () ->
                    Observed.BREATHER.run(
                        Observed.config(WAVE + lines.replace(';', '\n')),
                        Output.to(folder.resolve("out"))))
            .getMessage();
    assertTrue(message.contains(advice), message);
    assertFalse(Files.exists(folder.resolve("out")));
  }

  /** Fourier's space as a plugin from before there was a calculus would give it. */
  private record Bare() implements Space {
    @Override
    public String name() {
      return "bare";
    }

    @Override
    public String description() {
      return "no calculus";
    }

    @Override
    public Boundary boundary() {
      return Boundary.PERIODIC;
    }

    @Override
    public Basis basis(Grid grid, Host host) {
      Basis whole = host.space("fourier").basis(grid, host);
      return (Basis)
          Proxy.newProxyInstance(
              Basis.class.getClassLoader(),
              new Class<?>[] {Basis.class},
              (proxy, method, arguments) ->
                  method.getName().equals("calculus")
                      ? Optional.empty()
                      : method.invoke(whole, arguments));
    }
  }

  @Test
  void aSpaceWithoutCalculusGivesIntegralsAndRefusesTheRest() {
    Breather breather = Observed.BREATHER.withProvider(new Bare());
    String bare = WAVE + "space: bare\nobserve.a: ";
    assertEquals(0.5, breather.run(Observed.config(bare + "mean(u^2)")).series("a")[0], 1e-15);
    for (String formula : List.of("at(u, 0)", "mean(ux)", "maximum(u)", "crossing(u)")) {
      String message =
          assertThrows(InputException.class, () -> breather.run(Observed.config(bare + formula)))
              .getMessage();
      assertTrue(message.contains("the space 'bare' does not give"), message);
    }
  }
}

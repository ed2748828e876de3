package dev.breather.runner.observe;

import static dev.breather.runner.observe.BudgetTest.RING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Workers;
import dev.breather.runner.execution.JobRunner;
import dev.breather.runner.netcdf.FieldsReader;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.simulation.State;
import dev.breather.runner.store.Checkpoints;
import dev.breather.runner.store.Identity;
import dev.breather.runner.store.StopSignal;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The budget as users meet it: in files and warnings, and after a stop. */
class BudgetRunTest {
  private static final String PAIR =
      """
      equation: custom
      fields: a b
      potential: (a^2 + b^2)/2 + (a*b)^2 - a*sin(t)^3
      damping:
        b: 0.2 + 0.1*x
      speed:
        a: 0.5
      domain: (0, 2)
      points: 10
      boundary:
        a:
          x:
            lower: a = sin(t)^3
            upper: ax + a = 0
        b:
          x:
            lower: b = 1
            upper: bx + b = 1
      initial:
        a: 0
        b: 1
      end: 1
      step: 0.01
      integrator: strang
      """;

  @TempDir private Path dir;

  private Call run(String folder, String yaml, String options) throws IOException {
    return Call.task("run", dir.resolve(folder), yaml, (options + ";--no-check").split(";"))
        .succeeds();
  }

  private static byte[] fields(Call call) throws IOException {
    return Files.readAllBytes(call.folder().resolve("fields.nc"));
  }

  private void assertResumesToTheBit(String yaml, String keys) throws IOException {
    Call whole = run("whole", yaml, keys + ";output.every=0.2");
    run("parts", yaml, keys + ";output.every=0.2;end=0.5");
    Call parts = run("parts", yaml, keys + ";output.every=0.2;--resume");
    assertThat(parts.err()).contains("resuming at t = 0.5");
    assertThat(fields(parts)).isEqualTo(fields(whole));
    Call other = run("other", yaml, keys + ";output.every=0.7");
    for (String key : List.of("work", "work_doubt", "energy_drift", "energy_end")) {
      assertThat(parts.summary(key)).isEqualTo(whole.summary(key)).isEqualTo(other.summary(key));
    }
    assertThat(whole.summary("energy_drift")).isLessThan(0.01);
    try (FieldsReader file = FieldsReader.open(whole.folder().resolve("fields.nc"))) {
      assertThat(file.scalar("work", file.records() - 1)).isEqualTo(whole.summary("work"));
    }
  }

  @Test
  @Tag("slow")
  void twoFieldsBetweenMovingWallsResumeToTheBit() throws IOException {
    assertResumesToTheBit(PAIR, "integrator=strang");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(
      strings = {
        "damping=0.2",
        "damping=0.2*cos(x - t)^2;integrator=exponential-adams(order=3);step=0.01",
        "boundary.x.jump=2*pi;initial.u=x + sin(x);dealias=true;step=0.02",
        "domain=(0, 3) x (0, 2*pi);points=8;boundary.x.lower=ux = cos(y)*t^3;boundary.x.upper=u ="
            + " 0;initial.u=0;step=0.02"
      })
  void otherKindsResumeToTheBit(String keys) throws IOException {
    assertResumesToTheBit(RING, keys);
  }

  private Simulation simulate(Job job, String file, List<EnergyBudget> budgets) {
    JobRunner runner = new JobRunner(Configs.REGISTRY, 1, fraction -> {});
    budgets.add(new EnergyBudget(job));
    try (StopSignal stop = new StopSignal()) {
      return runner.simulate(
          job,
          List.of(budgets.get(budgets.size() - 1)),
          Optional.of(
              new Checkpoints(
                  dir.resolve(file), new Identity(Map.of()), Duration.ofHours(1), stop, true)));
    }
  }

  /** The samples thin out at step 512, and one is checked at step 547 and judged at step 584. */
  @Tag("slow")
  @Test
  void stopsAmongSparseSamplesChangeNoBit() {
    IntFunction<Job> until =
        steps ->
            Configs.job(
                RING,
                "points=4096",
                "step=1/64",
                "end=" + steps + "/64",
                "damping=0.1",
                "potential=u^2/2 - u*sin(t)");
    List<EnergyBudget> budgets = new ArrayList<>();
    Simulation whole = simulate(until.apply(601), "whole", budgets);
    for (int stop : new int[] {1, 511, 512, 513, 518, 547, 548, 560, 584, 601}) {
      simulate(until.apply(stop), "parts", budgets);
    }
    assertThat(budgets.get(budgets.size() - 1).ledger()).isEqualTo(budgets.get(0).ledger());
    Simulation unwatched =
        new Simulation(whole.job(), new Environment(Configs.REGISTRY, Workers.SERIAL))
            .run(List.of());
    assertThat(whole.values("u")).isEqualTo(unwatched.values("u"));
  }

  @Test
  void checkpointOfAnotherTransformKeepsTheLiftAndTheBudget() throws IOException {
    List<EnergyBudget> budgets = new ArrayList<>();
    State whole = simulate(Configs.job(PAIR), "whole", budgets).state();
    long layout = simulate(Configs.job(PAIR, "end=0.5"), "parts", budgets).layout();
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(dir.resolve("parts")));
    int end = bytes.capacity() - Long.BYTES;
    int place =
        IntStream.range(0, end).filter(i -> bytes.getLong(i) == layout).findFirst().orElseThrow();
    // The first coefficient is spoilt too, so that only the values can give the right answer.
    bytes.putLong(place, ~layout).putDouble(place + 3 * Long.BYTES, 7);
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, end);
    Files.write(dir.resolve("parts"), bytes.putLong(end, checksum.getValue()).array());
    assertThat(simulate(Configs.job(PAIR), "parts", budgets).state().values())
        .containsExactly(whole.values(), within(1e-12));
    assertThat(dir.resolve("parts.unused")).doesNotExist();
    assertThat(budgets.get(2).ledger().last().work())
        .isCloseTo(budgets.get(0).ledger().last().work(), within(1e-11));
  }

  @Test
  void badStepIsStillWarnedOfAndALossIsNot() throws IOException {
    String stiff =
        "potential=1000*(1 -"
            + " cos(u));initial.u=0;initial.ut=1;damping=0.1;end=5;integrator=blanes-moan4;";
    assertThat(run("bad", RING, stiff + "step=0.25").err())
        .contains("is too large", "should have brought to");
    assertThat(run("good", RING, stiff + "step=0.01;damping=5").err()).isEmpty();
  }

  @Tag("slow")
  @Test
  void switchedDriveDoesItsWorkOnTheStretchesOfATolerance() throws IOException {
    // The force 1 acts from t = 1 to 2, and leaves the energy 1 − cos 1 on each unit of length.
    Call call =
        Call.task(
                "run",
                dir,
                RING,
                "potential=u^2/2 - u*(sign(t - 1) - sign(t - 2))/2",
                "initial.u=0",
                "step=",
                "tolerance=1e-6")
            .succeeds();
    assertThat(call.summary("work")).isCloseTo(2 * Math.PI * (1 - Math.cos(1)), within(1e-5));
    assertThat(call.summary("work_doubt")).isLessThan(1e-8);
  }

  @Tag("slow")
  @Test
  void storedCellKeepsItsBudget() throws IOException {
    List<String> drift =
        Call.task("compare", dir, RING, "damping=1", "step=[0.1, 0.05]")
            .succeeds()
            .column("energy_drift");
    assertThat(Double.parseDouble(drift.get(0)) / Double.parseDouble(drift.get(1)))
        .isCloseTo(4, within(0.4));
    Call again =
        Call.task("compare", dir, RING, "damping=1", "step=[0.1, 0.05]", "--resume", "--verbose");
    assertThat(again.err()).doesNotContain("computing");
    assertThat(again.column("energy_drift")).isEqualTo(drift);
  }

  @Test
  void undefinedForceIsNamedByItsFieldsWithTheirLift() {
    assertThat(Configs.finish(PAIR, "potential=a^2 + 50*b + sqrt(b)").failure())
        .containsPattern("undefined at a = \\S+, b = -0");
  }
}

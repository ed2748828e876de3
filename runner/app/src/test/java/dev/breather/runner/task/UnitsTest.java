package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.accuracy.Assurance;
import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.testing.Configs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A problem gets the same verdict, warnings and numbers in any units, and with 2πN added to u. */
class UnitsTest {
  private static final long SEED = Long.getLong("population.seed", 1);

  /** In these, U, L and D are the units of u, x and t, and Z is the multiple of 2π in u. */
  private static final String COMMON =
      """
      equation: custom
      speed: L/D
      domain: (-20*L, 20*L)
      points: 192
      end: 8*D
      norm: relative
      force: U/D^2*sin(u/U)
      potential: (U/D)^2*2*sin(u/U/2)^2
      initial.u: Z*U
      initial.ut: 3*U/D*exp(-(x/L)^2)
      observe.centre: at(u, 0)/U - Z
      measure.top: highest(centre)
      measure.level: average(centre)
      measure.back: first_time(centre < 1 and t > D)/D
      """;

  private static final String STRANG = "integrator=strang; mass=0; ";

  enum Kind {
    TOLERANCE("tolerance=1e-6"),
    FOUND_GRID("tolerance=1e-4; points=auto"),
    NAMED_TOLERANCE("tolerance.top=1e-5"),
    GOOD_STEP(STRANG + "step=D/50"),
    LARGE_STEP(STRANG + "step=0.8*D"),
    UNSTABLE_STEP("integrator=leapfrog; mass=0; step=D/4"),
    DERIVATIVE("integrator=force-gradient4; mass=0; step=D/10"),
    IMPLICIT("integrator=crank-nicolson; mass=0; step=D/50"),
    COARSE_GRID(STRANG + "step=D/50; points=32"),
    GRID_OUT_OF_REACH("tolerance=1e-8; points=48"),
    WRONG_POTENTIAL(STRANG + "step=D/50; potential=(U/D)^2*2.02*sin(u/U/2)^2"),
    BROKEN_RING(STRANG + "step=D/50; initial.u=U*(Z + x/L/20)"),
    RUNNING_PHASE(
        "integrator=strang; mass=1/D; step=D/20; end=200*D; points=4; damping=0.1/D; initial.ut=0;"
            + " force=U/D^2*(sin(u/U) - 1.2); potential=",
        false),
    DRIVEN(
        "tolerance=1e-5; damping=0.1/D; potential=; force=U/D^2*(sin(u/U) - exp(-(x/L)^2 - ((t/D -"
            + " 3)/0.1)^2))"),
    WALLS(
        "tolerance=1e-3; points=128; initial.ut=3*U/D*exp(-(x/L/3)^2); boundary.x.lower=u = U*(Z +"
            + " sin(t/D)^6); boundary.x.upper=ux = 0"),
    KINK(
        "tolerance=1e-5; boundary.x.jump=2*pi*U; initial.ut=0; initial.u=U*(Z +"
            + " 4*atan(exp(1.2*x/L)))"),
    VACUUM(
        "integrator=strang; mass=1/D; step=D/10; force=U/D^2*((u/U)^3 - u/U); potential=;"
            + " initial.u=U; initial.ut=U/D*exp(-(x/L)^2)/4",
        false),
    WEAK("tolerance=1e-7; force=U/D^2*(u/U + (u/U)^3/1000); potential=", false),
    CONTACT(
        "tolerance=1e-5; points=4; end=3*D; potential=; force=U/D^2*(u/U + 1e4*max(u/U - 1, 0));"
            + " initial.ut=1.001*U/D",
        false),
    BLOW_UP(STRANG + "step=D/50; force=-U/D^2*(u/U)^3; potential=", false);

    private final String keys;
    private final boolean isPeriodic;

    Kind(String keys) {
      this(keys, true);
    }

    Kind(String keys, boolean isPeriodic) {
      this.keys = keys;
      this.isPeriodic = isPeriodic;
    }
  }

  private record Outcome(
      List<String> words, double error, List<Double> values, List<Double> errors) {
    /**
     * The first number is a final value. Rounding decides how closely a run is followed between its
     * steps, so measures may differ within their errors.
     */
    boolean agrees(Outcome plain, boolean sameSteps) {
      return words.equals(plain.words)
          && !(sameSteps && Math.abs(error - plain.error) > plain.error / 20)
          && IntStream.range(0, values.size())
              .noneMatch(
                  j ->
                      Math.abs(values.get(j) - plain.values.get(j))
                          > (sameSteps && j == 0
                              ? 1e-9 * (1 + Math.abs(values.get(0)))
                              : errors.get(j) + plain.errors.get(j)));
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  @Tag("thorough")
  void nothingDependsOnTheUnits(Kind kind) {
    Outcome plain = outcome(kind, 0, 0, 0, 0);
    Random random = new Random(31 * SEED + kind.ordinal());
    List<String> faults = new ArrayList<>();
    for (int i = 0; i < 6; i++) {
      int[] powers =
          i < 2
              ? new int[] {40 * i - 20, 20 - 40 * i, 40 * i - 20}
              : random.ints(3, -20, 21).toArray();
      int turns = kind.isPeriodic && i > 3 ? random.nextInt(-200, 200) : 0;
      Outcome other = outcome(kind, powers[0], powers[1], powers[2], turns);
      // Under a tolerance, a mass that suits u = 0 does not suit u = 2πN, so the steps differ.
      if (!other.agrees(plain, turns == 0 || !kind.keys.contains("tolerance"))) {
        faults.add(Arrays.toString(powers) + " + " + turns + ": " + other);
      }
    }
    assertThat(String.join("\n", faults)).as("%s%n", plain).isEmpty();
  }

  private static Outcome outcome(Kind kind, int field, int length, int time, int turns) {
    String units =
        "parameters: {U: 1e%d, L: 1e%d, D: 1e%d, Z: 2*pi*(%d)}\n"
            .formatted(field, length, time, turns);
    Session session = new Session(Configs.REGISTRY, 1, fraction -> {}, Assurance.WHERE_CHEAP);
    List<String> words = new ArrayList<>();
    try {
      RunTask task =
          new RunTask(Configs.experiment(COMMON + units, kind.keys.split("; ", -1)), session);
      Solution solution = task.run(Optional.empty()).cells().get(0).solution();
      ErrorEstimate estimate = solution.accuracy().orElseThrow();
      task.warnings.texts().forEach(text -> words.add(withoutNumbers(text)));
      words.add(estimate.verdict().name());
      List<Estimate> numbers =
          Stream.<Quantity>concat(
                  Stream.of(new Quantity.Observed("centre", Quantity.Statistic.END)),
                  Stream.of("top", "level", "back").map(Quantity.Measured::new))
              .map(solution::estimate)
              .toList();
      numbers.forEach(number -> words.add(Double.isNaN(number.error()) ? "unknown" : "known"));
      return new Outcome(
          words,
          estimate.total(),
          numbers.stream().map(Estimate::value).toList(),
          numbers.stream().map(Estimate::error).toList());
    } catch (InputException | RunException e) {
      return new Outcome(List.of(withoutNumbers(e.getMessage())), Double.NaN, List.of(), List.of());
    }
  }

  private static String withoutNumbers(String text) {
    return text.replaceAll("-?[0-9][-+0-9.e]*", "#");
  }
}

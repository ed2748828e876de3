package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.breather.api.Model;
import dev.breather.api.Workers;
import dev.breather.runner.formula.Formula;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.testing.Configs;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LiftTest {
  /** A sine-Gordon kink of speed 1/2, and its slope. */
  private static final String KINK = "4*atan(exp((x - t/2)/sqrt(0.75)))";

  private static final String SLOPE = "2*sech((x - t/2)/sqrt(0.75))/sqrt(0.75)";

  private static final String PHASE = "(x - t/2)/sqrt(0.75*0.6), 0.6";

  /** One period of π + 2 am. The angle is taken from the mean ramp, so that it never wraps. */
  private static final String TRAIN =
      """
      equation: sine-gordon
      parameters:
        epsilon: 1
      mass: 0
      domain: (0, 2*ellipk(0.6)*sqrt(0.75*0.6))
      points: 32
      boundary:
        x:
          jump: 2*pi
      initial:
        u: pi + 2*RAMP + 2*asin(sn(PHASE)*cos(RAMP) - cn(PHASE)*sin(RAMP))
        ut: -dn(PHASE)/sqrt(0.75*0.6)
      end: 3
      step: 0.02
      integrator: blanes-moan6
      """
          .replace("PHASE", PHASE)
          .replace("RAMP", "(pi/2/ellipk(0.6)*(x - t/2)/sqrt(0.75*0.6))");

  /** Two fields with unequal masses and speeds, one between moving walls. */
  private static final String PAIR =
      """
      equation: custom
      fields: a b
      potential: 1 - cos(a - b) + b^4/4
      domain: (0, 2)
      points: 12
      space: legendre
      mass.b: 2
      speed.b: 0.5
      boundary:
        a.x.lower: a = sin(t)
        a.x.upper: a = 1 + t^2
        b.x.lower: b = 2
        b.x.upper: b = cos(3*t)
      initial:
        a: x/2
        b: 2 - x/2
      end: 1
      step: 0.01
      integrator: strang
      """;

  private static String kinkBetween(String side, String formula) {
    return """
    equation: sine-gordon
    parameters:
      epsilon: 1
    mass: 0
    domain: (-3, 3)
    points: 64
    boundary:
      x:
        lower: %s = %s
        upper: %1$s = %s
    initial:
      u: %s
      ut: -%s/2
    end: 6
    step: 6/1500
    integrator: blanes-moan6
    """
        .formatted(side, formula.replace("(x", "(-3"), formula.replace("(x", "(3"), KINK, SLOPE);
  }

  /**
   * The figures are those of the same method in NumPy, whose 16 Lobatto points include the walls.
   */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "sine, 16, 1e-2",
    "sine, 32, 3e-3",
    "sine, 64, 6e-4",
    "sine, 128, 2e-4",
    "legendre, 14, 1e-3",
    "legendre, 30, 2e-7"
  })
  void errorsWithGivenWallValuesAreThoseOfTheTable(String space, int points, double error) {
    assertThat(Exact.error(kinkBetween("u", KINK), "space=" + space, "points=" + points))
        .isBetween(error / 2, error * 1.5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"u", "ux", "ux + 2*u"})
  void wallsFollowAKink(String side) {
    String right = side.equals("u") ? KINK : side.equals("ux") ? SLOPE : SLOPE + " + 2*" + KINK;
    assertThat(Exact.error(kinkBetween(side, right))).isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mass=0", "mass=1", "dealias=true", "points=45", "dispersion=k^2"})
  void kinkTrainGoesRoundARing(String setting) {
    assertThat(Exact.error(TRAIN, setting)).isLessThan(1e-9);
  }

  /** The second field is the same train a turn higher, so the spring between them is slack. */
  @Test
  void twoTrainsAreDealiasedTogether() {
    Formulas train = (Formulas) Configs.job(TRAIN).problem().initial();
    List<String> texts = train.byName().values().stream().map(Formula::text).toList();
    assertThat(
            Exact.error(
                TRAIN.replace("parameters:\n  epsilon: 1\n", ""),
                "equation=custom",
                "fields=u v",
                "potential=-cos(u) - cos(v) + (v - u - 2*pi)^2",
                "initial.v=2*pi + " + texts.get(0),
                "initial.vt=" + texts.get(1),
                "dealias=true"))
        .isLessThan(1e-9);
  }

  /** ε²u_tt − 4u_xx + u/ε² = 0, whose clock runs four times as fast as the user's. */
  @Test
  void wallsMoveInTheUsersClock() {
    String yaml =
        """
        equation: nonrelativistic-klein-gordon
        parameters: {epsilon: 0.5, coupling: 0}
        speed: 2
        domain: (0, 1)
        points: 14
        boundary.x.lower: u = cos(sqrt(32)*t)
        boundary.x.upper: ux = -sin(1 - sqrt(32)*t)
        initial:
          u: cos(x - sqrt(32)*t)
          ut: sqrt(32)*sin(x - sqrt(32)*t)
        end: 0.5
        step: 0.002
        integrator: blanes-moan6
        """;
    assertThat(Exact.error(yaml)).isLessThan(1e-9);
  }

  @ParameterizedTest
  @CsvSource({
    // A Robin wall holds a mode that grows.
    "exp(2*t - 2*x), 2*exp(-2*x), force=0; mass=0; boundary.x.lower=ux + 2*u = 0;"
        + " boundary.x.upper=ux + 2*u = 0",
    // A dispersion that is not 0 at k = 0 acts on the ramp.
    "x + cos(2*pi*(x - t)), 2*pi*sin(2*pi*x), force=-3*u; dispersion=k^2 + 3; boundary.x.jump=1",
    "exp(-t)*cos(x), -cos(x), equation=nonrelativistic-klein-gordon; parameters.epsilon=0.5;"
        + " parameters.coupling=0; damping=21; boundary.x.lower=u = exp(-t);"
        + " boundary.x.upper=u = exp(-t)*cos(1)",
    "exp(-t)*cos(x), -cos(x), force=0; damping=2; boundary.x.lower=ux = 0;"
        + " boundary.x.upper=u = exp(-t)*cos(1)"
  })
  void linearTermsActOnTheLiftToo(String u, String ut, String settings) {
    String yaml =
        """
        equation: custom
        domain: (0, 1)
        points: 16
        initial.u: %s
        initial.ut: %s
        end: 0.5
        step: 0.0025
        integrator: blanes-moan6
        """
            .formatted(u, ut);
    assertThat(Exact.error(yaml, settings.split("; "))).isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ux = sin(t)", "ux + 2*u = 0"})
  void dispersionIsRefusedWhereItHasNoMeaning(String wall) {
    assertThatThrownBy(
            () ->
                Configs.start(
                    Configs.LINEAR,
                    "dispersion=k^4",
                    "boundary.x.lower=" + wall,
                    "boundary.x.upper=ux = 0"))
        .hasMessageContainingAll("dispersion", "boundary");
  }

  /** A wave crosses the walls at a slant. */
  @Test
  void planeWithMovingWallsOnOneAxis() {
    String yaml =
        """
        equation: custom
        force: 4*u
        domain: (0, 1) x (0, 2*pi)
        space: legendre x fourier
        points: 12x8
        boundary.x.lower: u = cos(2*y - 3*t)
        boundary.x.upper: ux = -sin(1 + 2*y - 3*t)
        initial:
          u: cos(x + 2*y - 3*t)
          ut: 3*sin(x + 2*y - 3*t)
        end: 0.5
        step: 0.005
        integrator: blanes-moan6
        """;
    assertThat(Exact.error(yaml)).isLessThan(1e-9);
  }

  @Test
  void boxWithAJumpAndThreeSpaces() {
    String yaml =
        """
        equation: custom
        force: 0
        domain: (0, 2*pi) x (0, pi) x (0, 1)
        space: fourier x cosine x legendre
        points: 8x4x12
        boundary.x.jump: 2*pi
        boundary.z.lower: uz = 0
        boundary.z.upper: uz = -sin(1)*cos(2*x - 3*t)*cos(2*y)
        initial:
          u: x + cos(2*x - 3*t)*cos(2*y)*cos(z)
          ut: 3*sin(2*x - 3*t)*cos(2*y)*cos(z)
        end: 0.25
        step: 0.005
        integrator: blanes-moan6
        """;
    assertThat(Exact.error(yaml)).isLessThan(1e-9);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void liftedForceAgreesWithItsPotentialAndItsDerivative(boolean pair) {
    Dynamics dynamics =
        Configs.start(pair ? PAIR : kinkBetween("ux", SLOPE), "points=12").dynamics();
    Model model = dynamics.model();
    SplittableRandom random = new SplittableRandom(1);
    double[] v = random.doubles(dynamics.forcePoints()).toArray();
    double[] direction = random.doubles(v.length).toArray();
    double[] slope = direction.clone();
    model.derivative(v, slope, 0, v.length, 0.4, 0.7);
    double h = 1e-5;
    double[] above = forceAlong(model, v, direction, h);
    double[] below = forceAlong(model, v, direction, -h);
    for (int j = 0; j < v.length; j++) {
      assertThat(slope[j]).isCloseTo((above[j] - below[j]) / (2 * h), within(1e-7));
      double[] one = v.clone();
      model.force(one, j, j + 1, 0.4);
      double whole =
          dynamics.frequencies().ownMassSquared(dynamics.frequencies().field(j)) * v[j] - one[j];
      assertThat((potential(model, v, j, h) - potential(model, v, j, -h)) / (2 * h))
          .isCloseTo(whole, within(1e-7));
      one[j] = v[j];
      assertThat(one).as("the entries outside the range").isEqualTo(v);
    }
  }

  private static double[] forceAlong(Model model, double[] v, double[] direction, double h) {
    double[] g = new double[v.length];
    Arrays.setAll(g, j -> v[j] + h * direction[j]);
    model.force(g, 0, g.length, 0.4 + 0.7 * h);
    return g;
  }

  private static double potential(Model model, double[] v, int j, double shift) {
    double[] moved = v.clone();
    moved[j] += shift;
    model.potential(moved, j, j + 1, 0.4);
    return moved[j];
  }

  @Tag("allocation")
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void stepsAllocateNothing(boolean pair) {
    Simulation simulation = Configs.start(pair ? PAIR : TRAIN, "integrator=strang", "step=1e-5");
    simulation.advance(40_000);
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = threads.getCurrentThreadAllocatedBytes();
    simulation.advance(2000);
    assertThat(threads.getCurrentThreadAllocatedBytes() - bytes).isLessThan(4000);
  }

  @Test
  void unevenPointsAreNotTakenForEvenOnes() {
    Mesh even = Configs.start(Configs.LINEAR).dynamics().mesh();
    Simulation uneven = Configs.start(Configs.LINEAR, "space=legendre");
    assertThatThrownBy(() -> uneven.dynamics().mesh().interpolate(uneven.state(), even))
        .hasMessageContaining("place their grid points differently");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"fields=a", "fields=a b"})
  void threadsChangeNoBit(String fields) {
    String yaml =
        """
        equation: custom
        domain: (0, 2*pi) x (0, 2*pi)
        points: 256
        boundary.x.jump: 2*pi
        initial.a: x + sin(y)
        end: 0.03
        step: 0.01
        integrator: strang
        """;
    boolean two = fields.endsWith("b");
    Job job =
        Configs.job(
            yaml + (two ? "initial.b: x\npotential: cos(a)*cos(b)" : "potential: cos(a)"), fields);
    Workers threads = (count, task) -> IntStream.range(0, count).parallel().forEach(task);
    List<double[]> results =
        Stream.of(Workers.SERIAL, threads)
            .map(workers -> new Simulation(job, new Environment(Configs.REGISTRY, workers)))
            .map(simulation -> simulation.run(List.of()).state().values())
            .toList();
    assertThat(results.get(1)).isEqualTo(results.get(0));
  }
}

package dev.breather.runner.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.breather.api.AdjustableFlow;
import dev.breather.api.Equation;
import dev.breather.api.GridView;
import dev.breather.api.Model;
import dev.breather.api.Oscillators;
import dev.breather.api.Setup;
import dev.breather.api.Workers;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.testing.Configs;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OscillatorSystemTest {
  private static final String DRIVEN =
      """
      equation: custom
      force: u^3 - (1 + cos(x))*sin(3*t)*u
      potential: u^4/4 - (1 + cos(x))*sin(3*t)*u^2/2
      domain: (0, 2*pi)
      points: 8
      initial.u: 1
      end: 1
      step: 0.05
      integrator: strang
      """;

  private static final Environment ENVIRONMENT = new Environment(Configs.REGISTRY, Workers.SERIAL);

  /** The same equation as a plugin that gives only its force. */
  private record WithoutDerivative(String name, Equation inner) implements Equation {
    @Override
    public Model model(Setup setup) {
      Model model = inner.model(setup);
      return new Model() {
        @Override
        public void force(double[] u, int from, int to, double t) {
          model.force(u, from, to, t);
        }

        @Override
        public double clockRate() {
          return model.clockRate();
        }
      };
    }
  }

  private static OscillatorSystem system(Job job, Stretch stretch) {
    int size = (int) job.discretization().size();
    return new OscillatorSystem(
        ENVIRONMENT.dynamics(job), new double[size], new double[size], stretch);
  }

  private static OscillatorSystem system(Job job) {
    return system(job, job.clock().stretchOf(1));
  }

  private static Job byDifferences(Job job) {
    Problem problem = job.problem();
    Formulas data = (Formulas) problem.initial();
    Equation plugin = new WithoutDerivative("plain", problem.equation().provider());
    return new Job(
        new Problem(
            new Loaded<>("plain", plugin, problem.equation().origin()),
            problem.definition(),
            problem.parameters(),
            problem.domain(),
            data,
            problem.start(),
            problem.end()),
        job.discretization(),
        job.integrator(),
        job.clock());
  }

  /** Coefficients of a function whose values are random, so that every mode takes part. */
  private static double[] random(Job job, int seed) {
    double[] values = new Random(seed).doubles(job.discretization().size(), -1, 1).toArray();
    ENVIRONMENT.dynamics(job).mesh().toCoefficients(values);
    return values;
  }

  private static double[] moved(double[] q, double h, double[] v) {
    double[] moved = new double[q.length];
    Arrays.setAll(moved, k -> q[k] + h * v[k]);
    return moved;
  }

  /** Of fourth order, and through the force alone. */
  private static double[] slope(Oscillators system, double[] q, double[] v, double t, double dt) {
    double h = 1e-3;
    double[] weights = {1, -8, 0, 8, -1};
    double[] sum = new double[q.length];
    double[] g = new double[q.length];
    for (int i = -2; i <= 2; i++) {
      system.force(moved(q, i * h, v), t + i * h * dt, g);
      sum = moved(sum, weights[i + 2] / (12 * h), g);
    }
    return sum;
  }

  static Stream<Job> jobs() {
    List<Job> jobs = new ArrayList<>();
    for (String dealias : List.of("dealias=false", "dealias=true")) {
      for (String space : List.of("space=fourier", "space=sine", "space=cosine")) {
        jobs.add(Configs.job(DRIVEN, dealias, space, "mass=2"));
      }
      jobs.add(Configs.job(DRIVEN, dealias, "domain=(0, 6) x (0, 3)", "points=6x4"));
      jobs.add(Configs.job(DRIVEN, dealias, "points=9"));
      jobs.add(Configs.job(Configs.LINEAR, dealias, "parameters.coupling=3", "mass=0"));
      jobs.add(
          Configs.job(
              Configs.LONG_TIME,
              dealias,
              "equation=oscillatory-sine-gordon",
              "parameters.epsilon=0.5",
              "points=16",
              "mass=0.5"));
    }
    return jobs.stream();
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void derivativeIsTheSlopeOfTheForce(Job exact) {
    for (Job job : List.of(exact, byDifferences(exact))) {
      OscillatorSystem system = system(job);
      double[] q = random(job, 1);
      double[] v = random(job, 2);
      double[] out = new double[q.length];
      system.derivative(q, v, 0.4, 0.7, out);
      assertThat(system.evaluations())
          .isEqualTo(ENVIRONMENT.dynamics(job).model().hasDerivative() ? 1 : 2);
      assertThat(out).containsExactly(slope(system, q, v, 0.4, 0.7), within(2e-8));
    }
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void gridGivesTheSameForceAndItIsTheGradientOfThePotential(Job job) {
    OscillatorSystem system = system(job);
    GridView grid = system.grid();
    double[] q = random(job, 1);
    double[] v = random(job, 2);
    double[] values = new double[grid.points()];
    double[] viaGrid = new double[q.length];
    double[] g = new double[q.length];
    grid.toValues(q, values);
    grid.force(values, 0.4);
    grid.toCoefficients(values, viaGrid);
    system.force(q, 0.4, g);
    assertThat(viaGrid).containsExactly(g, within(1e-12));

    double change = 0;
    for (int sign : new int[] {-1, 1}) {
      grid.toValues(moved(q, sign * 1e-5, v), values);
      grid.potential(values, 0.4);
      change += sign * Arrays.stream(values).average().orElseThrow() / 2e-5;
    }
    double[] weights = grid.weights();
    double work = 0;
    for (int k = 0; k < q.length; k++) {
      work += weights[k] * v[k] * (grid.massSquared() * q[k] - g[k]);
    }
    assertThat(work).isCloseTo(change, within(1e-8));
    assertThat(system.evaluations()).isEqualTo(4);
  }

  @Test
  void derivativeAtASwitchIsThatOfItsOwnSideAndVanishesBeyond() {
    Job exact = Configs.job(DRIVEN, "force=u - abs(t - 1) - sign(t - 1)", "potential=", "points=1");
    for (Job job : List.of(exact, byDifferences(exact))) {
      OscillatorSystem system = system(job, new Stretch(0, 1, 0.1, 0, 10, false, true));
      double[] out = new double[1];
      system.derivative(new double[1], new double[1], 1, 1, out);
      assertThat(out[0]).isCloseTo(-1, within(1e-8));
      system.derivative(new double[1], new double[1], 1.05, 1, out);
      assertThat(out[0]).isZero();
    }
  }

  @Test
  void adjustableFlowMovesAsAFixedOneAfterAnyEarlierDuration() {
    Job job = Configs.job(DRIVEN, "points=32", "mass=0");
    OscillatorSystem system = system(job);
    AdjustableFlow flow = system.adjustableFlow();
    for (double duration : new double[] {0, 0.01, 2.5, -0.7, 0.01, 0}) {
      double[] q = random(job, 1);
      double[] p = random(job, 2);
      double[] fixedQ = q.clone();
      double[] fixedP = p.clone();
      flow.setDuration(duration);
      flow.kickAndApply(q, p, 0.3, random(job, 3));
      system.flow(duration).kickAndApply(fixedQ, fixedP, 0.3, random(job, 3));
      assertThat(q).containsExactly(fixedQ, within(1e-13));
      assertThat(p).containsExactly(fixedP, within(1e-12));
    }
  }

  @Test
  void nothingAllocatesWhileStepping() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    // On so few points no vector kernel runs, which would allocate until it is compiled.
    // So does the JDK's own StrictMath.sin from Java 21 on, so the drive is a polynomial.
    Job exact = Configs.job(DRIVEN, "points=1", "force=u^3 - (1 + cos(x))*t^2*u", "potential=");
    for (Job job : List.of(exact, byDifferences(exact))) {
      OscillatorSystem system = system(job);
      GridView grid = system.grid();
      AdjustableFlow flow = system.adjustableFlow();
      double[] out = new double[1];
      long before = 0;
      for (int n = 0; n < 2000; n++) {
        before = n == 1000 ? threads.getCurrentThreadAllocatedBytes() : before;
        system.derivative(system.q(), system.p(), 0.1, 1, out);
        grid.toValues(system.q(), out);
        grid.force(out, 0.1);
        flow.setDuration(n);
      }
      assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8000);
    }
  }
}

package dev.breather.runner.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Damping;
import dev.breather.api.Integrator;
import dev.breather.runner.output.EquationLine;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Members;
import dev.breather.runner.simulation.Simulation;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Typed equations and the spaces of physicists, against exact and published answers. */
class TypedEquationTest {
  private static final String RING = "domain: (0, 2*pi) | points: 16 | end: 2 | ";
  private static final String SOLITON =
      "domain: (-80, 80) | points: 256 | end: 10 | parameters.A: 0.3 | ";

  /** Each has its keys, and its exact solution. */
  enum Exact {
    GOOD_BOUSSINESQ(
        SOLITON + "equation: u_tt - u_xx + u_xxxx = (u^2)_xx",
        "-A*sech(sqrt(A/6)*(x - sqrt(1 - 2*A/3)*t))^2"),
    IMPROVED_BOUSSINESQ(
        SOLITON + "equation: u_tt - u_xx - u_xxtt = Lap(u^2) | parameters.c: sqrt(1 + 2*A/3)",
        "A*sech(sqrt(A/6)*(x - c*t)/c)^2"),
    UNIVERSE(
        RING + "equation: u_tt + 3*u_t/(2*t) - u_xx/t = 0 | start: 1 | end: 3",
        "cos(3*x)*sin(6*sqrt(t))/sqrt(t)"),
    UNIVERSE_IN_BRACKETS(
        RING + "equation: (t^1.5*u_t)_t = sqrt(t)*∇²u | start: 1 | end: 3",
        "cos(3*x)*sin(6*sqrt(t))/sqrt(t)"),
    GRADED(
        "domain: (1, e) | points: 20 | end: 1 | equation: u_tt = (c(x)^2*u_x)_x | functions.c(s): s"
            + " | boundary.x.lower: u = 0 | boundary.x.upper: u = 0",
        "sin(pi*log(x))*cos(sqrt(pi^2 + 1/4)*t)/sqrt(x)"),
    ANISOTROPIC(
        "domain: (0, 2*pi) x (0, 2*pi) | points: 8 | end: 2 | equation: 2*u_tt - 2*u_xx - 8*u_yy ="
            + " u_xy",
        "cos(x + y - sqrt(5.5)*t)"),
    SURFACE_LOSS(
        RING + "equation: u_tt - u_xx + 0.2*u_t - 0.1*u_xxt + u = 0",
        "exp(-0.3*t)*cos(2*x)*cos(sqrt(4.91)*t)"),
    DAMPED_INERTIA(
        RING + "equation: u_{tt} - u_{xxtt} + u_t - Δu = 0",
        "exp(-t/10)*cos(2*x)*cos(sqrt(0.79)*t)"),
    CONVECTED(RING + "equation: u_tt + u_xt - 2*u_xx = 0", "cos(x - 2*t) + sin(2*(x + t))"),
    CUBIC_FRICTION(RING + "equation: utt - uxx + ut^3 = sin(x - t)^3", "cos(x - t)"),
    COSINE_FRICTION(
        RING
            + "equation: u_tt - u_xx + (1 + cos(u)/2)*u_t = (1 + cos(x + t)/2) | boundary.x.jump:"
            + " 2*pi",
        "x + t"),
    STEEPENING(RING + "equation: u_tt - u_xx + u*u_x + sin(2*(x - t))/2 = 0", "cos(x - t)"),
    KIRCHHOFF(
        RING + "equation: u_tt = (1 + mean(u_x^2))*u_xx + at(u, 0) - cos(sqrt(1.5)*t)",
        "cos(x - sqrt(1.5)*t)"),
    OUTGOING(
        "domain: (-8, 8) | points: 64 | end: 7 | equation: u_tt = 4*u_xx | boundary.x.lower:"
            + " outgoing | boundary.x.upper: ut + 2*ux = 0",
        "exp(-(x - 2*t)^2/2) - exp(-(x + 2*t)^2/2)/2"),
    FED(
        "domain: (0, 3) | points: 24 | end: 4 | equation: u_tt = u_xx | boundary.x.lower: u_t - u_x"
            + " = -4*sin(2*t) | boundary.x.upper: outgoing",
        "cos(2*(t - x))"),
    BALL(
        "space: radial-3d | domain: (0, 12) | points: 64 | end: 2 | equation: u_tt = u_rr +"
            + " 2/r*u_r",
        "((r - t)*exp(-(r - t)^2) + (r + t)*exp(-(r + t)^2))/(2*r)"),
    OPEN_BALL(
        "space: radial-3d | domain: (0, 6) | points: 48 | end: 6 | equation: u_tt = Lap u |"
            + " boundary.r.upper: outgoing",
        "((r - t)*exp(-(r - t)^2) + (r + t)*exp(-(r + t)^2))/(2*r)"),
    CYLINDER(
        "space: radial-2d x fourier | domain: (0, 1) x (0, 2*pi) | points: 8 | end: 1 |"
            + " parameters.k: 5.520078110286311 | equation: u_tt = (r*u_r)_r/r + 2*u_zz |"
            + " boundary.r.upper: u = 1",
        "1 + j0(k*r)*cos(z - sqrt(k^2 + 2)*t)"),
    CHAIN(
        "space: lattice | domain: (0, 9) | points: 8 | end: 5 | equation: u_tt = u[+1] - 2*u +"
            + " u[-1] | boundary.x.lower: u = 0 | boundary.x.upper: u = 9",
        "x + sin(2*pi*x/9)*cos(2*sin(pi/9)*t)"),
    HALF_FREE_CHAIN(
        "space: lattice | domain: (0, 6.5) | points: 6 | end: 5 | equation: u_tt = (1 + 0*u)*(u[+1]"
            + " - u) + (u[-1] - u)*exp(u - u) | boundary.x.lower: ux = 0 | boundary.x.upper: u = 0",
        "cos(3*pi*x/13)*cos(2*sin(3*pi/26)*t)");

    private final String keys;
    private final String solution;

    Exact(String keys, String solution) {
      this.keys = keys;
      this.solution = solution;
    }

    String yaml() {
      return TypedEquationTest.yaml(
          keys + " | initial.u: " + solution + " | initial.ut: (" + solution + ")_t | norm: max");
    }
  }

  @TempDir private Path dir;

  /** A later key replaces an earlier one. */
  private static String yaml(String keys) {
    Map<String, String> pairs = new LinkedHashMap<>();
    Stream.of(keys.split(" \\| ", -1))
        .forEach(pair -> pairs.put(pair.substring(0, pair.indexOf(": ")), pair + "\n"));
    return String.join("", pairs.values());
  }

  private Call run(String keys) throws IOException {
    return Call.task("run", dir, yaml(keys), "--overwrite");
  }

  private Call quietly(String keys) throws IOException {
    Call call = run(keys).succeeds();
    assertThat(call.err()).doesNotContain("warning");
    return call;
  }

  @ParameterizedTest
  @EnumSource(Exact.class)
  @Tag("thorough")
  void errorHolds(Exact exact) throws IOException {
    assertErrorHolds(exact, 1e-6);
  }

  @ParameterizedTest
  @EnumSource(Exact.class)
  @Tag("population")
  void errorHoldsForAnyTolerance(Exact exact) throws IOException {
    Random random = new Random(31 * Long.getLong("population.seed", 1) + exact.ordinal());
    for (int i = 0; i < 4; i++) {
      assertErrorHolds(exact, Math.pow(10, random.nextDouble(-6.5, -2)));
    }
  }

  private void assertErrorHolds(Exact exact, double tolerance) throws IOException {
    Call call =
        Call.task(
                "compare",
                dir,
                exact.yaml() + "reference.u: " + exact.solution,
                "tolerance=" + tolerance,
                "--overwrite")
            .succeeds();
    assertThat(call.err()).doesNotContain("warning");
    assertThat(Double.parseDouble(call.column("error_max").get(0)))
        .isLessThan(Double.parseDouble(call.column("error_estimate").get(0)) + 1e-11);
  }

  @ParameterizedTest
  @EnumSource(
      value = Exact.class,
      names = {"IMPROVED_BOUSSINESQ", "UNIVERSE", "CUBIC_FRICTION", "SURFACE_LOSS", "STEEPENING"})
  @Tag("thorough")
  void eachMethodHasItsOrderOrIsRefused(Exact exact) throws IOException {
    int accepted = 0;
    for (Loaded<Integrator> method : Configs.REGISTRY.integrators().all()) {
      Call call =
          Call.task(
              "compare",
              dir,
              exact.yaml()
                  + "step: [1/32, 1/64]\nmass: 1.2\nreference.u: %1$s\nreference.ut: (%1$s)_t"
                      .formatted(exact.solution),
              "norm=energy",
              "integrator=" + method.name(),
              "--overwrite");
      if (call.status() == 2) {
        assertThat(call.err()).contains("'" + method.name() + "'");
      } else if (method.provider().converges()
          && Double.parseDouble(call.column("error_energy").get(1)) > 1e-10) {
        accepted++;
        Damping damping = Configs.job(exact.yaml() + "tolerance: 1").problem().damping();
        assertThat(Double.parseDouble(call.column("order").get(1)))
            .as(method.name())
            .isGreaterThan(Members.order(method, damping) - 0.5);
      }
    }
    assertThat(accepted).isGreaterThan(5);
  }

  @Test
  void ringCollapsesInADisc() throws IOException {
    Call call =
        quietly(
            "equation: u_tt - Lap u + sin(u) = 0 | space: radial-2d | domain: (0, 20) | points: 192"
                + " | initial.u: 4*atan(exp((25 - r^2)/10)) | end: 10 | tolerance: 1e-6 |"
                + " observe.f: at(u, 1) | observe.area: integral(exp(-r^2))");
    assertThat(call.summary("f")).isCloseTo(-3.28226019, within(1e-6));
    assertThat(call.summary("area")).isCloseTo(Math.PI, within(1e-11));
  }

  @Test
  void ballHasItsCentreAndItsMeasure() throws IOException {
    Call call =
        quietly(
            "equation: u_tt = Lap u | space: radial-3d | domain: (0, 10) | initial.u: exp(-r^2) |"
                + " end: 1 | tolerance: 1e-9 | observe.f: at(u, 0) | observe.core: integral(1, 0,"
                + " 2) | observe.own: integral(u_t^2 + u_r^2)/2");
    assertThat(call.summary("f")).isCloseTo(-Math.exp(-1), within(1e-8));
    assertThat(call.summary("core")).isCloseTo(32 * Math.PI / 3, within(1e-10));
    assertThat(List.of(call.summary("own"), call.summary("energy_end")))
        .allMatch(energy -> Math.abs(energy - 1.5 * Math.pow(Math.PI / 2, 1.5)) < 1e-8);
  }

  @Test
  void chainOfPendulums() throws IOException {
    String chain =
        "equation: sine-gordon | domain: (-32, 32) | points: 64 | initial.u: 0 | initial.ut:"
            + " 2*exp(-x^2) | end: 20 | tolerance: 1e-9 | observe.f: at(u, 0) | ";
    assertThat(quietly(chain + "space: lattice").summary("f"))
        .isCloseTo(0.3102337045, within(3e-9));
    assertThat(run(chain + "dispersion: 4*sin(k/2)^2 | tolerance: 1e-6").err())
        .contains("space: lattice");
    assertThat(run(chain + "space: lattice | observe.f: at(u, 0.5)").err())
        .contains("between the sites");
    assertThat(run(chain + "space: lattice | observe.f: integral(ux^2)").err())
        .contains("nothing between its sites");
  }

  @ParameterizedTest
  @Tag("thorough")
  @ValueSource(
      strings = {
        "equation: u_tt - u_xx - u_xxtt = (u^2/4)_xx",
        "equation: u_tt - u_xx + u_xxxx/4 + u^3 = 0",
        "equation: u_tt = ((2 + cos(x))*u_x + u_x^3/9)_x - sin(u)",
        "equation: u_tt - u_xx + (1 + cos(u)/2)*u_t/5 + sin(u) = 0.2",
        "equation: u_tt - u_xx - u_xxt/9 + sin(u) = 0",
        "equation: u_tt - u_xx + u_t^3 + u = 0",
        "equation: u_tt - Lap u = -u*b^2; b_tt - 2*Lap b = -b*u^2 | initial.b: mean(u^2)*cos(x)",
        "equation: u_tt = Lap u + (u[+1] - u)^2/4 - (u - u[-1])^2/4 | space: lattice | points: 16 |"
            + " domain: (0, 17) | boundary.x.lower: u = 0 | boundary.x.upper: u = 0",
        "equation: sine-gordon | points: 64 | step: 0.0005 | integrator: rk4 | initial.u: exp(-4*(x"
            + " - 3)^2) | boundary.x.lower: outgoing | boundary.x.upper: ut + ux = sin(t)^6"
      })
  void energyIsDerivedAndKeepsItsBudget(String keys) throws IOException {
    Call call =
        quietly(
            "domain: (0, 2*pi) | points: 64 | initial.u: sin(x)/2 | end: 3 | step: 0.002 |"
                + " integrator: etdrk4 | "
                + keys);
    assertThat(call.summary("energy_start")).isGreaterThan(0.01);
    assertThat(call.summary("energy_drift")).isLessThan(1e-6);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u_tt - u_xx - u_xxxx = (u^2)_xx|ill-posed|14",
        "u_tt + u_xx = 0|ill-posed|7",
        "u_tt + u_xxt - u_xx = 0|ill-posed|7",
        "u_tt + u_xxtt = u_xx|no inertia|7",
        "u_tt - u_xx + u_xxx = 0|ill-posed|14",
        "u_t + u_xxx = 0|second order in time|0",
        "u_tt + u_ttt = u_xx|second order in time|7",
        "u_xx = (1 + u^2)*u_tt|must be linear|17",
        "cos(t)*u_tt = u_xx|keep its sign|7",
        "u_tt - u_yy = 0|no coordinate y|7",
        "u_tt - u_xx + sinn(u) = 0|sinn|14",
        "u_tt = u_xx = 0|second =|12",
        "u_tt = u[+1]|space: lattice|8",
        "u_tt = Lap u^2|ambiguous|12"
      })
  void wrongEquationIsRefusedWithAMark(String equation, String words, int place)
      throws IOException {
    Call call = run(RING + "initial.u: cos(x) | tolerance: 1e-3 | equation: " + equation);
    assertThat(call.status()).isEqualTo(2);
    List<String> lines = call.err().lines().toList();
    assertThat(lines.get(0)).contains("equation", words);
    assertThat(lines.get(2).indexOf('^') - lines.get(1).indexOf(equation)).isEqualTo(place);
  }

  @Property(seed = "1", tries = 40)
  void printedEquationCanBePastedBack(@ForAll long seed) {
    Random random = new Random(seed);
    double a = random.nextDouble(0.3, 1);
    String common =
        yaml(
            RING
                + "initial.u: cos(x)/2 | initial.ut: sin(x) | end: 0.5 | step: 1/256 | integrator:"
                + " blanes-moan6");
    String equation =
        List.of(
                    "sine-gordon | parameters.epsilon: A",
                    "oscillatory-sine-gordon | parameters.epsilon: A",
                    "cubic-klein-gordon | parameters.coupling: -A",
                    "nonrelativistic-klein-gordon | parameters.epsilon: A",
                    "custom | parameters.p: A | force: -p*u^3 + 2p sin(u + x)",
                    "custom | potential: A*cosh(u)/3",
                    "custom | fields: u b | potential: A*(u*b)^2 | initial.b: 1")
                .get(random.nextInt(7))
            + List.of(
                    "",
                    " | damping: A/3",
                    " | damping: A + cos(x)",
                    " | speed: A",
                    " | dispersion: abs(k)^(1 + A)")
                .get(random.nextInt(5));
    String given = yaml("equation: " + equation.replace("A", Double.toString(a)));
    Simulation first = Configs.finish(common + given);
    String printed = EquationLine.lines(first.job().problem()).get(0);
    Simulation again =
        Configs.finish(
            common
                + "equation: "
                + printed
                + (given.contains("initial.b") ? "\ninitial.b: 1" : ""));
    assertThat(again.state().values())
        .as(printed)
        .containsExactly(first.state().values(), within(1e-8));
  }

  @Test
  void functionFromATableHasDerivatives() throws IOException {
    Files.writeString(
        dir.resolve("well.csv"),
        IntStream.rangeClosed(-40, 40)
            .mapToObj(j -> j / 20.0 + "," + (1 - Math.cos(j / 20.0)) + "\n")
            .collect(Collectors.joining("", "u,V\n", "")));
    String common =
        RING + "initial.u: cos(x) | step: 0.01 | integrator: force-gradient4 | points: 32 | ";
    double[] exact = quietly(common + "equation: sine-gordon").record("u", -1);
    assertThat(
            quietly(common + "equation: custom | functions.well: well.csv | potential: well(u)")
                .record("u", -1))
        .containsExactly(exact, within(1e-9));
    assertThat(
            run(common + "equation: sine-gordon | functions.well: well.csv | damping: well(x)")
                .err())
        .contains("beyond its data");
    assertThat(
            run(common + "equation: sine-gordon | functions.f(s): g(s) | functions.g(s): f(s)")
                .err())
        .contains("calls itself");
  }
}

package dev.breather.runner.population;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.ScanResult;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Judges the errors of edges on seeded thresholds with exact answers. It takes the property {@code
 * population.seed}.
 */
@Tag("population")
final class EdgePopulationTest {
  private static final long SEED = Long.getLong("population.seed", 1);
  private static final int PROBLEMS = 120;

  private record Judged(boolean known, double sharpness, String offence) {}

  @Test
  void noEdgeIsFurtherOffThanItsError() {
    List<Judged> all =
        IntStream.range(0, PROBLEMS).parallel().mapToObj(EdgePopulationTest::judge).toList();
    double[] sharpness =
        all.stream().filter(Judged::known).mapToDouble(Judged::sharpness).sorted().toArray();
    System.out.println(
        sharpness.length + " edges with an error; error/true " + sharpness[sharpness.length / 2]);
    assertThat(all.stream().map(Judged::offence).filter(text -> !text.isEmpty())).isEmpty();
    assertThat(sharpness.length).isGreaterThan(PROBLEMS * 9 / 10);
    assertThat(sharpness[sharpness.length / 2]).isLessThan(10);
  }

  private static Judged judge(int index) {
    SplittableRandom random =
        new SplittableRandom(new SplittableRandom(SEED).nextLong() + index).split();
    double exact = random.nextDouble(0.5, 0.8);
    String keys =
        "domain: (0, 2*pi); points: 8; mass: 0; "
            + threshold(index % 6, exact, random)
            + "; parameters.p: ["
            + (exact - random.nextDouble(0.03, 0.08))
            + ", "
            + (exact + random.nextDouble(0.03, 0.08))
            + "]; find.parameter: p; find.within: "
            + Math.pow(10, random.nextDouble(-8, -3))
            + "; "
            + (index % 7 == 0
                ? "tolerance: 1e-3; points: auto"
                : "step: "
                    + Math.pow(10, random.nextDouble(-1.5, -0.6))
                    + "; integrator: "
                    + List.of("strang", "blanes-moan4", "etdrk4").get(random.nextInt(3)));
    Config config = Config.named("edges");
    for (String key : keys.split("; ", -1)) {
      config = config.with(key.split(": ", 2)[0], key.split(": ", 2)[1]);
    }
    List<ScanResult.Edge> edges = Breather.create().withThreads(1).scan(config).edges();
    double error = edges.isEmpty() ? Double.NaN : edges.get(0).number("p_error");
    double off = edges.isEmpty() ? Double.NaN : Math.abs(edges.get(0).number("p") - exact);
    return new Judged(
        !Double.isNaN(error),
        error / off,
        off > error + 1e-12 ? keys + " gives " + edges + " for " + exact : "");
  }

  /** The keys of a problem whose condition changes at p. */
  private static String threshold(int kind, double p, SplittableRandom random) {
    int k = random.nextInt(3);
    double turn = (0.5 + random.nextInt(3)) * Math.PI / Math.hypot(p, k);
    double width = random.nextDouble(0.6, 1.2);
    return switch (kind) {
      case 0 ->
          "equation: u_tt - u_xx + p^2*u = 0; initial.u: cos("
              + k
              + "*x); end: "
              + turn
              + "; observe.f: at(u, 0); find.where: f > 0";
      // A pendulum keeps its energy.
      case 1 ->
          "equation: sine-gordon; initial.u: 0; initial.ut: 2*p; end: 6; measure.n: count(at(u, 0)"
              + " > "
              + 2 * Math.asin(p)
              + "); find.where: n > 0";
      // Half of a pulse passes x = 4 at the speed p, on a grid that may be coarse.
      case 2 ->
          "equation: u_tt = p^2*u_xx; domain: (-16, 16); points: "
              + 8 * random.nextInt(6, 16)
              + "; initial.u: exp(-(x/"
              + width
              + ")^2); end: 8; stop: at(u, 4) > 0.25; measure.when: end; find.where: when < "
              + (4 - width * Math.sqrt(Math.log(2))) / p;
      case 3 ->
          "equation: sine-gordon; domain: (-50, 50); points: "
              + 32 * random.nextInt(6, 14)
              + "; initial.u: 0; initial.ut: 4*p*sech(p*x); end: 4; measure.top: highest(at(u, 0));"
              + " find.where: top > "
              + 4 * Math.asin(p);
      // The second cell turns the state of the first on.
      case 4 ->
          "equation: u_tt - u_xx + p^2*u = 0*n; parameters.n: [1, 2]; continuation: n; initial.u:"
              + " cos("
              + k
              + "*x); end: "
              + turn / 2
              + "; observe.f: at(u, 0); find.where: f > 0 and n > 1";
      // A stiff spring at u = 0.4 takes the rest of the energy.
      default ->
          "equation: u_tt - u_xx + u + 100*max(u - 0.4, 0) = 0; initial.u: 0; initial.ut: p; end:"
              + " 2; measure.top: highest(at(u, 0)); find.where: top > "
              + (40 + Math.sqrt(1600 - 101 * (16 - p * p))) / 101;
    };
  }
}

package dev.breather.spectral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.breather.api.Basis;
import dev.breather.api.Calculus;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.api.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegendreSpaceTest {
  private static final double LENGTH = 3;

  private static Basis basis(Wall lower, Wall upper, int points) {
    return Bases.basis(new LegendreSpace(lower, upper), Bases.grid(points + ""));
  }

  private static double[] eigenvalues(Basis basis, int points) {
    return IntStream.range(0, points).mapToDouble(basis::eigenvalue).sorted().toArray();
  }

  /** Every ninth wall is fixed. The factors repeat, so that mirrored walls come up too. */
  private static Wall wall(int choice) {
    double[] factors = {0, 0.5, -0.5, 40, -40, 40 + 1e-13, 1e-9, -3e5};
    return choice == factors.length ? Wall.FIXED : new Wall(factors[choice], 1);
  }

  /** The upper condition on the solution of −u″ = λu that meets the lower one. */
  private static double mismatch(Wall lower, Wall upper, double eigenvalue) {
    double k = Math.sqrt(Math.abs(eigenvalue));
    double even = eigenvalue > 0 ? Math.cos(k * LENGTH) : Math.cosh(k * LENGTH);
    double odd = (eigenvalue > 0 ? Math.sin(k * LENGTH) : Math.sinh(k * LENGTH)) / k;
    double value = lower.slope() * even - lower.value() * odd;
    double slope = -lower.slope() * eigenvalue * odd - lower.value() * even;
    return upper.value() * value + upper.slope() * slope;
  }

  @ParameterizedTest
  @CsvSource({
    "1,0,1,0,256",
    "1,0,0,1,65",
    "0,1,1,0,64",
    "-2,1,2,1,97",
    "2,1,0.3,1,200",
    "1,0,-4,1,80",
    "1,1,-2,1,64",
    "0,1,1e5,1,64"
  })
  void lowEigenvaluesSolveTheirTranscendentalEquation(
      double a, double b, double c, double d, int points) {
    requireRoots(new Wall(a, b), new Wall(c, d), points);
  }

  @Test
  @Tag("slow")
  void theyStayAccurateAtTheLimit() {
    requireRoots(new Wall(2, 1), new Wall(0.3, 1), 1024);
    requireRoots(Wall.FIXED, Wall.FIXED, 1024);
  }

  private static void requireRoots(Wall lower, Wall upper, int points) {
    double[] eigenvalues = eigenvalues(basis(lower, upper, points), points);
    for (int k = 0; k < points / 4; k++) {
      double below = mismatch(lower, upper, eigenvalues[k] * (1 - 1e-13));
      double above = mismatch(lower, upper, eigenvalues[k] * (1 + 1e-13));
      assertThat(below * above).as("mode %d", k).isNegative();
    }
    // No root is missed or found twice: the walls shift a wave by at most half a turn each.
    assertThat(Math.sqrt(eigenvalues[12]) * LENGTH / Math.PI).isBetween(11.5, 13 + 1e-9);
  }

  @Test
  void freeWallsHaveTheEigenvalueZeroExactly() {
    for (int points : new int[] {1, 2, 33, 100}) {
      assertThat(eigenvalues(Bases.basis(new LegendreSpace(), Bases.grid(points + "")), points)[0])
          .isEqualTo(0.0);
    }
  }

  @Test
  void aGrowingModeHasTheWavenumberZero() {
    Basis basis = basis(new Wall(10, 1), Wall.FREE, 64);
    assertThat(basis.eigenvalue(0)).isCloseTo(-100, within(1e-11));
    assertThat(basis.wavenumber(0, 0)).isZero();
  }

  /** The mean of v·(−u″) is that of u′v′ and the walls' terms, for rough u and v too. */
  @Property(seed = "3", tries = 300)
  void theModesAreOrthogonalAndDiagonaliseTheWeakLaplacian(
      @ForAll @IntRange(max = 8) int below,
      @ForAll @IntRange(max = 8) int above,
      @ForAll @IntRange(min = 1, max = 70) int points) {
    Wall lower = wall(below);
    Wall upper = wall(above);
    Basis basis = basis(lower, upper, points);
    double[] u = Bases.noise(points, 1);
    double[] back = u.clone();
    basis.toCoefficients(back);
    basis.toValues(back);
    assertThat(Bases.distance(back, u)).isLessThan(1e-12);

    double[] v = Bases.noise(points, 2);
    Calculus calculus = basis.calculus().orElseThrow();
    Basis fine = basis(Wall.FREE, Wall.FREE, 80);
    double[] x = fine.coordinates(0);
    double[] shares = fine.quadrature(0).orElseThrow();
    double weak = 0;
    for (int j = 0; j < x.length; j++) {
      weak += shares[j] * product(calculus.weightsAt(0, x[j], 1), u, v);
    }
    weak += upper.value() * product(calculus.weightsAt(0, 2, 0), u, v) / LENGTH;
    weak -= lower.value() * product(calculus.weightsAt(0, -1, 0), u, v) / LENGTH;
    double[] strong = Bases.negativeLaplacian(basis, u);
    Arrays.setAll(strong, j -> strong[j] * v[j]);
    assertThat(Bases.dot(basis.innerProduct(0).orElseThrow(), strong))
        .isCloseTo(
            weak,
            within(1e-11 * (points * points + Math.abs(lower.value()) + Math.abs(upper.value()))));
  }

  private static double product(double[] weights, double[] u, double[] v) {
    return Bases.dot(weights, u) * Bases.dot(weights, v);
  }

  @Property(seed = "4", tries = 40)
  void theQuadratureTakesFunctionsThatAreNotZeroOnTheWalls(
      @ForAll boolean lowerFixed,
      @ForAll boolean upperFixed,
      @ForAll @IntRange(min = 18, max = 60) int points) {
    Basis basis =
        basis(lowerFixed ? Wall.FIXED : Wall.FREE, upperFixed ? Wall.FIXED : Wall.FREE, points);
    double[] shares = basis.quadrature(0).orElseThrow();
    assertThat(Arrays.stream(shares).min().orElseThrow()).isNotNegative();
    assertThat(Bases.dot(shares, Arrays.stream(basis.coordinates(0)).map(Math::exp).toArray()))
        .isCloseTo((Math.exp(2) - Math.exp(-1)) / LENGTH, within(1e-13));
  }

  @Property(seed = "5", tries = 60)
  void aFinerGridAndBackChangesNothing(
      @ForAll boolean lowerFixed,
      @ForAll boolean upperFixed,
      @ForAll @IntRange(min = 1, max = 40) int points,
      @ForAll @IntRange(min = 1, max = 40) int more) {
    Wall lower = lowerFixed ? Wall.FIXED : Wall.FREE;
    Wall upper = upperFixed ? Wall.FIXED : Wall.FREE;
    double[] u = Bases.noise(points, 1);
    double[] fine = new double[points + more];
    basis(lower, upper, points)
        .interpolationTo(Bases.grid(fine.length + ""))
        .orElseThrow()
        .apply(u, fine);
    double[] back = new double[points];
    basis(lower, upper, fine.length)
        .interpolationTo(Bases.grid(points + ""))
        .orElseThrow()
        .apply(fine, back);
    assertThat(Bases.distance(back, u)).isLessThan(1e-12);
  }

  @Test
  void threadsChangeNoBit() {
    Grid grid = Bases.grid("40x50x60");
    Host threads =
        new Host() {
          @Override
          public Workers workers() {
            return (tasks, task) -> IntStream.range(0, tasks).parallel().forEach(task);
          }

          @Override
          public Space space(String name) {
            throw new IllegalArgumentException(name);
          }
        };
    double[] values = Bases.noise(grid.size(), 1);
    assertThat(Bases.negativeLaplacian(new LegendreSpace().basis(grid, threads), values))
        .isEqualTo(Bases.negativeLaplacian(Bases.basis(new LegendreSpace(), grid), values));
  }

  @Test
  void refusalsSayWhatWorks() {
    assertThatThrownBy(() -> basis(Wall.FREE, Wall.FREE, 1025))
        .hasMessageContainingAll("1024", "at most 512");
    assertThatThrownBy(() -> basis(Wall.FREE, new Wall(1e9, 1), 8))
        .hasMessageContaining("give the value of u");
  }
}

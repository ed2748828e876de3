package dev.breather.spectral.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.api.Wall;
import dev.breather.api.Workers;
import dev.breather.spectral.Bases;
import dev.breather.spectral.CosineSpace;
import dev.breather.spectral.legendre.LegendreLine;
import dev.breather.spectral.plain.FourierLine;
import dev.breather.spectral.plain.TensorBasis;
import dev.breather.spectral.plain.WallLine;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JTransforms is the oracle. The build runs this test at each vector width. */
class BatchBasisTest {
  private static final int[] COUNTS =
      IntStream.rangeClosed(1, 4000).filter(SmoothCounts::isSmooth).toArray();
  private static final String KINDS = "fcs";

  /** Undefined at 0 and not odd, so that a stray lane or a lost sign shows. */
  private record Force(boolean isHomogeneous) implements Model {
    @Override
    public void force(double[] u, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        u[j] = t * Math.log(u[j]) + (isHomogeneous ? 0 : j % 7);
      }
    }
  }

  private static final Workers BACKWARDS =
      (tasks, task) ->
          IntStream.range(0, tasks).parallel().forEach(i -> task.accept(tasks - 1 - i));

  /** The kinds are the spaces' first letters, one for each axis. */
  private static TensorBasis plain(String kinds, Grid grid) {
    return new TensorBasis(
        grid,
        axis ->
            switch (kinds.charAt(axis)) {
              case 'f' -> new FourierLine(grid.axis(axis));
              case 'l' -> new LegendreLine(grid.axis(axis), Wall.FREE, Wall.FIXED);
              default -> new WallLine(grid.axis(axis), kinds.charAt(axis) == 's');
            },
        Workers.SERIAL);
  }

  private static double[] positive(int size, long seed) {
    return Arrays.stream(Bases.noise(size, seed)).map(value -> 2 + value).toArray();
  }

  private static void assertAgreement(String kinds, String shape, long seed) {
    Grid grid = Bases.grid(shape);
    TensorBasis plain = plain(kinds, grid);
    BatchBasis fast =
        new BatchBasis(
            grid, plain, new KernelsAndThreads(Workers.SERIAL, points -> Kernels.VECTOR));
    String name = kinds + " on " + shape;
    int[] order = IntStream.range(0, grid.size()).map(fast::plainIndex).toArray();
    assertThat(Arrays.stream(order).sorted().toArray())
        .as(name)
        .isEqualTo(IntStream.range(0, grid.size()).toArray());
    double[] values = positive(grid.size(), seed);
    double[] expected = values.clone();
    double[] q = values.clone();
    plain.toCoefficients(expected);
    fast.toCoefficients(q);
    assertThat(Bases.distance(q, inOrder(expected, order))).as(name).isLessThan(3e-14);
    for (Force force : List.of(new Force(true), new Force(false))) {
      double[] expectedForce = new double[q.length];
      double[] out = new double[q.length];
      Arrays.fill(out, Double.NaN);
      plain.applyForce(force, expected, 0.5, expectedForce);
      fast.applyForce(force, q, 0.5, out);
      assertThat(Bases.distance(out, inOrder(expectedForce, order)))
          .as(name + force)
          .isLessThan(1e-13);
    }
    fast.toValues(q);
    assertThat(Bases.distance(q, values)).as(name).isLessThan(kinds.contains("l") ? 1e-12 : 2e-14);
  }

  private static double[] inOrder(double[] coefficients, int[] order) {
    return Arrays.stream(order).mapToDouble(index -> coefficients[index]).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"f", "c", "s"})
  void agreesOnEveryLine(String kind) {
    for (int points : COUNTS) {
      if (points >= Lanes.LANES) {
        assertAgreement(kind, Integer.toString(points), points);
      }
    }
  }

  @Property(seed = "17", tries = 150)
  void agreesOnAnyShape(@ForAll @IntRange(min = 2, max = 3) int dimensions, @ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder kinds = new StringBuilder();
    StringJoiner shape = new StringJoiner("x");
    for (int axis = 0; axis < dimensions; axis++) {
      kinds.append(KINDS.charAt(random.nextInt(3)));
      // From the seventh count on, the last axis fills any vector.
      int least = axis == dimensions - 1 ? 6 : 0;
      shape.add(Integer.toString(COUNTS[random.nextInt(least, dimensions == 2 ? 32 : 15)]));
    }
    assertAgreement(kinds.toString(), shape.toString(), seed);
  }

  @ParameterizedTest
  @CsvSource({"fl, 20x13", "ls, 13x20", "cfl, 12x14x9", "fs, 14x30", "scf, 30x4x3", "sf, 200x200"})
  void agreesBesideOtherAxes(String kinds, String shape) {
    assertAgreement(kinds, shape, 1);
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({
    "f, 1000000",
    "c, 759375",
    "s, 262144",
    "c, 32768",
    "s, 30000",
    "fcs, 96x50x75",
    "cf, 6000x18",
    "fs, 9x10000"
  })
  void agreesOnLargeGrids(String kinds, String shape) {
    assertAgreement(kinds, shape, 1);
  }

  /** Σ weight · eigenvalue · q² is the mean square of the gradient. */
  @ParameterizedTest
  @CsvSource({"f, 75", "c, 100", "fc, 45x20", "cff, 10x9x25"})
  void describesEachCoefficient(String kinds, String shape) {
    Grid grid = Bases.grid(shape);
    Basis fast = BatchBasis.of(grid, plain(kinds, grid), Workers.SERIAL);
    double[] values = Bases.noise(grid.size(), 2);
    double[] q = values.clone();
    fast.toCoefficients(q);
    double[] slope = new double[q.length];
    double all = 0;
    for (int axis = 0; axis < grid.dimensions(); axis++) {
      fast.calculus().orElseThrow().differentiate(axis, values, slope);
      double sum = 0;
      for (int k = 0; k < q.length; k++) {
        sum += fast.weight(k) * Math.pow(fast.wavenumber(axis, k) * q[k], 2);
      }
      assertThat(sum).isCloseTo(Bases.dot(slope, slope) / q.length, withinPercentage(1e-10));
      all += sum;
    }
    assertThat(
            IntStream.range(0, q.length)
                .mapToDouble(k -> fast.weight(k) * fast.eigenvalue(k) * q[k] * q[k])
                .sum())
        .isCloseTo(all, withinPercentage(1e-10));
  }

  @ParameterizedTest
  @CsvSource({"s, 60000", "f, 100", "c, 375", "fc, 250x180", "sfs, 12x9x15", "cs, 27x10"})
  void neitherThreadsNorTheChoiceOfKernelsChangeABit(String kinds, String shape) {
    Grid grid = Bases.grid(shape);
    KernelsAndThreads one = new KernelsAndThreads(Workers.SERIAL, points -> Kernels.VECTOR);
    KernelsAndThreads other = new KernelsAndThreads(BACKWARDS, points -> Kernels.SCALAR);
    for (Force force : List.of(new Force(true), new Force(false))) {
      assertThat(
              Arrays.mismatch(forceOn(kinds, grid, force, one), forceOn(kinds, grid, force, other)))
          .isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"f", "c", "s"})
  void theChoiceOfKernelsChangesNoBitOnAnyShortLine(String kind) {
    for (int points : COUNTS) {
      if (points >= Lanes.LANES && points <= 1000) {
        neitherThreadsNorTheChoiceOfKernelsChangeABit(kind, Integer.toString(points));
      }
    }
  }

  @Test
  void theVectorKernelsTakeOver() {
    KernelWarmUp.kernels(Integer.MAX_VALUE);
    assertThat(KernelWarmUp.kernels(1)).isEqualTo(Kernels.VECTOR);
  }

  private static double[] forceOn(String kinds, Grid grid, Force force, KernelsAndThreads crew) {
    Basis basis = new BatchBasis(grid, plain(kinds, grid), crew);
    double[] q = positive(grid.size(), 3);
    double[] out = new double[q.length];
    basis.toCoefficients(q);
    basis.applyForce(force, q, 0.5, out);
    return out;
  }

  @Test
  void refusesArraysOfAnotherLength() {
    Basis basis = Bases.basis(new CosineSpace(), Bases.grid("100"));
    assertThatThrownBy(() -> basis.toValues(new double[99])).hasMessageContaining("length 100");
  }
}

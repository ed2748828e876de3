package dev.breather.spectral.vector;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Model;
import dev.breather.api.Workers;
import dev.breather.spectral.Bases;
import dev.breather.spectral.FourierSpace;
import dev.breather.spectral.plain.FourierLine;
import dev.breather.spectral.plain.TensorBasis;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JTransforms is the oracle. The build runs this test at each vector width. */
class VectorTransformTest {
  private static final Model CUBE =
      (u, from, to, t) -> {
        for (int j = from; j < to; j++) {
          u[j] = t * u[j] * u[j] * u[j] + j % 7;
        }
      };

  /** A damping that differs for every wavenumber on every axis, so any misplaced mode shows. */
  private static double[] filtered(Grid grid, Basis basis, double[] values) {
    double[] q = values.clone();
    basis.toCoefficients(q);
    for (int k = 0; k < q.length; k++) {
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        q[k] *= Math.cos(axis + Math.sqrt(basis.wavenumber(axis, k)));
      }
    }
    double[] out = new double[q.length];
    basis.applyForce(CUBE, q, 0.5, out);
    basis.toValues(out);
    return out;
  }

  private static void assertAgreement(String shape, long seed) {
    Grid grid = Bases.grid(shape);
    Basis fast = Bases.basis(new FourierSpace(), grid);
    assertThat(fast).isInstanceOf(VectorFourierBasis.class);
    // A processor may have narrower vectors than the build asks for, but never wider ones.
    assertThat(Long.SIZE * Butterflies.LANES)
        .isBetween(128, Integer.getInteger("widest.vector.bits", Integer.MAX_VALUE));
    double[] values = Bases.noise(grid.size(), seed);
    assertThat(
            Bases.distance(
                filtered(grid, fast, values),
                filtered(
                    grid,
                    new TensorBasis(grid, axis -> new FourierLine(grid.axis(axis)), Workers.SERIAL),
                    values)))
        .as(shape)
        .isLessThan(1e-13);
  }

  @Property(seed = "5", tries = 120)
  void agreesOnAnyShape(
      @ForAll @Size(max = 2) List<@IntRange(max = 4) Integer> outerBits,
      @ForAll @IntRange(max = 4) int lastBits,
      @ForAll long seed) {
    assertAgreement(
        outerBits.stream().map(bits -> (1 << bits) + "x").collect(Collectors.joining())
            + (2 * Butterflies.LANES << lastBits),
        seed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "4096",
        "16384",
        "262144",
        "256x256",
        "2x32768",
        "4096x16",
        "2x4x8192",
        "64x64x64",
        "128x128x128"
      })
  void agreesOnGridsThatAreDoneInStrips(String shape) {
    assertAgreement(shape, 1);
  }

  private record Square(boolean isHomogeneous) implements Model {
    @Override
    public void force(double[] u, int from, int to, double t) {
      for (int j = from; j < to; j++) {
        u[j] *= u[j];
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"16", "128", "4x32", "2x2x64", "32768", "256x256"})
  void scratchGivesTheSameBitsAtEveryOrigin(String shape) {
    Grid grid = Bases.grid(shape);
    double[] q = Bases.noise(grid.size(), 1);
    double[] inPlace = new double[q.length];
    VectorTransform transform = new VectorTransform(grid, Workers.SERIAL);
    transform.applyForce(new Square(false), q, 0, inPlace);
    double[] out = new double[q.length];
    transform.applyForce(new Square(true), q, 0, out);
    assertThat(Arrays.equals(out, inPlace)).isTrue();
    for (int origin = 1; origin < Butterflies.LANES; origin++) {
      Arrays.fill(out, 0);
      transform.applyForce(new Square(true), q, 0, out, new double[q.length + origin], origin);
      assertThat(Arrays.equals(out, inPlace)).as("origin %d", origin).isTrue();
    }
  }
}

package dev.breather.spectral.legendre;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.api.Wall;
import dev.breather.spectral.Bases;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class ModesTest {
  @Property(seed = "7", tries = 50)
  void productsHaveTheBitsOfThePlainSum(
      @ForAll @IntRange(min = 1, max = 100) int rows,
      @ForAll @IntRange(min = 1, max = 100) int columns) {
    double[] entries = Bases.noise(rows * columns, 1);
    double[] x = Bases.noise(columns + 3, 2);
    double[] expected = new double[rows];
    for (int i = 0; i < entries.length; i++) {
      expected[i / columns] += entries[i] * x[3 + i % columns];
    }
    Matrix matrix = new Matrix(rows, columns, (i, j) -> entries[i * columns + j]);
    double[] out = new double[rows + Matrix.OVERHANG];
    matrix.multiply(x, 3, out, 1);
    assertThat(Arrays.copyOfRange(out, 1, rows + 1)).isEqualTo(expected);
    matrix.multiply(x, 3, out, 0, false);
    assertThat(Arrays.copyOf(out, rows)).isEqualTo(expected);
  }

  @Test
  void modesAreKeptAndHaveTheSameBitsWhenComputedAgain() {
    WallPair ends = new WallPair(Wall.FIXED, new Wall(2, 1));
    Modes kept = Modes.of(40, ends);
    assertThat(Modes.of(40, ends)).isSameAs(kept);
    assertThat(Modes.compute(40, ends).first().eigenvalues).isEqualTo(kept.first().eigenvalues);
  }

  @Test
  @Tag("slow")
  void theOldestAreDropped() {
    Modes oldest = Modes.of(41, new WallPair(Wall.FREE, Wall.FREE));
    for (int factor = 1; factor <= 50; factor++) {
      assertThat(Modes.of(256, new WallPair(Wall.FREE, new Wall(factor, 1))).first().size)
          .isEqualTo(256);
    }
    assertThat(Modes.of(41, new WallPair(Wall.FREE, Wall.FREE))).isNotSameAs(oldest);
  }
}

package dev.breather.runner.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TilesTest {
  private static final Tiling TWO = new Tiling(new double[] {0, 1}, false, 2);

  @Test
  void everyPlaceHasAPixelWhereItLies() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      boolean logarithmic = random.nextBoolean();
      double[] places =
          random.doubles(2 + random.nextInt(300)).map(x -> Math.exp(9 * x * x)).toArray();
      Tiling tiling = new Tiling(places, logarithmic, 100);
      for (int i = 0; i < places.length; i++) {
        int pixel = (int) (tiling.scale().fraction(places[i]) * tiling.pixels());
        assertThat(tiling.tileAt(Math.min(pixel, tiling.pixels() - 1))).isEqualTo(tiling.tileOf(i));
      }
    }
  }

  @Test
  void unevenPlacesMeetHalfWay() {
    Tiling tiling = new Tiling(new double[] {8, 1, 2}, false, 21);
    // The side runs from 0.5 to 11, with two pixels to a unit.
    assertThat(
            IntStream.range(0, 21)
                .map(tiling::tileAt)
                .mapToObj(Integer::toString)
                .collect(Collectors.joining()))
        .isEqualTo("001111111222222222222");
  }

  @Test
  void aWindowOfOneCellInThousandsStaysInSight() {
    double[] places = IntStream.range(0, 5000).asDoubleStream().toArray();
    for (int window = 0; window < 5000; window += 131) {
      double inside = window % 2 == 0 ? 1 : -3;
      Tiles tiles = new Tiles(new Tiling(places, false, TileMap.WIDTH), TWO);
      for (int i = 0; i < places.length; i++) {
        tiles.add(i, 0, i == window ? inside : -1 + 0.01 * Math.sin(i));
      }
      assertThat(tiles.value(tiles.x().tileOf(window), 0)).isEqualTo(inside);
    }
  }

  @Test
  void gapsHaveColoursAndAKeyOfTheirOwn() {
    Tiles tiles = new Tiles(TWO, TWO);
    TileMap.Texts texts = new TileMap.Texts("<b>", "x", "y", "");
    tiles.add(0, 0, 1);
    assertThat(new TileMap(tiles, 0, 1, false).svg(texts))
        .contains("no value", "&lt;b&gt;")
        .doesNotContain("blew up", "<b>");
    tiles.addBroken(0, 0);
    assertThat(tiles.value(0, 0)).isNaN();
    assertThat(new TileMap(tiles, 0, 1, false).svg(texts)).contains("blew up");
  }
}

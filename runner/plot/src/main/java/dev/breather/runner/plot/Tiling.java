package dev.breather.runner.plot;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Places along one side of a map. Each covers what is nearest to it. Places that fall on one pixel
 * share a tile, and every tile has a pixel, so none is lost.
 */
public final class Tiling {
  private final Scale scale;
  private final int[] tileOfPlace;
  private final int[] tileOfPixel;
  private final double[] centres;

  /** The places may come in any order, and two of them must differ. */
  public Tiling(double[] places, boolean logarithmic, int room) {
    double[] sorted = Arrays.stream(places).sorted().distinct().toArray();
    int count = sorted.length;
    scale =
        new Scale(
            beyond(sorted[0], sorted[1], logarithmic),
            beyond(sorted[count - 1], sorted[count - 2], logarithmic),
            logarithmic);
    // Evenly spaced places get the same number of pixels each.
    tileOfPixel = new int[count > room ? room : (room + count - 1) / count * count];
    Arrays.fill(tileOfPixel, -1);
    int[] tiles = new int[count];
    DoubleStream.Builder firsts = DoubleStream.builder();
    int made = 0;
    for (int i = 0; i < count; i++) {
      int pixel = Math.min(tileOfPixel.length - 1, (int) position(sorted[i]));
      if (tileOfPixel[pixel] < 0) {
        tileOfPixel[pixel] = made++;
        firsts.add(sorted[i]);
      }
      tiles[i] = tileOfPixel[pixel];
    }
    centres = firsts.build().toArray();
    int nearest = 0;
    for (int pixel = 0; pixel < tileOfPixel.length; pixel++) {
      while (nearest + 1 < count
          && position(sorted[nearest]) + position(sorted[nearest + 1]) < 2.0 * pixel + 1) {
        nearest++;
      }
      if (tileOfPixel[pixel] < 0) {
        tileOfPixel[pixel] = tiles[nearest];
      }
    }
    tileOfPlace =
        Arrays.stream(places)
            .mapToInt(place -> tiles[Arrays.binarySearch(sorted, place)])
            .toArray();
  }

  /** Half a spacing outside the outermost place. */
  private static double beyond(double outer, double inner, boolean logarithmic) {
    return logarithmic ? outer * Math.sqrt(outer / inner) : outer + (outer - inner) / 2;
  }

  private double position(double place) {
    return scale.fraction(place) * tileOfPixel.length;
  }

  public int tiles() {
    return centres.length;
  }

  /** The tile of a place, by the place's index. */
  public int tileOf(int place) {
    return tileOfPlace[place];
  }

  /** The lowest place of a tile. */
  public double place(int tile) {
    return centres[tile];
  }

  Scale scale() {
    return scale;
  }

  int pixels() {
    return tileOfPixel.length;
  }

  int tileAt(int pixel) {
    return tileOfPixel[pixel];
  }
}

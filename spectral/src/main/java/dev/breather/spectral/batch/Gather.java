package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Copies some values of a single line into a panel, or back. */
interface Gather {
  void load(Kernels kernels, double[] line, Panel panel);

  void store(Kernels kernels, Panel panel, double[] line);

  /** Whole vectors, each from any point on. */
  final class Vectors implements Gather {
    private final RowMap loads;
    private final RowMap stores;

    Vectors(int vectors, IntUnaryOperator pointOfVector) {
      loads = new RowMap((vectors + 1) / 2);
      stores = new RowMap((vectors + 1) / 2);
      for (int first = 0; first < vectors; first += 2) {
        int second = Math.min(first + 1, vectors - 1);
        int one = pointOfVector.applyAsInt(first);
        int other = pointOfVector.applyAsInt(second);
        loads.add(Symmetric.IDENTITY, 1, one, other, first * LANES, second * LANES);
        stores.add(Symmetric.IDENTITY, 1, first * LANES, second * LANES, one, other);
      }
    }

    @Override
    public void load(Kernels kernels, double[] line, Panel panel) {
      kernels.move(loads, line, 0, panel.data, panel.origin);
    }

    @Override
    public void store(Kernels kernels, Panel panel, double[] line) {
      kernels.move(stores, panel.data, panel.origin, line, 0);
    }
  }

  /** Any point for each of a run of places in the panel. */
  final class Points implements Gather {
    private final int first;
    private final int[] points;

    Points(int first, int places, IntUnaryOperator pointOfPlace) {
      this.first = first;
      points = new int[places];
      Arrays.setAll(points, i -> pointOfPlace.applyAsInt(first + i));
    }

    @Override
    public void load(Kernels kernels, double[] line, Panel panel) {
      for (int i = 0; i < points.length; i++) {
        panel.data[panel.origin + first + i] = line[points[i]];
      }
    }

    @Override
    public void store(Kernels kernels, Panel panel, double[] line) {
      for (int i = 0; i < points.length; i++) {
        line[points[i]] = panel.data[panel.origin + first + i];
      }
    }
  }

  /** A whole line between walls, in the order of {@link SeriesKind#point}. */
  final class Combed implements Gather {
    private final int[] places;
    private final Points all;

    /** Of an odd count of vectors, the middle one has both even and odd points. */
    private final Points middle;

    Combed(int vectors, IntUnaryOperator placeOfVector, IntUnaryOperator pointOfPlace) {
      places = new int[vectors - vectors % 2];
      Arrays.setAll(
          places, i -> placeOfVector.applyAsInt(i % 2 == 0 ? i / 2 : vectors - 1 - i / 2));
      all = new Points(0, vectors * LANES, pointOfPlace);
      middle = new Points(placeOfVector.applyAsInt(vectors / 2), vectors % 2 * LANES, pointOfPlace);
    }

    @Override
    public void load(Kernels kernels, double[] line, Panel panel) {
      if (kernels == Kernels.VECTOR) {
        CosineOrder.part(places, line, panel.data, panel.origin);
      }
      (kernels == Kernels.VECTOR ? middle : all).load(kernels, line, panel);
    }

    @Override
    public void store(Kernels kernels, Panel panel, double[] line) {
      if (kernels == Kernels.VECTOR) {
        CosineOrder.mesh(places, line, panel.data, panel.origin);
      }
      (kernels == Kernels.VECTOR ? middle : all).store(kernels, panel, line);
    }
  }
}

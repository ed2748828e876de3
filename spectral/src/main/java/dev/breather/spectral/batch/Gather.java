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

  /** Any point for each place in the panel. */
  final class Points implements Gather {
    private final int[] points;

    Points(int places, IntUnaryOperator pointOfPlace) {
      points = new int[places];
      Arrays.setAll(points, pointOfPlace);
    }

    @Override
    public void load(Kernels kernels, double[] line, Panel panel) {
      for (int place = 0; place < points.length; place++) {
        panel.data[panel.origin + place] = line[points[place]];
      }
    }

    @Override
    public void store(Kernels kernels, Panel panel, double[] line) {
      for (int place = 0; place < points.length; place++) {
        line[points[place]] = panel.data[panel.origin + place];
      }
    }
  }
}

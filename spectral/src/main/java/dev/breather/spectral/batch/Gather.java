package dev.breather.spectral.batch;

import static dev.breather.spectral.batch.Lanes.LANES;
import static dev.breather.spectral.batch.Lanes.WIDTH;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** Copies some values of a single line into a panel, or back. */
interface Gather {
  void load(Kernels kernels, double[] line, Panel panel);

  void store(Kernels kernels, Panel panel, double[] line);

  /** Two vectors from each row of a matrix, the second a gap after the first. */
  final class Vectors implements Gather {
    private final RowMap loads;
    private final RowMap stores;

    Vectors(int rows, int columns, int first, int gap) {
      loads = new RowMap(rows);
      stores = new RowMap(rows);
      for (int row = 0; row < rows; row++) {
        int inLine = row * columns + first;
        int inPanel = row * WIDTH;
        loads.add(Symmetric.IDENTITY, 1, inLine, inLine + gap, inPanel, inPanel + LANES);
        stores.add(Symmetric.IDENTITY, 1, inPanel, inPanel + LANES, inLine, inLine + gap);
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

    Points(int rows, IntUnaryOperator pointOfPlace) {
      points = new int[rows * WIDTH];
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

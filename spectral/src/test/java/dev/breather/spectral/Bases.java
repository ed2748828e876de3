package dev.breather.spectral;

import dev.breather.api.Axis;
import dev.breather.api.Basis;
import dev.breather.api.Grid;
import dev.breather.api.Host;
import dev.breather.api.Space;
import dev.breather.api.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Grids, bases and sampled functions for tests. */
public final class Bases {
  private Bases() {}

  static final Host HOST =
      new Host() {
        @Override
        public Workers workers() {
          return Workers.SERIAL;
        }

        @Override
        public Space space(String name) {
          throw new IllegalArgumentException(name);
        }
      };

  public static Basis basis(Space space, Grid grid) {
    return space.basis(grid, HOST);
  }

  /** A box with unequal sides that do not start at 0. */
  public static Grid grid(String shape) {
    List<Axis> axes = new ArrayList<>();
    for (String points : shape.split("x")) {
      axes.add(new Axis(-1, 2 + axes.size(), Integer.parseInt(points)));
    }
    return new Grid(axes);
  }

  public static double[] noise(int size, long seed) {
    return new Random(seed).doubles(size, -1, 1).toArray();
  }

  /** Samples a function of the position in the box, scaled to (0, 1) on each axis. */
  static double[] sample(Grid grid, Basis basis, ToDoubleFunction<double[]> function) {
    double[][] coordinates =
        IntStream.range(0, grid.dimensions()).mapToObj(basis::coordinates).toArray(double[][]::new);
    double[] values = new double[grid.size()];
    for (int j = 0; j < values.length; j++) {
      double[] position = new double[3];
      for (int axis = 0; axis < grid.dimensions(); axis++) {
        position[axis] =
            (coordinates[axis][grid.index(axis, j)] - grid.axis(axis).lower())
                / grid.axis(axis).length();
      }
      values[j] = function.applyAsDouble(position);
    }
    return values;
  }

  static double[] negativeLaplacian(Basis basis, double[] values) {
    double[] data = values.clone();
    basis.toCoefficients(data);
    for (int k = 0; k < data.length; k++) {
      data[k] *= basis.eigenvalue(k);
    }
    basis.toValues(data);
    return data;
  }

  public static double distance(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> Math.abs(a[j] - b[j])).max().orElseThrow();
  }

  public static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
  }
}

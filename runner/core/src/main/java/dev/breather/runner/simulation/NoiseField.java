package dev.breather.runner.simulation;

import dev.breather.api.Grid;
import dev.breather.runner.error.InputException;
import dev.breather.runner.problem.Lines;
import dev.breather.runner.problem.Noise;
import dev.breather.runner.text.Numbers;
import java.util.List;
import java.util.stream.IntStream;

/** The part of some random data that a mesh holds. Its modes are products of one for each axis. */
final class NoiseField {
  private final Noise noise;
  private final Mesh mesh;
  private final Grid grid;
  private final List<NoiseWaves> lines;

  NoiseField(Noise noise, Mesh mesh, Environment environment) {
    this.noise = noise;
    this.mesh = mesh;
    grid = mesh.grid();
    lines =
        IntStream.range(0, grid.dimensions())
            .mapToObj(axis -> NoiseWaves.of(mesh, axis, environment))
            .toList();
  }

  /** Adds it in place. The velocity is that of the equation's own clock, as in the norms. */
  void addTo(State state, double clockRate) {
    for (int field = 0; field < state.fields().size(); field++) {
      add(2 * field, 1, state.values(), field * grid.size());
      add(2 * field + 1, clockRate, state.rates(), field * grid.size());
    }
  }

  private void add(int field, double scale, double[] target, int start) {
    double[] data = coefficients(field);
    for (int axis = 0; axis < lines.size(); axis++) {
      new Lines(grid, axis, grid.axis(axis).points()).replace(data, lines.get(axis)::toValues);
    }
    for (int j = 0; j < data.length; j++) {
      // Norms square the values.
      if (!Double.isFinite(data[j] * data[j])) {
        throw new InputException(
            "initial.noise: regularity %s with amplitude %s overflows on %s points; take a higher regularity or a smaller amplitude"
                .formatted(
                    Numbers.brief(noise.regularity()),
                    Numbers.brief(field % 2 == 0 ? noise.amplitude() : noise.rateAmplitude()),
                    mesh.discretization().shape()));
      }
      target[start + j] += scale * data[j];
    }
  }

  private double[] coefficients(int field) {
    double[] data = new double[grid.size()];
    int[] mode = new int[lines.size()];
    double[] limits = IntStream.range(0, mode.length).mapToDouble(this::limit).toArray();
    for (int j = 0; j < data.length; j++) {
      double squared = 0;
      boolean held = true;
      for (int axis = 0; axis < mode.length; axis++) {
        mode[axis] = lines.get(axis).mode(grid.index(axis, j));
        double wavenumber = lines.get(axis).wavenumber(mode[axis]);
        squared += wavenumber * wavenumber;
        held &= wavenumber < limits[axis];
      }
      data[j] = held ? noise.coefficient(field, mode, squared) : 0;
    }
    return data;
  }

  /**
   * The wavenumber from which an axis holds no waves. One that is meant to equal it is left out.
   */
  private double limit(int axis) {
    return Noise.limit(mesh.discretization(), grid, axis) * (1 - 1e-12);
  }
}

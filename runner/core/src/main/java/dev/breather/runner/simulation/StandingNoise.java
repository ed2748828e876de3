package dev.breather.runner.simulation;

import dev.breather.api.Axis;
import dev.breather.api.Wall;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sums the standing waves between any two walls, point by point. Between two fixed or two free
 * walls, they are those of {@link NoiseLine}, with the same numbers.
 */
final class StandingNoise implements NoiseWaves {
  private final double[] distances;
  private final List<StandingWave> waves = new ArrayList<>();

  /** The waves' values, where a grid has many lines to use them. */
  private final List<double[]> kept = new ArrayList<>();

  StandingNoise(Mesh mesh, int index) {
    Axis axis = mesh.grid().axis(index);
    distances = Arrays.stream(mesh.basis().coordinates(index)).map(x -> x - axis.lower()).toArray();
    List<Wall> walls = mesh.discretization().walls(index);
    if (walls.equals(List.of(Wall.FIXED, Wall.FIXED))) {
      // The sines count from 1.
      waves.add(new StandingWave(0, 0, 0));
    }
    for (int zeros = 0; waves.size() < axis.points(); zeros++) {
      waves.add(StandingWave.of(walls.get(0), walls.get(1), axis.length(), zeros));
    }
    if (mesh.grid().size() >= 2L * axis.points()) {
      waves.forEach(wave -> kept.add(values(wave)));
    }
  }

  private double[] values(StandingWave wave) {
    return Arrays.stream(distances).map(wave::at).toArray();
  }

  @Override
  public int mode(int slot) {
    return slot;
  }

  @Override
  public double wavenumber(int mode) {
    return waves.get(mode).wavenumber();
  }

  @Override
  public void toValues(double[] line) {
    double[] coefficients = line.clone();
    Arrays.fill(line, 0);
    for (int mode = 0; mode < line.length; mode++) {
      if (coefficients[mode] != 0) {
        double[] wave = kept.isEmpty() ? values(waves.get(mode)) : kept.get(mode);
        for (int j = 0; j < line.length; j++) {
          line[j] += coefficients[mode] * wave[j];
        }
      }
    }
  }
}

package dev.breather.runner.simulation;

import dev.breather.api.Space;
import dev.breather.api.Wall;
import java.util.List;

/** The waves along one axis to which random data gives a share. Each has the mean square 1. */
interface NoiseWaves {
  /** The number of the mode that a line has in this place. */
  int mode(int slot);

  double wavenumber(int mode);

  /** Replaces the coefficients of the modes by the values of their sum. */
  void toValues(double[] line);

  static NoiseWaves of(Mesh mesh, int axis, Environment environment) {
    Space space = mesh.discretization().space(axis).provider();
    List<Wall> walls = space.walls();
    boolean plain =
        walls.equals(List.of(Wall.FIXED, Wall.FIXED))
            || walls.equals(List.of(Wall.FREE, Wall.FREE));
    return walls.isEmpty() || (plain && space.pointsPerWavelength() == 2)
        ? new NoiseLine(mesh, axis, environment)
        : new StandingNoise(mesh, axis);
  }
}

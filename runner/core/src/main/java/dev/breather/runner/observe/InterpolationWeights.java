package dev.breather.runner.observe;

import dev.breather.api.Axis;
import dev.breather.api.Calculus;
import dev.breather.api.Wall;
import dev.breather.runner.simulation.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * {@link Calculus#weightsAt} for one axis, into a given array. A search asks for many, so on the
 * even grids of sines and cosines they come from the closed form sin(πd)·cot(πd/n)/n, for a point d
 * cells away on a ring of n. Walls make a ring of the axis and its mirror image.
 */
final class InterpolationWeights {
  private final Calculus calculus;
  private final int axis;
  private final int points;
  private final int ring;
  private final double first;
  private final double spacing;
  private final double mirror;
  private final double[] sines;
  private final double[] cosines;
  private final boolean hasClosedForm;

  InterpolationWeights(Mesh mesh, int axis, Calculus calculus) {
    this.calculus = calculus;
    this.axis = axis;
    Axis side = mesh.grid().axis(axis);
    List<Wall> walls = mesh.discretization().walls(axis);
    points = side.points();
    spacing = side.spacing();
    ring = walls.isEmpty() ? points : 2 * points;
    first = side.lower() + (walls.isEmpty() ? 0 : spacing / 2);
    mirror = walls.contains(Wall.FIXED) ? -1 : 1;
    sines = new double[ring];
    cosines = new double[ring];
    for (int m = 0; m < ring; m++) {
      double angle = Math.PI * Math.min(m, ring - m) / ring;
      sines[m] = StrictMath.sin(angle);
      cosines[m] = (2 * m > ring ? -1 : 1) * StrictMath.cos(angle);
    }
    double trial = side.lower() + side.length() / Math.E;
    hasClosedForm = agrees(trial, 0) && agrees(trial, 1);
  }

  /** The space has the last word, whatever its name. */
  private boolean agrees(double position, int order) {
    double[] own = new double[points];
    closedForm(position, order, own);
    double[] theirs = calculus.weightsAt(axis, position, order);
    double allowed = (1e-12 + 1e-14 * points) / (order == 0 ? 1 : spacing);
    return IntStream.range(0, points).allMatch(j -> Math.abs(own[j] - theirs[j]) <= allowed);
  }

  boolean hasClosedForm() {
    return hasClosedForm;
  }

  double[] weights(double position, int order, double[] out) {
    if (hasClosedForm) {
      closedForm(position, order, out);
    } else {
      System.arraycopy(calculus.weightsAt(axis, position, order), 0, out, 0, points);
    }
    return out;
  }

  private void closedForm(double position, int order, double[] out) {
    double cells = (position - first) / spacing;
    long nearest = Math.round(cells);
    double angle = Math.PI * (cells - (double) nearest);
    double sine = StrictMath.sin(angle) / ring;
    double cosine = StrictMath.cos(angle) / ring;
    double shiftSine = StrictMath.sin(angle / ring);
    double shiftCosine = StrictMath.cos(angle / ring);
    boolean even = ring % 2 == 0;
    Arrays.fill(out, 0);
    int node = Math.floorMod(nearest, ring);
    double sum = 0;
    for (int m = 1; m < ring; m++) {
      double cosecant = 1 / (sines[m] * shiftCosine + cosines[m] * shiftSine);
      double cotangent = (cosines[m] * shiftCosine - sines[m] * shiftSine) * cosecant;
      // On an odd ring, the cosecant takes the cotangent's place.
      double kernel = even ? cotangent : cosecant;
      double weight =
          order == 0
              ? sine * kernel
              : Math.PI
                  / spacing
                  * (cosine * kernel - sine / ring * cosecant * (even ? cosecant : cotangent));
      weight = m % 2 == 0 ? weight : -weight;
      sum += weight;
      add(weight, node >= m ? node - m : node - m + ring, out);
    }
    // The nearest point's own formula is 0/0, but a constant must come out right.
    add((order == 0 ? 1 : 0) - sum, node, out);
  }

  private void add(double weight, int node, double[] out) {
    if (node < points) {
      out[node] += weight;
    } else {
      out[ring - 1 - node] += mirror * weight;
    }
  }
}

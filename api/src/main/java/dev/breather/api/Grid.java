package dev.breather.api;

import java.util.List;

/**
 * A box with a count of points on each axis, which a {@link Basis} places. Values on it are stored
 * flat, with the last axis varying fastest.
 *
 * @param axes x, then y and z where there are any
 */
public record Grid(List<Axis> axes) {
  /** Rejects anything but one to three axes. */
  public Grid {
    axes = List.copyOf(axes);
    if (axes.isEmpty() || axes.size() > 3) {
      throw new IllegalArgumentException("a grid has one to three axes, not " + axes.size());
    }
  }

  /** The grid with these axes. */
  public static Grid of(Axis... axes) {
    return new Grid(List.of(axes));
  }

  /** The number of axes. */
  public int dimensions() {
    return axes.size();
  }

  /** The axis with this number, from 0. */
  public Axis axis(int axis) {
    return axes.get(axis);
  }

  /** The number of points in all. */
  public int size() {
    return Math.multiplyExact(axis(0).points(), stride(0));
  }

  /** The distance in a flat array between neighbours along an axis. */
  public int stride(int axis) {
    int stride = 1;
    for (int later = axis + 1; later < axes.size(); later++) {
      stride = Math.multiplyExact(stride, axis(later).points());
    }
    return stride;
  }

  /** The position along an axis of the point with this flat index. */
  public int index(int axis, int point) {
    return point / stride(axis) % axis(axis).points();
  }

  /** The length, area or volume of the box. */
  public double volume() {
    double volume = 1;
    for (Axis axis : axes) {
      volume *= axis.length();
    }
    return volume;
  }
}

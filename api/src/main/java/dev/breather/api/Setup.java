package dev.breather.api;

/** What an equation is told about a run. Breather implements it. */
public interface Setup {
  /** The value of one of the equation's own {@link Equation#parameters() parameters}. */
  double parameter(String name);

  /** The grid on which the force is evaluated. */
  Grid grid();

  /** The coordinate along an axis of the grid point with this flat index. */
  double coordinate(int axis, int point);
}

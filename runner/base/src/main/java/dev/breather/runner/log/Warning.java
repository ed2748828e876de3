package dev.breather.runner.log;

/** Something that makes a result doubtful. The text names the cause and the remedy. */
public record Warning(Kind kind, String text) {
  /** What a warning is about. */
  public enum Kind {
    /** The initial data breaks the boundary conditions. */
    BOUNDARY,
    /** The grid is too coarse. */
    GRID,
    /** A more accurate run has no result, or the solution is chaotic. */
    UNVERIFIED,
    /** The step is too large. */
    STEP,
    /** The equation's force or potential is at fault. */
    EQUATION,
    /** The splitting moves a field that should rest. */
    SPLITTING,
    /** The reference is not the problem's solution. */
    REFERENCE,
    /** A user's own file stands where a result would go. */
    FILE,
    /** A cell of a study has no result. */
    CELL
  }
}

package dev.breather.runner.config;

import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.problem.Sweep;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the swept parameters that give a method its options, by what they change in the cells. */
final class SweepRoles {
  private SweepRoles() {}

  /** The cells are all combinations, with the last sweep varying fastest. */
  static List<Sweep> assign(List<Sweep> sweeps, List<Cell> cells) {
    List<Sweep> assigned = new ArrayList<>();
    int stride = cells.size();
    for (Sweep sweep : sweeps) {
      stride /= sweep.values().size();
      assigned.add(
          sweep.key().startsWith(Keys.PARAMETERS)
              ? sweep.with(role(cells, assigned.size(), stride))
              : sweep);
    }
    return List.copyOf(assigned);
  }

  private static Sweep.Role role(List<Cell> cells, int sweep, int stride) {
    boolean option = false;
    boolean more = false;
    for (int i = 0; i < cells.size(); i++) {
      Cell cell = cells.get(i);
      if (cell.position().get(sweep) > 0) {
        Cell before = cells.get(i - stride);
        option |= !options(cell).equals(options(before));
        more |=
            !cell.job().with(before.job().integrator()).equals(before.job())
                || !cell.tolerance().equals(before.tolerance())
                || !cell.measure().equals(before.measure())
                || !cell.reference().equals(before.reference());
      }
    }
    if (!option) {
      return Sweep.Role.PLAIN;
    }
    return more ? Sweep.Role.OPTION_AND_MORE : Sweep.Role.OPTION;
  }

  /** Of the cell's method, and of its reference's. */
  private static List<Object> options(Cell cell) {
    return List.of(
        cell.job().integrator().options(),
        cell.reference() instanceof ReferenceChoice.Computed computed
            ? computed.integrator().map(Loaded::options)
            : Optional.empty());
  }
}

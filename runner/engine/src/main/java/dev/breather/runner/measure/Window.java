package dev.breather.runner.measure;

import java.util.List;

/**
 * The times that a term reads.
 *
 * @param opensAtEvent whether its start was itself found in the run, so that a condition may turn
 *     just there
 * @param closesAtEvent the same for its end
 */
record Window(double from, double to, boolean opensAtEvent, boolean closesAtEvent) {
  boolean overlaps(Block block) {
    return block.from < to && block.to > from;
  }

  double length() {
    return to - from;
  }

  List<Arc> arcs(Signal signal, Block block) {
    return overlaps(block)
        ? signal.arcs(block, Math.max(from, block.from), Math.min(to, block.to))
        : List.of();
  }
}

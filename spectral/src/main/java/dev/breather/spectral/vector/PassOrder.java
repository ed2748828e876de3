package dev.breather.spectral.vector;

import dev.breather.api.Grid;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order of the passes of the vector transform.
 *
 * <p>The flat array is halved again and again, through one axis after another, so one tree of
 * butterflies serves every dimension. A real block splits into a real and a complex one, or at the
 * end of an axis into two real ones: the mean and the Nyquist mode.
 *
 * <p>The top levels of a large tree are run strip by strip, and the subtrees below them one by one.
 * Both fit the cache, and both are independent tasks. Their sizes depend on the grid alone.
 */
final class PassOrder {
  private static final int FIRST_LEVEL_CACHE = 4096;
  private static final int SMALLEST_DIVIDED = 1 << 15;
  private static final int LARGEST_SUBTREE = 1 << 15;
  private static final int FEWEST_SUBTREES = 16;
  private static final int MOST_SUBTREES = 64;
  private static final int STRIP = 2048;

  /** The passes of the first strip; the others are the same, moved along. */
  final Pass[] top;

  final Pass[][] subtrees;

  /** A strip is {@code stripWidth} values out of every {@code stripPeriod}. */
  final int stripWidth;

  final int stripPeriod;

  private final Grid grid;
  private final int leafSize;
  private final int subtreeSize;

  PassOrder(Grid grid, int lanes) {
    this.grid = grid;
    leafSize = 2 * lanes;
    int size = grid.size();
    subtreeSize =
        size < SMALLEST_DIVIDED
            ? size
            : size / Math.max(FEWEST_SUBTREES, Math.min(MOST_SUBTREES, size / LARGEST_SUBTREE));
    stripPeriod = subtreeSize == size ? size : subtreeSize / 2;
    stripWidth = subtreeSize == size ? size : Math.min(STRIP, stripPeriod);
    List<Pass> topPasses = new ArrayList<>();
    List<Pass[]> below = new ArrayList<>();
    divide(new Block(0, size, true, 0), topPasses, below);
    top = topPasses.toArray(Pass[]::new);
    subtrees = below.toArray(Pass[][]::new);
  }

  private record Block(int start, int size, boolean real, int node) {}

  private void divide(Block block, List<Pass> topPasses, List<Pass[]> below) {
    if (block.size == subtreeSize) {
      List<Pass> passes = new ArrayList<>();
      descend(block, passes);
      mergeLeaves(passes);
      below.add(passes.toArray(Pass[]::new));
      return;
    }
    Pass whole = pass(block, 1, subtreeSize);
    for (int shift = 0; shift < whole.stride(); shift += stripPeriod) {
      topPasses.add(
          new Pass(
              whole.kernel(),
              block.start + shift,
              whole.stride(),
              stripWidth,
              1,
              whole.node(),
              whole.mask()));
    }
    children(block, whole).forEach(child -> divide(child, topPasses, below));
  }

  /** Depth first until a block fits the first-level cache, and then level by level. */
  private void descend(Block block, List<Pass> passes) {
    if (block.real
        && block.size == 4 * leafSize
        && grid.axis(grid.dimensions() - 1).points() >= block.size) {
      passes.add(new Pass(Pass.Kernel.REAL_8, block.start, 0, 0, 1, 0, 0));
      passes.add(leaves(new Block(block.start, leafSize, true, 0), 1));
      passes.add(leaves(new Block(block.start + leafSize, leafSize, false, 2), 1));
      passes.add(leaves(new Block(block.start + 2 * leafSize, leafSize, false, 4), 2));
      return;
    }
    if (block.size > leafSize && (block.real || block.size > FIRST_LEVEL_CACHE)) {
      Pass pass = pass(block, 1, leafSize);
      passes.add(pass);
      children(block, pass).forEach(child -> descend(child, passes));
      return;
    }
    Block first = block;
    while (first.size > leafSize) {
      Pass pass = pass(first, block.size / first.size, leafSize);
      passes.add(pass);
      first = children(first, pass).get(0);
    }
    if (first.real) {
      passes.add(pass(first, 1, leafSize));
    }
    passes.add(leaves(first, block.size / leafSize));
  }

  private Pass leaves(Block first, int count) {
    boolean byPosition = grid.dimensions() == 1;
    return new Pass(
        first.real ? Pass.Kernel.REAL_LEAF : Pass.Kernel.COMPLEX_LEAF,
        first.start,
        0,
        0,
        count,
        byPosition ? first.start / leafSize : first.node,
        byPosition ? -1 : mask(leafSize));
  }

  /** Short runs of leaves that follow on from each other are done in one call. */
  private void mergeLeaves(List<Pass> passes) {
    int earlier = -1;
    for (int i = 0; i < passes.size(); i++) {
      Pass next = passes.get(i);
      if (next.kernel() == Pass.Kernel.COMPLEX_LEAF) {
        Pass run = earlier < 0 ? next : passes.get(earlier);
        if (run.start() + run.blocks() * leafSize == next.start()
            && run.node() + run.blocks() == next.node()
            && (run.blocks() + next.blocks()) * leafSize <= FIRST_LEVEL_CACHE) {
          passes.set(
              i,
              new Pass(
                  run.kernel(),
                  run.start(),
                  0,
                  0,
                  run.blocks() + next.blocks(),
                  run.node(),
                  run.mask()));
          passes.remove(earlier);
          i--;
        }
        earlier = i;
      }
    }
  }

  /** The butterflies that split blocks like this one, but not below a size. */
  private Pass pass(Block block, int count, int smallest) {
    if (block.real) {
      return new Pass(Pass.Kernel.REAL, block.start, block.size / 2, block.size / 2, 1, 0, 0);
    }
    boolean twoLevels =
        block.size >= 4 * smallest && axisOf(block.size / 2) == axisOf(block.size / 4);
    int stride = block.size / (twoLevels ? 8 : 4);
    return new Pass(
        twoLevels ? Pass.Kernel.COMPLEX_4 : Pass.Kernel.COMPLEX_2,
        block.start,
        stride,
        stride,
        count,
        block.node,
        mask(block.size));
  }

  private List<Block> children(Block block, Pass pass) {
    if (block.real) {
      int half = block.size / 2;
      // Modulo zⁿ + 1, real halves are the two parts of one complex block modulo zⁿᐟ² − i: node 2.
      return List.of(
          new Block(block.start, half, true, 0),
          new Block(
              block.start + half, half, grid.stride(axisOf(block.size)) == half, 2 & mask(half)));
    }
    int count = pass.kernel() == Pass.Kernel.COMPLEX_4 ? 4 : 2;
    int size = block.size / count;
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                new Block(
                    block.start + i * size, size, false, (count * block.node + i) & mask(size)))
        .toList();
  }

  /** The axis along which a run of this many values is split next. */
  private int axisOf(int values) {
    int axis = 0;
    while (grid.stride(axis) >= values) {
      axis++;
    }
    return axis;
  }

  /** One less than the number of nodes that a complex block of this size can be. */
  private int mask(int size) {
    int axis = axisOf(size / 2);
    return grid.axis(axis).points() * grid.stride(axis) / (size / 2) - 1;
  }
}

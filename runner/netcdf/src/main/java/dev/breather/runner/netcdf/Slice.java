package dev.breather.runner.netcdf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;

/** Unpacks a box of a variable into an array, with its dimensions in any order and direction. */
public final class Slice {
  /** The indices to take along one dimension, and how far apart they go in the array. */
  public record Range(int first, int count, int stride) {}

  /** A missing value: its place in the array, and why it is missing. */
  public record Gap(int place, String reason) {}

  private static final String UNWRITTEN = "it was never written";

  private final NetcdfVariable variable;
  private final List<Range> ranges;
  private final Packing packing;
  private final List<Integer> block;
  private final double[] target;
  private final int[] corner;

  private Slice(NetcdfVariable variable, List<Range> ranges, double[] target) throws IOException {
    this.variable = variable;
    this.ranges = ranges;
    this.target = target;
    packing = new Packing(variable);
    block = variable.blocks().shape();
    corner = new int[ranges.size()];
  }

  /**
   * Puts the first number of the box at {@code origin}. Stops at the first missing value, and
   * returns it.
   */
  public static Optional<Gap> read(
      NetcdfVariable variable, List<Range> ranges, double[] target, int origin) throws IOException {
    for (int d = 0; d < ranges.size(); d++) {
      // In NetCDF-4 a variable ends with the last record that was written to it.
      if (ranges.get(d).first + ranges.get(d).count > variable.shape().get(d)) {
        return Optional.of(new Gap(origin, UNWRITTEN));
      }
    }
    return new Slice(variable, ranges, target).readBlocks(0, origin);
  }

  /** Reads the blocks that share the corner's first d indices. */
  private Optional<Gap> readBlocks(int d, int place) throws IOException {
    if (d == corner.length) {
      Optional<ByteBuffer> numbers = variable.blocks().at(corner);
      return numbers.isPresent()
          ? copy(numbers.get(), 0, 0, place)
          : Optional.of(new Gap(place, UNWRITTEN));
    }
    Range range = ranges.get(d);
    int size = block.get(d);
    long start = (long) range.first - range.first % size;
    for (long at = start; at < range.first + range.count; at += size) {
      corner[d] = (int) at;
      Optional<Gap> gap =
          readBlocks(d + 1, place + Math.max(0, corner[d] - range.first) * range.stride);
      if (gap.isPresent()) {
        return gap;
      }
    }
    return Optional.empty();
  }

  /** Copies what a block and the box share, from dimension d on. */
  private Optional<Gap> copy(ByteBuffer numbers, int d, int index, int place) {
    if (d == corner.length) {
      double read = variable.type().get(numbers, index);
      target[place] = packing.unpack(read);
      return Double.isNaN(target[place])
          ? Optional.of(new Gap(place, packing.reason(read)))
          : Optional.empty();
    }
    Range range = ranges.get(d);
    int size = block.get(d);
    int from = Math.max(0, range.first - corner[d]);
    int to = Math.min(size, range.first + range.count - corner[d]);
    for (int i = from; i < to; i++) {
      Optional<Gap> gap = copy(numbers, d + 1, index * size + i, place + (i - from) * range.stride);
      if (gap.isPresent()) {
        return gap;
      }
    }
    return Optional.empty();
  }
}

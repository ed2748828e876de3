package dev.breather.runner.netcdf;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Cuts a variable whose numbers lie one after another into blocks that take one read each. */
public final class ContiguousBlocks implements NetcdfVariable.Blocks {
  private static final int NUMBERS = 1 << 16;

  private final FileChannel channel;
  private final long begin;
  private final List<Integer> whole;
  private final NumberType type;
  private final ByteOrder order;
  private final List<Integer> shape;
  private final long[] strides;

  /** The first dimension advances by {@code recordBytes}, unless that is 0. */
  public ContiguousBlocks(
      FileChannel channel,
      long begin,
      long recordBytes,
      List<Integer> whole,
      NumberType type,
      ByteOrder order) {
    this.channel = channel;
    this.begin = begin;
    this.whole = whole;
    this.type = type;
    this.order = order;
    shape = new ArrayList<>(Collections.nCopies(whole.size(), 1));
    strides = new long[whole.size()];
    long numbers = 1;
    for (int d = whole.size() - 1; d >= 0; d--) {
      if (d == 0 && recordBytes > 0) {
        strides[d] = recordBytes;
      } else {
        strides[d] = numbers * type.bytes();
        shape.set(d, (int) Math.max(1, Math.min(whole.get(d), NUMBERS / Math.max(1, numbers))));
        numbers *= whole.get(d);
      }
    }
  }

  @Override
  public List<Integer> shape() {
    return shape;
  }

  @Override
  public Optional<ByteBuffer> at(int[] corner) throws IOException {
    long position = begin;
    int bytes = type.bytes();
    for (int d = 0; d < corner.length; d++) {
      position += corner[d] * strides[d];
      bytes *= Math.min(shape.get(d), whole.get(d) - corner[d]);
    }
    ByteBuffer block = ByteBuffer.allocate(bytes).order(order);
    readFully(channel, block, position);
    return Optional.of(block);
  }

  static void readFully(FileChannel channel, ByteBuffer buffer, long position) throws IOException {
    while (buffer.hasRemaining()) {
      if (position < 0
          || position > channel.size()
          || channel.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException("it is cut short");
      }
    }
  }
}

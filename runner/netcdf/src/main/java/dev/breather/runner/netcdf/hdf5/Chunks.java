package dev.breather.runner.netcdf.hdf5;

import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.netcdf.NumberType;
import io.jhdf.ObjectHeader;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.btree.BTreeV1;
import io.jhdf.dataset.chunked.Chunk;
import io.jhdf.dataset.chunked.DatasetInfo;
import io.jhdf.dataset.chunked.indexing.BTreeIndex;
import io.jhdf.dataset.chunked.indexing.SingleChunkIndex;
import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.FilterPipelineMessage;
import io.jhdf.storage.HdfBackingStorage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The chunks of a dataset. Of jhdf's indexes it uses those that store each chunk's place. */
final class Chunks implements NetcdfVariable.Blocks {
  private static final long UNDEFINED = -1;

  /** The layout's message lies this near the start of a dataset's header. */
  private static final int HEADER_BYTES = 4096;

  private final HdfBackingStorage file;
  private final ChunkedDataset dataset;
  private final ByteOrder order;
  private final int[] sides;
  private final int bytes;
  private final ObjectHeader header;
  private final Filters filters;
  private @Nullable Function<int[], Optional<ArrayIndex.Entry>> index;

  Chunks(HdfBackingStorage file, ChunkedDataset dataset, NumberType type, ByteOrder order) {
    this.file = file;
    this.dataset = dataset;
    this.order = order;
    sides = dataset.getChunkDimensions();
    bytes = Arrays.stream(sides).reduce(type.bytes(), Math::multiplyExact);
    if (sides.length != dataset.getDimensions().length
        || Arrays.stream(sides).anyMatch(side -> side <= 0)) {
      throw new HdfException("its chunks have no proper shape");
    }
    header = ObjectHeader.readObjectHeader(file, dataset.getAddress());
    filters =
        new Filters(
            header.hasMessageOfType(FilterPipelineMessage.class)
                ? header.getMessageOfType(FilterPipelineMessage.class).getFilters()
                : List.of());
  }

  @Override
  public List<Integer> shape() {
    return Arrays.stream(sides).boxed().toList();
  }

  @Override
  public Optional<ByteBuffer> at(int[] corner) throws IOException {
    return Hdf5File.guard(
        () -> {
          if (index == null) {
            index = index();
          }
          return index.apply(corner).map(this::read);
        });
  }

  private ByteBuffer read(ArrayIndex.Entry entry) {
    if (entry.address() < 0
        || entry.address() + entry.bytes() > file.size() - file.getUserBlockSize()) {
      throw new HdfException("a chunk lies beyond its end");
    }
    byte[] stored = new byte[entry.bytes()];
    file.readBufferFromAddress(entry.address(), stored.length).get(stored);
    return ByteBuffer.wrap(filters.undo(stored, entry.skipped(), bytes)).order(order);
  }

  private Function<int[], Optional<ArrayIndex.Entry>> index() {
    if (header.hasMessageOfType(ChunkedDataLayoutMessage.class)) {
      long tree = header.getMessageOfType(ChunkedDataLayoutMessage.class).getBTreeAddress();
      return listed(
          tree == UNDEFINED
              ? List.of()
              : BTreeV1.createDataBTree(file, tree, sides.length).getChunks());
    }
    ChunkedDataLayoutMessageV4 layout = header.getMessageOfType(ChunkedDataLayoutMessageV4.class);
    long address = layout.getAddress();
    requireFilteredEdges();
    DatasetInfo info =
        new DatasetInfo(
            bytes, Arrays.stream(dataset.getDimensions()).asLongStream().toArray(), sides);
    return address == UNDEFINED
        ? listed(List.of())
        : switch (layout.getIndexingType()) {
          case ChunkedDataLayoutMessageV4.SINGLE_CHUNK_INDEX ->
              listed(new SingleChunkIndex(layout, info).getAllChunks());
          case ChunkedDataLayoutMessageV4.B_TREE_V2_INDEX ->
              listed(new BTreeIndex(file, address, info).getAllChunks());
          case ChunkedDataLayoutMessageV4.IMPLICIT_INDEX ->
              corner ->
                  Optional.of(new ArrayIndex.Entry(address + number(corner) * bytes, bytes, 0));
          default -> {
            ArrayIndex array =
                new ArrayIndex(
                    file,
                    address,
                    layout.getIndexingType() == ChunkedDataLayoutMessageV4.EXTENSIBLE_ARRAY_INDEX,
                    bytes);
            yield corner -> array.find(number(corner));
          }
        };
  }

  /**
   * jhdf drops the flag by which chunks at the edge skip all filters. It follows the layout's
   * version 4 and class 2.
   */
  private void requireFilteredEdges() {
    ByteBuffer start =
        file.readBufferFromAddress(
            dataset.getAddress(),
            (int)
                Math.min(
                    HEADER_BYTES, file.size() - file.getUserBlockSize() - dataset.getAddress()));
    for (int i = 0; i + 5 < start.limit(); i++) {
      if (start.get(i) == 4
          && start.get(i + 1) == 2
          && start.get(i + 3) == sides.length + 1
          && start.get(i + 5) == (byte) sides[0]) {
        if ((start.get(i + 2) & 1) == 1 && !filters.pipeline().isEmpty()) {
          throw new UnsupportedHdfException("unfiltered chunks at the edge of a filtered dataset");
        }
        return;
      }
    }
  }

  private static Function<int[], Optional<ArrayIndex.Entry>> listed(Collection<Chunk> chunks) {
    Map<String, ArrayIndex.Entry> byCorner = new HashMap<>();
    chunks.forEach(
        chunk ->
            byCorner.put(
                Arrays.toString(chunk.getChunkOffset()),
                new ArrayIndex.Entry(
                    chunk.getAddress(),
                    chunk.getSize(),
                    chunk.getFilterMask().stream().map(bit -> 1 << bit).sum())));
    return corner -> Optional.ofNullable(byCorner.get(Arrays.toString(corner)));
  }

  /**
   * Chunks are counted through the largest shape that the dataset may take, with an unlimited axis
   * as the slowest.
   */
  private long number(int[] corner) {
    long[] largest = dataset.getMaxSize();
    long number = 0;
    for (int d = 0; d < sides.length; d++) {
      number += largest[d] == UNDEFINED ? corner[d] / sides[d] : 0;
    }
    for (int d = 0; d < sides.length; d++) {
      if (largest[d] != UNDEFINED) {
        number = number * ((largest[d] + sides[d] - 1) / sides[d]) + corner[d] / sides[d];
      }
    }
    return number;
  }
}

package dev.breather.runner.netcdf.hdf5;

import dev.breather.runner.netcdf.NetcdfVariable;
import dev.breather.runner.netcdf.NumberType;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FilterManager;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The chunks of a dataset. jhdf's own slices give zeros for those that were never written. */
record Chunks(ChunkedDataset dataset, NumberType type, ByteOrder order)
    implements NetcdfVariable.Blocks {
  static {
    FilterManager.addFilter(new Fletcher32());
  }

  @Override
  public List<Integer> shape() {
    return Arrays.stream(dataset.getChunkDimensions()).boxed().toList();
  }

  @Override
  public Optional<ByteBuffer> at(int[] corner) throws IOException {
    return Hdf5File.guard(() -> dataset.isEmpty() ? Optional.empty() : decode(corner));
  }

  private Optional<ByteBuffer> decode(int[] corner) {
    byte[] bytes;
    try {
      bytes = dataset.getDecompressedChunk(corner);
    } catch (HdfException e) {
      if (String.valueOf(e.getMessage()).startsWith("No chunk")) {
        return Optional.empty();
      }
      throw e;
    }
    if (bytes.length != shape().stream().reduce(type.bytes(), Math::multiplyExact)) {
      throw new HdfException("a chunk has the wrong size");
    }
    return Optional.of(ByteBuffer.wrap(bytes).order(order));
  }
}

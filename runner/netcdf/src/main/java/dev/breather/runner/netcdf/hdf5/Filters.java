package dev.breather.runner.netcdf.hdf5;

import io.jhdf.exceptions.HdfException;
import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.filter.ByteShuffleFilter;
import io.jhdf.filter.Lz4Filter;
import io.jhdf.filter.LzfFilter;
import io.jhdf.object.message.FilterPipelineMessage.FilterInfo;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.zip.InflaterInputStream;

/**
 * Undoes the filters of a chunk. jhdf's own pipeline also undoes those that were skipped for it,
 * and its bitshuffle misreads a last, short block.
 */
record Filters(List<FilterInfo> pipeline) {
  private static final int DEFLATE = 1;
  private static final int SHUFFLE = 2;
  private static final int FLETCHER = 3;
  private static final int LZF = 32000;
  private static final int LZ4 = 32004;

  private static final Map<Integer, String> OTHERS =
      Map.of(
          4,
          "szip",
          5,
          "nbit",
          6,
          "scaleoffset",
          307,
          "bzip2",
          32001,
          "blosc",
          32008,
          "bitshuffle",
          32013,
          "zfp",
          32015,
          "zstd");

  /** What the filters before another may have added to a chunk. */
  private static final int SLACK = 1024;

  /** Filter i was skipped if bit i of {@code skipped} is set. */
  byte[] undo(byte[] stored, int skipped, int chunkBytes) {
    byte[] bytes = stored;
    for (int i = pipeline.size() - 1; i >= 0; i--) {
      if ((skipped >> i & 1) == 0) {
        bytes = undo(pipeline.get(i), bytes, chunkBytes);
      }
    }
    if (bytes.length != chunkBytes) {
      throw new HdfException("a chunk has the wrong size");
    }
    return bytes;
  }

  private static byte[] undo(FilterInfo filter, byte[] bytes, int chunkBytes) {
    int[] settings = filter.getData();
    return switch (filter.getId()) {
      case DEFLATE -> inflate(bytes, chunkBytes);
      case SHUFFLE -> new ByteShuffleFilter().decode(bytes, settings);
      case FLETCHER -> new Fletcher32().decode(bytes, settings);
      case LZF -> new LzfFilter().decode(bytes, settings);
      case LZ4 -> new Lz4Filter().decode(bytes, settings);

      default ->
          throw unknown(
              OTHERS.getOrDefault(filter.getId(), filter.getName() + " (" + filter.getId() + ")"));
    };
  }

  private static UnsupportedHdfException unknown(String name) {
    return new UnsupportedHdfException("the filter " + name);
  }

  private static byte[] inflate(byte[] bytes, int chunkBytes) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
      return in.readNBytes(Math.addExact(chunkBytes, SLACK));
    } catch (IOException e) {
      throw new HdfException("a compressed chunk is broken", e);
    }
  }
}

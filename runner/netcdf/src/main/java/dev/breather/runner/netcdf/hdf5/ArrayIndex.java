package dev.breather.runner.netcdf.hdf5;

import io.jhdf.checksum.ChecksumUtils;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfBackingStorage;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Finds a chunk by its number in HDF5's fixed and extensible arrays (appendix C of the format's
 * specification). jhdf numbers them by the present shape and not the largest one, and loses count
 * at a chunk that was never written.
 */
final class ArrayIndex {
  private static final int SIGNATURE_AND_VERSION = 6;
  private static final int CHECKSUM = 4;

  /** Where a chunk lies, and the filters that were skipped for it. */
  record Entry(long address, int bytes, int skipped) {}

  private final HdfBackingStorage file;
  private final int pointer;
  private final int prefix;
  private final int chunkBytes;
  private final ByteBuffer header;
  private final int entryBytes;
  private final boolean extensible;
  private final Map<Long, ByteBuffer> blocks = new HashMap<>();

  ArrayIndex(HdfBackingStorage file, long address, boolean extensible, int chunkBytes) {
    this.file = file;
    this.extensible = extensible;
    this.chunkBytes = chunkBytes;
    pointer = file.getSizeOfOffsets();
    prefix = SIGNATURE_AND_VERSION + pointer;
    header =
        block(
            address,
            (extensible ? 12 + 6L * file.getSizeOfLengths() : 8L + file.getSizeOfLengths())
                + pointer);
    entryBytes = field(6);
  }

  private int field(int position) {
    return Byte.toUnsignedInt(header.get(position));
  }

  /** So many bytes, once the checksum after them has been found right. */
  private ByteBuffer block(long address, long length) {
    if (address < 0 || length > file.size()) {
      throw new HdfException("the index of the chunks points outside the file");
    }
    return blocks.computeIfAbsent(
        address,
        at -> {
          ByteBuffer bytes = file.readBufferFromAddress(at, Math.toIntExact(length + CHECKSUM));
          ChecksumUtils.validateChecksum(bytes);
          return bytes;
        });
  }

  private static long number(ByteBuffer bytes, long position, int length) {
    long number = 0;
    for (int i = length - 1; i >= 0; i--) {
      number = number << 8 | Byte.toUnsignedLong(bytes.get(Math.toIntExact(position + i)));
    }
    return number;
  }

  private OptionalLong address(ByteBuffer bytes, long position) {
    long address = number(bytes, position, pointer);
    return address == -1L >>> (64 - 8 * pointer) ? OptionalLong.empty() : OptionalLong.of(address);
  }

  private Optional<Entry> entry(ByteBuffer bytes, long position) {
    int sizeBytes = entryBytes - pointer - Integer.BYTES;
    return address(bytes, position).stream()
        .mapToObj(
            at ->
                sizeBytes < 0
                    ? new Entry(at, chunkBytes, 0)
                    : new Entry(
                        at,
                        Math.toIntExact(number(bytes, position + pointer, sizeBytes)),
                        (int) number(bytes, position + pointer + sizeBytes, Integer.BYTES)))
        .findFirst();
  }

  private static boolean isSet(ByteBuffer bytes, long start, long bit) {
    return (number(bytes, start + bit / 8, 1) & (0x80 >> (bit % 8))) != 0;
  }

  /** Empty if the chunk was never written. */
  Optional<Entry> find(long index) {
    OptionalLong first = address(header, header.limit() - CHECKSUM - pointer);
    return first.isEmpty()
        ? Optional.empty()
        : extensible ? inExtensible(first.getAsLong(), index) : inFixed(first.getAsLong(), index);
  }

  private Optional<Entry> inFixed(long address, long index) {
    long count = number(header, 8, file.getSizeOfLengths());
    long page = 1L << field(7);
    if (count <= page) {
      return entry(block(address, prefix + count * entryBytes), prefix + index * entryBytes);
    }
    long start = prefix + ((count + page - 1) / page + 7) / 8;
    return isSet(block(address, start), prefix, index / page)
        ? inPage(address + start, index, page, count)
        : Optional.empty();
  }

  /** The pages follow the checksum at {@code end}, and each has its own. */
  private Optional<Entry> inPage(long end, long index, long page, long count) {
    long number = index / page;
    return entry(
        block(
            end + CHECKSUM + number * (page * entryBytes + CHECKSUM),
            Math.min(page, count - number * page) * entryBytes),
        index % page * entryBytes);
  }

  /**
   * After a few entries of its own, it has levels of data blocks. Their number and their size
   * double in turn.
   */
  private Optional<Entry> inExtensible(long address, long index) {
    int own = field(8);
    long smallest = field(9);
    int directLevels = 2 * Integer.numberOfTrailingZeros(field(10));
    long directBlocks = 2L * (field(10) - 1);
    int levels = 1 + field(7) - Long.numberOfTrailingZeros(smallest);
    long pointers = prefix + (long) own * entryBytes;
    ByteBuffer top = block(address, pointers + (directBlocks + levels - directLevels) * pointer);
    if (index < own) {
      return entry(top, prefix + index * entryBytes);
    }
    int level = 63 - Long.numberOfLeadingZeros((index - own) / smallest + 1);
    long size = smallest << ((level + 1) / 2);
    long within = index - own - smallest * ((1L << level) - 1);
    long start = prefix + (field(7) + 7L) / 8;
    long page = 1L << field(11);
    long pages = size > page ? size / page : 0;
    OptionalLong data;
    if (level < directLevels) {
      long before = IntStream.range(0, level).mapToLong(lower -> 1L << (lower / 2)).sum();
      data = address(top, pointers + (before + within / size) * pointer);
    } else {
      OptionalLong middle =
          address(top, pointers + (directBlocks + level - directLevels) * pointer);
      if (middle.isEmpty()) {
        return Optional.empty();
      }
      long count = 1L << (level / 2);
      long table = start + count * ((pages + 7) / 8);
      ByteBuffer secondary = block(middle.getAsLong(), table + count * pointer);
      data =
          pages > 0 && !isSet(secondary, start, within / page)
              ? OptionalLong.empty()
              : address(secondary, table + within / size * pointer);
    }
    return data.isEmpty()
        ? Optional.empty()
        : pages > 0
            ? inPage(data.getAsLong() + start, within % size, page, size)
            : entry(
                block(data.getAsLong(), start + size * entryBytes),
                start + within % size * entryBytes);
  }
}

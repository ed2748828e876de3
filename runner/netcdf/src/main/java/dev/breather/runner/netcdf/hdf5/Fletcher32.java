package dev.breather.runner.netcdf.hdf5;

import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.FletcherChecksumFilter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Checks the checksum that ends a chunk, and takes it off. jhdf does neither, and would unshuffle
 * those four bytes as if they were data.
 */
final class Fletcher32 extends FletcherChecksumFilter {
  private static final int MODULUS = 65535;

  @Override
  public byte[] decode(byte[] chunk, int[] settings) {
    int length = chunk.length - Integer.BYTES;
    int sum = 0;
    int sumOfSums = 0;
    for (int i = 0; i < length; i += 2) {
      int word = (chunk[i] & 0xff) << 8 | (i + 1 < length ? chunk[i + 1] & 0xff : 0);
      sum = (sum + word) % MODULUS;
      sumOfSums = (sumOfSums + sum) % MODULUS;
    }
    int stored = ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).getInt(length);
    if ((stored & 0xffff) % MODULUS != sum || (stored >>> 16) % MODULUS != sumOfSums) {
      throw new HdfException("the checksum of a chunk is wrong");
    }
    return Arrays.copyOf(chunk, length);
  }
}

package dev.breather.runner.netcdf;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A file in one of the classic formats: CDF-1, CDF-2 (64-bit offsets) or CDF-5 (64-bit data). */
record ClassicFile(FileChannel channel, HeaderReader header) implements NetcdfFile {
  static ClassicFile open(Path file) throws IOException {
    FileChannel channel = FileChannel.open(file);
    try {
      return new ClassicFile(channel, new HeaderReader(channel));
    } catch (IOException e) {
      channel.close();
      throw e;
    }
  }

  @Override
  public Map<String, Attribute> attributes() {
    return header.attributes;
  }

  @Override
  public List<String> names() {
    return List.copyOf(header.arrays.keySet());
  }

  @Override
  public Optional<NetcdfVariable> variable(String name) throws IOException {
    if (header.texts.contains(name)) {
      throw new IOException(name + " " + OTHER_TYPE);
    }
    return Optional.ofNullable(header.arrays.get(name)).map(array -> variable(name, array));
  }

  private NetcdfVariable variable(String name, HeaderReader.Placed array) {
    List<Integer> shape = array.dimensions().stream().map(header::length).toList();
    return new NetcdfVariable(
        name,
        array.dimensions(),
        shape,
        array.type(),
        array.attributes(),
        new ContiguousBlocks(
            channel,
            array.begin(),
            header.hasRecords(array.dimensions()) ? header.recordSize : 0,
            shape,
            array.type(),
            ByteOrder.BIG_ENDIAN));
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}

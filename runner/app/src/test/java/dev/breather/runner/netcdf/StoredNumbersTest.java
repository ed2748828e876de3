package dev.breather.runner.netcdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredNumbersTest {
  @TempDir Path folder;

  private record Stored(String hex) implements NetcdfVariable.Blocks {
    @Override
    public List<Integer> shape() {
      return List.of();
    }

    @Override
    public Optional<ByteBuffer> at(int[] corner) {
      return Optional.of(ByteBuffer.wrap(HexFormat.of().parseHex(hex)));
    }
  }

  /** The value of a scalar variable with these bytes, or NaN if it is missing. */
  private static double read(NumberType type, String hex, Map<String, Attribute> attributes)
      throws IOException {
    NetcdfVariable variable =
        new NetcdfVariable("u", List.of(), List.of(), type, attributes, new Stored(hex));
    double[] value = new double[1];
    return Slice.read(variable, List.of(), value, 0).isPresent() ? Double.NaN : value[0];
  }

  @ParameterizedTest
  @CsvSource({
    "BYTE, fe, -2",
    "UNSIGNED_BYTE, fe, 254",
    "SHORT, fffe, -2",
    "UNSIGNED_SHORT, fffe, 65534",
    "INT, fffffffe, -2",
    "UNSIGNED_INT, fffffffe, 4294967294",
    "LONG, fffffffffffffffe, -2",
    "UNSIGNED_LONG, c000000000000000, 0x1.8p63"
  })
  void topBitIsASignOnlyInSignedTypes(NumberType type, String hex, double value)
      throws IOException {
    assertThat(read(type, hex, Map.of())).isEqualTo(value);
  }

  @Test
  void validRangeBeyond127MakesBytesUnsigned() throws IOException {
    Map<String, Attribute> range =
        Map.of("valid_range", new Attribute("", List.of(0.0, 250.0), true));
    assertThat(read(NumberType.BYTE, "c8", range)).isEqualTo(200);
    assertThat(read(NumberType.BYTE, "fe", range)).isNaN();
  }

  @Test
  void fractionalRangeOfPackedIntegersIsInTrueUnits() throws IOException {
    Map<String, Attribute> packed =
        Map.of(
            "scale_factor",
            new Attribute("", List.of(0.25), false),
            "valid_max",
            new Attribute("", List.of(2.5), false));
    assertThat(read(NumberType.SHORT, "0008", packed)).isEqualTo(2);
    assertThat(read(NumberType.SHORT, "000c", packed)).isNaN();
  }

  @Test
  void recordsOfAStreamedFileAreCountedFromItsSize() throws IOException {
    Header.Array times = new Header.Array("t", List.of("t"), "time");
    byte[] header = new Header(Map.of("t", 0), Map.of(), List.of(times)).encode();
    ByteBuffer bytes =
        ByteBuffer.allocate(header.length + 3 * Double.BYTES).put(header).putInt(4, -1);
    try (NetcdfFile file =
        NetcdfFile.open(Files.write(folder.resolve("streamed.nc"), bytes.array()), "u")
            .orElseThrow()) {
      assertThat(file.variable("t").orElseThrow().shape()).containsExactly(3);
    }
  }

  @Test
  void fieldsReaderRefusesAnotherProgramsLayout() throws IOException {
    Path file = folder.resolve("fields.nc");
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      CubeWriter writer = new CubeWriter(channel);
      writer.dimension("x", 2);
      writer.numbers("u", List.of("x"), "without time", new double[] {1, 2});
      writer.start(Map.of());
    }
    assertThatIOException()
        .isThrownBy(() -> FieldsReader.open(file))
        .withMessageContaining("do not have the dimensions");
  }
}

package dev.breather.runner.store;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.testing.Call;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Resumes, in a copy under dir, the result folders that are kept under root. */
record Samples(Path root, Path dir) {
  static final long MARK = 1_000_000;

  void copy(String name) throws IOException {
    Path sample = root.resolve(name);
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, dir.resolve("out").resolve(sample.relativize(file)));
      }
    }
  }

  Call resume(String command, String sample, String... options) {
    List<String> args =
        new ArrayList<>(
            List.of(
                command,
                root.resolve(sample).resolve("config.yaml").toString(),
                "--out",
                dir.resolve("out").toString(),
                "--resume",
                "--verbose"));
    args.addAll(List.of(options));
    Call call = Call.of(args.toArray(String[]::new)).succeeds();
    assertThat(call.err()).doesNotContain("damaged");
    return call;
  }

  /**
   * Adds MARK to the count of evaluations in each copied cell or checkpoint. Work that is computed
   * again gives the same fields, but loses the mark.
   */
  void markEvaluations(String kind) throws IOException {
    try (Stream<Path> files = Files.walk(dir)) {
      for (Path file : files.filter(path -> path.toString().endsWith("." + kind)).toList()) {
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        bytes.getLong(); // BREATHER
        skipText(bytes); // the kind
        bytes.getLong(); // the version
        for (long texts = 2 * bytes.getLong(); texts > 0; texts--) {
          skipText(bytes); // the identity
        }
        if (kind.equals("cell")) {
          skipText(bytes); // why it blew up
        } else {
          bytes.getLong(); // the steps
        }
        bytes.putLong(bytes.position(), bytes.getLong(bytes.position()) + MARK);
        writeWithChecksum(file, bytes);
      }
    }
  }

  /** Gives the named part of a checkpoint the version 99. */
  static void postdate(Path checkpoint, String part) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(checkpoint));
    String name = (char) part.length() + part;
    int at = new String(bytes.array(), StandardCharsets.ISO_8859_1).lastIndexOf(name);
    assertThat(at).isPositive();
    writeWithChecksum(checkpoint, bytes.putLong(at + name.length() + Long.BYTES, 99));
  }

  private static void writeWithChecksum(Path file, ByteBuffer bytes) throws IOException {
    int length = bytes.limit() - Long.BYTES;
    CRC32C checksum = new CRC32C();
    checksum.update(bytes.array(), 0, length);
    Files.write(file, bytes.putLong(length, checksum.getValue()).array());
  }

  private static void skipText(ByteBuffer bytes) {
    int length = (int) bytes.getLong();
    bytes.position(bytes.position() + length);
  }
}

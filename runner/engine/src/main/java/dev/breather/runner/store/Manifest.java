package dev.breather.runner.store;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * The list of the results that Breather wrote in a folder. Its second line is a checksum of the
 * others; earlier releases wrote none.
 */
record Manifest(List<String> names, boolean isWhole) {
  private static final String HEADER = "breather results, format 1";
  private static final String SUM = "# ";

  static Manifest read(Path file, Path root) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    List<String> lines = new ArrayList<>(text.lines().toList());
    boolean hasSum = lines.size() > 1 && lines.get(1).startsWith(SUM);
    boolean whole =
        hasSum
            ? lines.remove(1).equals(sum(lines))
            : text.matches("breather results, format [0-9]+\n(?s:.*\n)?");
    if (whole && !lines.get(0).equals(HEADER)) {
      throw new InputException(
          root
              + " was written by a newer Breather; update it, or choose another folder with --out");
    }
    // Breather lists config.yaml before anything else.
    return new Manifest(
        lines.stream().skip(1).toList(), whole && (hasSum || lines.contains("config.yaml")));
  }

  private static String sum(List<String> lines) {
    CRC32C checksum = new CRC32C();
    checksum.update(String.join("\n", lines).getBytes(StandardCharsets.UTF_8));
    return SUM + Long.toHexString(checksum.getValue());
  }

  static void write(Path file, Collection<String> names) {
    List<String> lines = new ArrayList<>(List.of(HEADER));
    lines.addAll(names);
    lines.add(1, sum(lines));
    AtomicFile.write(file, String.join("\n", lines) + "\n");
  }
}

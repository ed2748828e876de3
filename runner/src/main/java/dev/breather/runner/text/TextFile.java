package dev.breather.runner.text;

import dev.breather.runner.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads users' text files. */
public final class TextFile {
  private TextFile() {}

  public static String read(Path file, int largestSize) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(largestSize + 1);
      if (bytes.length > largestSize) {
        throw new InputException(
            file
                + ": the file is larger than the limit of "
                + Numbers.bytes(largestSize)
                + "; is it the right file?");
      }
      return new String(bytes, StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new InputException(file + ": cannot read it: " + Words.reason(e));
    }
  }
}

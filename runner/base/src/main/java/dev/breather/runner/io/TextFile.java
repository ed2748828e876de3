package dev.breather.runner.io;

import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads users' text files, however an editor or a spreadsheet has saved them. */
public final class TextFile {
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private TextFile() {}

  /** The text, with plain line ends, spaces and quotation marks. */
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
      String text = decode(bytes);
      if (text.indexOf(0) >= 0) {
        throw new InputException(
            file + ": this is not a text file; save it as plain text or as CSV");
      }
      return tidy(text);
    } catch (IOException e) {
      throw new InputException(file + ": cannot read it: " + Words.reason(e));
    }
  }

  /**
   * What is not Unicode is taken as the Western Windows code page. Everything that has a meaning to
   * Breather is the same in the others, and a misread letter gives an unknown name.
   */
  private static String decode(byte[] bytes) {
    int start = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
    if (start == 0xfffe0000 || start == 0x0000feff) {
      return new String(bytes, Charset.forName("UTF-32"));
    }
    if (start >>> 16 == 0xfffe || start >>> 16 == 0xfeff) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    if ((start & 0x00ff00ff) == 0 || (start & 0xff00ff00) == 0) {
      return new String(
          bytes, bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, WINDOWS);
    }
  }

  /** The same text with plain line ends, spaces and quotation marks. */
  public static String tidy(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '\ufeff', '\u200b', '\u200e', '\u200f', '\u2060', '\u001a' -> {}
        case '\r' ->
            out.append(
                i + 1 < text.length()
                        && (text.charAt(i + 1) == '\n' || text.startsWith("\r\n", i + 1))
                    ? ""
                    : "\n");
        case '“', '”', '„' -> out.append('"');
        case '‘', '’' -> out.append('\'');
        default -> out.append(Character.getType(c) == Character.SPACE_SEPARATOR ? ' ' : c);
      }
    }
    return out.toString();
  }
}

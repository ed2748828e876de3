package dev.breather.runner.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Pieces of messages. */
public final class Words {
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");

  private static final int MAX_QUOTE = 80;

  private Words() {}

  /** Suggests the nearest known name, or lists them all if none is near. */
  public static String suggest(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(name -> "did you mean '" + name + "'?")
        .orElseGet(() -> "choose from " + String.join(", ", known));
  }

  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = typed.toLowerCase(Locale.ROOT);
    int best = Math.min(3, word.length() / 3 + 1) + 1;
    String nearest = null;
    for (String name : known) {
      if (Math.abs(name.length() - word.length()) < best) {
        int distance =
            new DamerauLevenshteinDistance(null).apply(word, name.toLowerCase(Locale.ROOT));
        if (distance < best && distance < word.length()) {
          best = distance;
          nearest = name;
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Users' text in quotes, on one line and of a readable length. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTE ? text.substring(0, MAX_QUOTE) + "..." : text;
    return "'" + printable(shown) + "'";
  }

  public static String printable(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }

  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Why a file could not be used, without the name of a Java class. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed");
  }
}

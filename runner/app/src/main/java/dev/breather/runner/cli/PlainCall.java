package dev.breather.runner.cli;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Reads the usual calls of run, compare and scan, since picocli's reflection takes longer than a
 * small run does. All else, and so every mistake and every request for help, is left to picocli.
 */
final class PlainCall {
  private static final Set<String> REPEATABLE = Set.of("--set", "--plugins");

  private final Deque<String> words;

  private PlainCall(String[] args) {
    words = new ArrayDeque<>(List.of(args));
  }

  /** The command with its options filled in, if the call is a plain one. It may change main. */
  static Optional<Runnable> read(Main main, String... args) {
    try {
      return args.length < 2 ? Optional.empty() : new PlainCall(args).command(main);
    } catch (IllegalArgumentException unusual) {
      return Optional.empty();
    }
  }

  private Optional<Runnable> command(Main main) {
    TaskCommand command =
        switch (words.remove()) {
          case "run" -> new RunCommand();
          case "compare" -> new CompareCommand();
          case "scan" -> new ScanCommand();
          default -> throw new IllegalArgumentException("another command");
        };
    command.main = main;
    Set<String> seen = new HashSet<>();
    List<String> files = new ArrayList<>();
    while (!words.isEmpty()) {
      String word = words.remove();
      if (!word.startsWith("-")) {
        files.add(plain(word));
        continue;
      }
      boolean known = main.take(word, this) || command.take(word, this);
      if (!known || !(seen.add(word) || REPEATABLE.contains(word))) {
        return Optional.empty();
      }
    }
    if (files.size() != 1) {
      return Optional.empty();
    }
    command.file = Path.of(files.get(0));
    return Optional.of(command);
  }

  /** The value of the option that was just read. */
  String value() {
    return plain(words.isEmpty() ? "" : words.remove());
  }

  private static String plain(String word) {
    if (word.isEmpty() || word.startsWith("-")) {
      throw new IllegalArgumentException(word);
    }
    return word;
  }
}

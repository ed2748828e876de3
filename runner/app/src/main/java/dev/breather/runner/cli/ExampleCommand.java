package dev.breather.runner.cli;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.TextFile;
import dev.breather.runner.output.PlainTable;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "example", description = "List the examples, or print one to start from.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExampleCommand implements Runnable {
  private static final String ENDING = ".yaml";
  private static final int LARGEST = 100_000;

  @ParentCommand private Main main;

  @Parameters(paramLabel = "NAME", arity = "0..1", description = "An example's name.")
  private @Nullable String name;

  @Override
  public void run() {
    Path folder = Installation.requireHome().resolve("examples");
    List<String> names = names(folder);
    if (name == null) {
      List<List<String>> rows = new ArrayList<>();
      for (String example : names) {
        rows.add(List.of(example, firstSentence(read(folder, example))));
      }
      main.print(PlainTable.write(rows, 2));
      main.print("\nStart from one with: breather example NAME > my.yaml\n");
      return;
    }
    String chosen = name.toLowerCase(Locale.ROOT).replace(ENDING, "");
    if (!names.contains(chosen)) {
      throw new InputException(
          "NAME: there is no example " + Words.quote(name) + "; " + Words.suggest(chosen, names));
    }
    main.print(read(folder, chosen));
  }

  private static String read(Path folder, String example) {
    return TextFile.read(folder.resolve(example + ENDING), LARGEST);
  }

  private static List<String> names(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(file -> file.endsWith(ENDING))
          .map(file -> file.replace(ENDING, ""))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new InputException(
          "cannot read " + folder + ": " + Words.reason(e) + "; unpack Breather again");
    }
  }

  private static String firstSentence(String example) {
    String comment =
        example
            .lines()
            .takeWhile(line -> line.startsWith("#"))
            .map(line -> line.substring(1).strip())
            .collect(Collectors.joining(" "));
    return comment.replaceFirst("([.?]) .*", "$1");
  }
}

package dev.breather.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class PlainCallTest {
  private static final List<String> COMMANDS = List.of("run", "compare", "scan", "list");
  private static final List<List<String>> PHRASES =
      Stream.of(
              "--out o",
              "--out run",
              "--out",
              "--out=o",
              "--set a=1",
              "--set b=[1,2]",
              "--set \"c=${x}\"",
              "--set --quiet",
              "--threads 3",
              "--threads 010",
              "--threads 0x10",
              "--threads -1",
              "--resume",
              "--resume true",
              "--overwrite",
              "--dry-run",
              "--quiet",
              "--verbose",
              "--plugins p.jar",
              "--plugins q",
              "--no-check",
              "--estimate-error",
              "--fields",
              "--slurm",
              "--help",
              "--",
              "-",
              "@file",
              "b.yaml",
              "--res")
          .map(phrase -> List.of(phrase.split(" ")))
          .toList();

  @Test
  void whatItReadsIsWhatPicocliReads() {
    Random random = new Random(1);
    int read = 0;
    for (int i = 0; i < 500; i++) {
      List<List<String>> phrases = new ArrayList<>(List.of(List.of("a.yaml")));
      random.ints(random.nextInt(5), 0, PHRASES.size()).forEach(n -> phrases.add(PHRASES.get(n)));
      Collections.shuffle(phrases, random);
      phrases.add(0, List.of(COMMANDS.get(random.nextInt(COMMANDS.size()))));
      String[] args = phrases.stream().flatMap(List::stream).toArray(String[]::new);
      Optional<Runnable> plain = PlainCall.read(new Main(), args);
      if (plain.isPresent()) {
        read++;
        Object parsed =
            new CommandLine(new Main())
                .setExpandAtFiles(false)
                .parseArgs(args)
                .subcommand()
                .commandSpec()
                .userObject();
        assertThat((Object) plain.get())
            .as(String.join(" ", args))
            .usingRecursiveComparison()
            .ignoringFields("main.out", "main.terminal")
            .isEqualTo(parsed);
      }
    }
    assertThat(read).isGreaterThan(100);
  }
}

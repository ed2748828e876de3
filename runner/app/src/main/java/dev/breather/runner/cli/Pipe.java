package dev.breather.runner.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One message in each line: words between tabs, each encoded as in a URL. A mark tells them from
 * what plugins and Java print.
 */
record Pipe(BufferedReader in, PrintStream out) {
  private static final String MARK = "@breather";

  /** Empty once the other end has closed. */
  Optional<List<String>> receive() {
    try {
      return Optional.ofNullable(in.readLine())
          .map(
              line ->
                  Stream.of(line.split("\t", -1))
                      .map(word -> URLDecoder.decode(word, StandardCharsets.UTF_8))
                      .toList());
    } catch (IOException closed) {
      return Optional.empty();
    }
  }

  void send(String kind, Object... words) {
    StringBuilder line = new StringBuilder("\n" + MARK + "\t" + kind);
    for (Object word : words) {
      line.append('\t').append(URLEncoder.encode(String.valueOf(word), StandardCharsets.UTF_8));
    }
    out.print(line.append('\n'));
    out.flush();
  }
}

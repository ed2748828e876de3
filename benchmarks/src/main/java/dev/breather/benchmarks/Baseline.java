package dev.breather.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The C program. It plans once, and then takes a burst of steps whenever it is asked to. */
final class Baseline implements AutoCloseable {
  private static final Pattern RESULT = Pattern.compile("ns_per_step=(\\S+) w_origin=(\\S+)");

  private final Process process;
  private final BufferedReader results;
  private final double origin;

  Baseline(int dimensions, int points, int steps, int threads) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.of(
                    System.getProperty("baseline"),
                    dimensions,
                    points,
                    Problems.EPSILON,
                    Problems.STEP,
                    steps,
                    threads)
                .map(String::valueOf)
                .toList());
    builder.environment().put("LEI_REPEAT", "1");
    process = builder.redirectErrorStream(true).start();
    results = process.inputReader(StandardCharsets.UTF_8);
    origin = Double.parseDouble(nextResult().group(2));
  }

  /** The value at the origin after the first burst. */
  double origin() {
    return origin;
  }

  /** Times one more burst. */
  double nanosPerStep() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
    return Double.parseDouble(nextResult().group(1));
  }

  private Matcher nextResult() throws IOException {
    String line = String.valueOf(results.readLine());
    Matcher result = RESULT.matcher(line);
    if (!result.find()) {
      throw new IOException("the baseline printed no result, but: " + line);
    }
    return result;
  }

  @Override
  public void close() {
    process.destroy();
  }

  static String output(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + output);
    }
    return output;
  }
}

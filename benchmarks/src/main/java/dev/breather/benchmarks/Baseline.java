package dev.breather.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One run of the C program. */
record Baseline(double nanosPerStep, double origin) {
  static Baseline run(int dimensions, int points, int steps, int threads)
      throws IOException, InterruptedException {
    List<String> command =
        Stream.of(
                System.getProperty("baseline"),
                dimensions,
                points,
                Problems.EPSILON,
                Problems.STEP,
                steps,
                threads)
            .map(String::valueOf)
            .toList();
    Matcher result = Pattern.compile("ns_per_step=(\\S+) w_origin=(\\S+)").matcher(output(command));
    if (!result.find()) {
      throw new IOException("the baseline printed no result");
    }
    return new Baseline(Double.parseDouble(result.group(1)), Double.parseDouble(result.group(2)));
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

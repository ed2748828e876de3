package dev.breather.runner.cluster;

import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Slurm's commands. Arguments go to them as they are, through no shell.
 *
 * @param prefix stands before a command's name; it is empty for the commands on the PATH
 * @param environment the user's variables
 */
record Slurm(String prefix, Map<String, String> environment) {
  private static final int DEFAULT_ARRAY_SIZE = 1001;

  /** Defaults that would hide our jobs, spare them, or look for them on another cluster. */
  private static final Pattern FILTERS =
      Pattern.compile("(SQUEUE|SCANCEL|SCONTROL)_.*|SLURM_CLUSTERS");

  /**
   * Sites set the account and the like through SBATCH_*, so only what Breather decides is withheld.
   * So are the limits of a job that we submit from, which the tasks would take for their own.
   */
  private static final Pattern NOT_FOR_SBATCH =
      Pattern.compile(
          "SBATCH_(ARRAY_INX|WAIT|TEST_ONLY|ERROR)"
              + "|SLURM_(ARRAY_.*|CPUS_PER_TASK|MEM_PER_(NODE|CPU))");

  /** What squeue says of some jobs. */
  enum State {
    QUEUED,
    ENDED,
    NO_ANSWER,
    NO_SLURM
  }

  /** A state, with squeue's own words for it. */
  record Status(State state, String said) {}

  private record Answer(int status, String text) {}

  static Slurm installed() {
    return new Slurm("", System.getenv());
  }

  private Answer call(List<String> words, Pattern withheld) throws IOException {
    List<String> command = new ArrayList<>(words);
    command.set(0, prefix + words.get(0));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // Setting an inherited variable again would spoil bytes that are not text in this locale.
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> !environment.containsKey(name));
    environment.forEach(
        (name, value) -> {
          if (!value.equals(System.getenv(name))) {
            variables.put(name, value);
          }
        });
    variables.keySet().removeIf(withheld.asMatchPredicate());
    Process process = builder.start();
    process.getOutputStream().close();
    String text =
        new String(process.getInputStream().readAllBytes(), Charset.defaultCharset()).strip();
    try {
      return new Answer(process.waitFor(), text);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("interrupted while waiting for " + words.get(0), e);
    }
  }

  private Answer require(List<String> words, Pattern withheld) {
    try {
      return call(words, withheld);
    } catch (IOException e) {
      throw new InputException(
          "--slurm: cannot start "
              + words.get(0)
              + "; run this on a node that has Slurm's commands on the PATH");
    }
  }

  /** The most tasks in one array whose indices start at 0; that is 0 where arrays are off. */
  int arrayLimit(List<String> clusters) {
    return clusters.stream()
        .mapToInt(name -> limitFrom(List.of("scontrol", "--clusters=" + name, "show", "config")))
        .min()
        .orElseGet(() -> limitFrom(List.of("scontrol", "show", "config")));
  }

  private int limitFrom(List<String> query) {
    String config = require(query, FILTERS).text;
    return Math.min(
        setting(config, "MaxArraySize", DEFAULT_ARRAY_SIZE),
        setting(config, "max_array_tasks", Integer.MAX_VALUE));
  }

  private static int setting(String config, String name, int otherwise) {
    Matcher found = Pattern.compile("(?i)\\b" + name + "\\s*=\\s*([0-9]{1,9})").matcher(config);
    return found.find() ? Integer.parseInt(found.group(1)) : otherwise;
  }

  /** Returns the job's id, followed by ";cluster" if Slurm names one. */
  String submit(List<String> options, Path script) {
    List<String> words = new ArrayList<>(List.of("sbatch", "--parsable"));
    words.addAll(options);
    words.add(script.toString());
    Answer answer = require(words, NOT_FOR_SBATCH);
    Matcher id = JobIds.ID.matcher(answer.text);
    if (answer.status != 0 || !id.find()) {
      throw new RunException(
          "sbatch refused "
              + script.getFileName()
              + "; check the options given with --sbatch. It said:\n"
              + answer.text.indent(2));
    }
    return id.group();
  }

  /** Whether any of these jobs is pending or running. */
  Status status(JobIds jobs) {
    for (List<String> query : jobs.squeue()) {
      List<String> words = new ArrayList<>(query);
      Collections.addAll(words, "--noheader", "--format=%F");
      Answer answer;
      try {
        answer = call(words, FILTERS);
      } catch (IOException e) {
        return new Status(State.NO_SLURM, "squeue is not on the PATH");
      }
      if (answer.text.lines().anyMatch(line -> line.strip().matches("[0-9]+"))) {
        return new Status(State.QUEUED, answer.text);
      }
      // Slurm forgets a job some minutes after its end. Asked for that one alone, squeue fails.
      if (answer.status != 0 && !answer.text.contains("Invalid job id specified")) {
        return new Status(State.NO_ANSWER, answer.text);
      }
    }
    return new Status(State.ENDED, "");
  }

  void cancel(JobIds jobs) {
    jobs.scancel().forEach(words -> require(words, FILTERS));
  }
}

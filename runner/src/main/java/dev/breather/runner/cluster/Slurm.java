package dev.breather.runner.cluster;

import dev.breather.runner.error.InputException;
import dev.breather.runner.error.RunException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slurm's commands. Arguments go to them as they are, through no shell. */
final class Slurm {
  private static final Pattern JOB_ID = Pattern.compile("(?m)^([0-9]+)(;\\S+)?$");
  private static final int DEFAULT_ARRAY_SIZE = 1001;

  private record Answer(int status, String text) {}

  private Slurm() {}

  private static Answer call(List<String> words, List<String> more) {
    List<String> command = Stream.concat(words.stream(), more.stream()).toList();
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      process.getOutputStream().close();
      String text =
          new String(process.getInputStream().readAllBytes(), Charset.defaultCharset()).strip();
      return new Answer(process.waitFor(), text);
    } catch (IOException e) {
      throw new InputException(
          "--slurm: cannot start "
              + command.get(0)
              + "; run this on a node that has Slurm's commands on the PATH");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunException("interrupted while waiting for " + command.get(0), e);
    }
  }

  /** The most tasks in one array whose indices start at 0; that is 0 where arrays are off. */
  static int arrayLimit() {
    String config = call(List.of("scontrol"), List.of("show", "config")).text;
    return Math.min(
        setting(config, "MaxArraySize", DEFAULT_ARRAY_SIZE),
        setting(config, "max_array_tasks", Integer.MAX_VALUE));
  }

  private static int setting(String config, String name, int otherwise) {
    Matcher found = Pattern.compile("(?i)\\b" + name + "\\s*=\\s*([0-9]{1,9})").matcher(config);
    return found.find() ? Integer.parseInt(found.group(1)) : otherwise;
  }

  /** Returns the job's id, followed by ";cluster" if Slurm names one. */
  static String submit(List<String> options, Path script) {
    List<String> arguments = new ArrayList<>(options);
    arguments.add(script.toString());
    Answer answer = call(List.of("sbatch", "--parsable"), arguments);
    Matcher id = JOB_ID.matcher(answer.text);
    if (answer.status != 0 || !id.find()) {
      throw new RunException(
          "sbatch refused "
              + script.getFileName()
              + "; check the options given with --sbatch. It said:\n"
              + answer.text.indent(2));
    }
    return id.group();
  }

  static String number(String id) {
    return id.replaceFirst(";.*", "");
  }

  static String numbers(List<String> ids, String separator) {
    return ids.stream().map(Slurm::number).collect(Collectors.joining(separator));
  }

  private static Stream<String> cluster(List<String> ids) {
    return ids.stream()
        .filter(id -> id.contains(";"))
        .limit(1)
        .map(id -> "--clusters=" + id.substring(id.indexOf(';') + 1));
  }

  /** How many tasks of these jobs are pending or running; empty if Slurm does not answer. */
  static OptionalLong active(List<String> ids) {
    String jobs = "--jobs=" + numbers(ids, ",");
    Answer answer =
        call(
            List.of("squeue", "--noheader", "--array", "--format=%F", jobs), cluster(ids).toList());
    if (answer.status != 0) {
      // Slurm forgets a job some minutes after its end.
      return answer.text.contains("Invalid job id") ? OptionalLong.of(0) : OptionalLong.empty();
    }
    return OptionalLong.of(
        answer.text.lines().filter(line -> line.strip().matches("[0-9]+")).count());
  }

  static void cancel(List<String> ids) {
    if (!ids.isEmpty()) {
      call(
          List.of("scancel"),
          Stream.concat(cluster(ids), ids.stream().map(Slurm::number)).toList());
    }
  }
}

package dev.breather.runner.cluster;

import dev.breather.runner.problem.Groups;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Jobs as sbatch --parsable names them: a number, and ";cluster" if one was chosen. */
record JobIds(List<String> ids) {
  static final Pattern ID = Pattern.compile("(?m)^[0-9]+(;[\\w.-]+)?$");
  static final JobIds NONE = new JobIds(List.of());

  static JobIds parse(String text) {
    return new JobIds(text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList());
  }

  String text() {
    return String.join("\n", ids) + "\n";
  }

  boolean isWellFormed() {
    return ids.stream().allMatch(ID.asMatchPredicate());
  }

  JobIds and(String id) {
    return new JobIds(Stream.concat(ids.stream(), Stream.of(id)).toList());
  }

  static String number(String id) {
    return id.replaceFirst(";.*", "");
  }

  private static List<String> clusterOption(String id) {
    return id.contains(";")
        ? List.of("--clusters=" + id.substring(id.indexOf(';') + 1))
        : List.of();
  }

  /**
   * The options of sbatch for a job that waits for these. A number means something only on its own
   * cluster, so the job goes there. After "afterok", a failed task would leave it pending for ever.
   */
  List<String> asDependency() {
    List<String> options = new ArrayList<>();
    if (!ids.isEmpty()) {
      options.add(
          ids.stream()
              .map(JobIds::number)
              .collect(Collectors.joining(":", "--dependency=afterany:", "")));
      options.addAll(clusterOption(ids.get(0)));
    }
    return options;
  }

  /** For each cluster, the command that lists these jobs. */
  List<List<String>> squeue() {
    return commands("squeue", numbers -> List.of("--jobs=" + String.join(",", numbers)));
  }

  /** For each cluster, the command that cancels these jobs. */
  List<List<String>> scancel() {
    return commands("scancel", numbers -> numbers);
  }

  private List<List<String>> commands(String program, UnaryOperator<List<String>> arguments) {
    List<List<String>> commands = new ArrayList<>();
    for (List<String> ofCluster : Groups.of(ids, JobIds::clusterOption)) {
      List<String> words = new ArrayList<>(List.of(program));
      words.addAll(clusterOption(ofCluster.get(0)));
      words.addAll(arguments.apply(ofCluster.stream().map(JobIds::number).toList()));
      commands.add(words);
    }
    return commands;
  }

  static String asTyped(List<List<String>> commands) {
    return commands.stream()
        .map(words -> String.join(" ", words))
        .collect(Collectors.joining("; "));
  }
}

package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.log.Log;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Labels;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Search;
import dev.breather.runner.problem.Sweep;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Checks a config, and expands its sweeps into cells. */
public final class Resolver {

  /** Characters parsed over all cells, and those kept for all different problems. */
  private static final int MAX_TEXT = 20_000_000;

  private static final int MAX_DISTINCT_TEXT = 2_000_000;
  private static final String TOO_LONG =
      "the formulas are too long for so many cells: the limit is 20 million characters over all"
          + " cells, and 2 million over the different problems; shorten them, or split the study";
  private static final int MAX_NOTICES = 5;

  private Resolver() {}

  /** Throws an {@link InputException} with all the faults that it finds. */
  public static Experiment resolve(Settings written, Registry registry) {
    Faults faults = written.faults();
    Set<String> parametersRead = new HashSet<>();
    Expansion expansion = expand(written, registry, parametersRead);
    Settings settings = expansion.settings();
    List<Sweep> sweeps = expansion.sweeps();
    int count = expansion.cells();
    int length = formulaLength(settings);
    if ((long) count * length > MAX_TEXT) {
      settings.fault(TOO_LONG);
      faults.throwIfAny();
    }

    Set<String> notices = new LinkedHashSet<>();
    List<Cell> cells = new ArrayList<>();
    CellReader reader = new CellReader(registry, parametersRead, notices);
    for (int index = 0; index < count && !faults.isFull(); index++) {
      Choice choice = new Choice(settings, sweeps, position(index, sweeps));
      faults.attempt(() -> reader.read(choice)).ifPresent(cells::add);
      if ((long) reader.copies() * length > MAX_DISTINCT_TEXT) {
        settings.fault(TOO_LONG);
        break;
      }
    }
    Search search = Search.NONE;
    if (faults.isEmpty()) {
      Experiment listed =
          new Experiment(
              settings.name(),
              SweepRoles.assign(sweeps, cells),
              cells,
              "",
              new Labels(Map.of()),
              search);
      search =
          faults
              .attempt(() -> new SearchReader(settings, listed, registry).read(parametersRead))
              .orElse(search);
    }
    if (faults.isEmpty()) {
      rejectUnread(settings, parametersRead, cells.get(0).job().problem());
      if (cells.stream()
          .noneMatch(
              cell -> cell.job().problem().equation().provider() instanceof CustomEquation)) {
        rejectCustomKeys(settings);
      }
    }
    faults.throwIfAny();
    Labels labels = LabelReader.read(written, registry, sweeps, cells);
    noteShortenedSteps(notices);
    noteMovedEnds(cells);
    return new Experiment(
        settings.name(),
        SweepRoles.assign(sweeps, cells),
        Cell.sharingNorms(cells),
        ResolvedYaml.write(written, cells),
        labels,
        search);
  }

  private static void rejectCustomKeys(Settings settings) {
    for (Setting setting : settings.all()) {
      if (setting.key().matches("force(\\..*)?|potential")) {
        settings.fault(
            setting, " is read only with 'equation: custom'; set that, or remove the key");
      }
    }
  }

  private static void noteShortenedSteps(Set<String> notices) {
    notices.stream().limit(MAX_NOTICES).forEach(Log::note);
    if (notices.size() > MAX_NOTICES) {
      Log.note(
          notices.size()
              - MAX_NOTICES
              + " more steps were shortened; errors.csv has those that were used");
    }
  }

  private static void noteMovedEnds(List<Cell> cells) {
    if (cells.stream().anyMatch(cell -> cell.job().problem().end() != cell.posed().end())) {
      DoubleSummaryStatistics ends =
          cells.stream().mapToDouble(cell -> cell.job().problem().end()).summaryStatistics();
      Log.note(
          "keep: step ends each run at its nearest whole step, "
              + (ends.getMin() == ends.getMax()
                  ? "t = "
                  : "from t = " + Numbers.significant(ends.getMin(), 12) + " to ")
              + Numbers.significant(ends.getMax(), 12));
    }
  }

  /** A label is text, so it is never read as a list or a range. */
  private static Expansion expand(Settings written, Registry registry, Set<String> parametersRead) {
    Settings unlabelled =
        written.with(
            written.all().stream()
                .filter(given -> !Lists.isLabel(given.key()))
                .map(given -> ofCylinder(given, written))
                .toList());
    return Expansion.of(unlabelled, new RangeReader(written, registry, parametersRead));
  }

  /** The z of a cylinder is its second axis. */
  private static Setting ofCylinder(Setting setting, Settings all) {
    boolean isCylinder =
        all.find("space").stream()
            .flatMap(space -> space.values().stream())
            .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith("radial"));
    return isCylinder
        ? setting.withKey(setting.key().replaceFirst("^(boundary\\.(\\w+\\.)?)z\\.", "$1y."))
        : setting;
  }

  /** The text that each cell must parse. */
  private static int formulaLength(Settings settings) {
    return settings.all().stream()
        .mapToInt(setting -> setting.values().stream().mapToInt(String::length).max().orElse(0))
        .sum();
  }

  private static List<Integer> position(int index, List<Sweep> sweeps) {
    Integer[] position = new Integer[sweeps.size()];
    int rest = index;
    for (int i = sweeps.size() - 1; i >= 0; i--) {
      position[i] = rest % sweeps.get(i).values().size();
      rest /= sweeps.get(i).values().size();
    }
    return List.of(position);
  }

  /** A parameter that nothing reads is most often a misspelt one, whose default is then used. */
  private static void rejectUnread(Settings settings, Set<String> read, Problem problem) {
    for (Setting setting : settings.under(Keys.PARAMETERS)) {
      if (!read.contains(setting.key())) {
        String advice =
            Words.nearest(Keys.parameter(setting), problem.parameters().keySet())
                .map(name -> "did you mean '" + name + "'?")
                .orElse("use it in a formula, or remove it");
        settings.fault(
            setting,
            " is read neither by " + problem.equation().name() + " nor by a formula; " + advice);
      }
    }
  }
}

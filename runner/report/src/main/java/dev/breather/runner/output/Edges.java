package dev.breather.runner.output;

import dev.breather.runner.formula.CellCondition;
import dev.breather.runner.log.Warning;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.problem.Groups;
import dev.breather.runner.problem.Search;
import dev.breather.runner.scan.Edge;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Status;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The edges of a scan, for edges.csv, the terminal and the report. */
public final class Edges {
  public static final ResultWriter<Scan> WRITER =
      (scan, files) -> {
        if (scan.experiment().search().find().isPresent()) {
          files.offer(
              "edges.csv",
              Csv.write(
                  Stream.concat(
                          Stream.of(columns(scan).keySet()), rows(scan).stream().map(Map::values))
                      .toList()));
        }
      };

  private Edges() {}

  /** The sweep that is searched. */
  public static Optional<SweptKey> key(Scan scan) {
    return scan.experiment()
        .search()
        .find()
        .map(find -> SweptKey.of(scan.experiment()).get(find.sweep()));
  }

  /** The entries of each row, by the names of the columns. */
  public static List<Map<String, String>> rows(Scan scan) {
    return scan.edges().stream()
        .map(
            edge -> {
              Map<String, String> row = new LinkedHashMap<>();
              columns(scan).forEach((name, column) -> row.put(name, column.apply(edge)));
              return row;
            })
        .toList();
  }

  private static Map<String, Function<Edge, String>> columns(Scan scan) {
    SweptKey sought = key(scan).orElseThrow();
    Map<String, Function<Edge, String>> columns = new LinkedHashMap<>();
    Function<SweptKey, String> name =
        key ->
            key.name().equals("holds") || key.name().equals(sought.name() + "_error")
                ? key.sweep().key()
                : key.name();
    SweptKey.of(scan.experiment()).stream()
        .filter(key -> key.index() != sought.index())
        .forEach(
            key ->
                columns.put(
                    name.apply(key), edge -> Csv.inert(key.text(scan.experiment(), edge.cell()))));
    columns.put(name.apply(sought), edge -> Numbers.full(edge.value()));
    columns.put(name.apply(sought) + "_error", edge -> Numbers.full(edge.error()));
    columns.put("holds", Edges::side);
    columns.put("status", edge -> edge.verdict().key());
    return columns;
  }

  public static String side(Edge edge) {
    return edge.holdsAbove() ? "above" : "below";
  }

  public static Table table(Scan scan, int most) {
    Experiment experiment = scan.experiment();
    int sought = experiment.search().find().map(Search.Find::sweep).orElse(-1);
    List<Integer> others = experiment.sweepsWhere(sweep -> sweep != sought);
    return Table.of(
        experiment
                .search()
                .find()
                .map(find -> "The edges of " + Words.printable(find.where().text()))
                .orElse("")
            + (scan.edges().size() > most ? "; edges.csv has more" : ""),
        Stream.concat(
                others.stream().map(sweep -> experiment.sweeps().get(sweep).name()),
                Stream.of(key(scan).map(SweptKey::name).orElse(""), "holds", "status"))
            .toList(),
        scan.edges().stream()
            .limit(most)
            .map(
                edge ->
                    Stream.concat(
                            others.stream().map(sweep -> experiment.value(edge.cell(), sweep)),
                            Stream.of(
                                Numbers.withError(edge.value(), edge.error()),
                                side(edge),
                                edge.verdict().key()))
                        .toList()));
  }

  /** One for each kind of edge that is not all that was asked for, or for finding none. */
  public static List<Warning> warnings(Scan scan) {
    Optional<Search.Find> find = scan.experiment().search().find();
    if (find.isPresent() && scan.edges().isEmpty()) {
      List<CellSolution> finished =
          scan.cells().stream().filter(cell -> cell.status() == Status.OK).toList();
      CellCondition where = find.get().where();
      return List.of(
          new Warning(
              Warning.Kind.CELL,
              "find.where: "
                  + Words.quote(where.text())
                  + " never changes between neighbours in "
                  + key(scan).orElseThrow().name()
                  + ", so there is no edge. It holds in "
                  + finished.stream()
                      .filter(cell -> where.holds(where.margins(cell::number)))
                      .count()
                  + " of "
                  + Words.count(finished.size(), "finished cell")
                  + "; widen the sweep, or list more values, since a window between two of them is"
                  + " missed"));
    }
    return Groups.of(
            scan.edges().stream()
                .filter(
                    edge ->
                        edge.verdict() != Edge.Verdict.OK
                            && edge.verdict() != Edge.Verdict.UNCHECKED)
                .toList(),
            Edge::verdict)
        .stream()
        .map(
            alike ->
                new Warning(
                    Warning.Kind.UNVERIFIED,
                    "find: the edge near "
                        + key(scan).orElseThrow().name()
                        + " = "
                        + Numbers.brief(alike.get(0).value())
                        + (alike.size() > 1
                            ? ", like " + Words.count(alike.size() - 1, "other") + ","
                            : "")
                        + " has the status "
                        + alike.get(0).verdict().key()
                        + ": "
                        + alike.get(0).verdict().remark()))
        .toList();
  }
}

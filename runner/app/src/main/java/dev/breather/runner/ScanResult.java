package dev.breather.runner;

import dev.breather.runner.observe.Series;
import dev.breather.runner.output.Edges;
import dev.breather.runner.output.ScanAccuracy;
import dev.breather.runner.output.ScanCsv;
import dev.breather.runner.output.ScanSummary;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The findings of a scan. */
public final class ScanResult {
  /** One cell, by the columns of scan.csv. An unknown name is an IllegalArgumentException. */
  public static final class Row {
    private final Columns columns;
    private final CellSolution cell;

    private Row(Map<String, String> entries, CellSolution cell) {
      columns = new Columns(entries);
      this.cell = cell;
    }

    /** An entry such as "status"; empty if it is missing. */
    public String text(String column) {
      return columns.text(column);
    }

    /**
     * An entry such as "energy_drift", a measure's or an observable's name, or that with "_error";
     * NaN if it is missing.
     */
    public double number(String column) {
      return columns.number(column);
    }

    /** The times of the samples. They are read from the result folder, if the scan has one. */
    public double[] times() {
      return cell.series().times().clone();
    }

    /** An observable at those times; NaN where it is empty. */
    public double[] series(String name) {
      List<String> names = cell.cell().observations().names();
      if (!names.contains(name)) {
        throw new IllegalArgumentException(
            Words.quote(name) + " is not an observable; " + Words.suggest(name, names));
      }
      Series series = cell.series();
      return series.size() == 0 ? new double[0] : series.values(name).clone();
    }

    @Override
    public String toString() {
      return columns.toString();
    }
  }

  /** One edge, by the columns of edges.csv. An unknown name is an IllegalArgumentException. */
  public static final class Edge {
    private final Columns columns;

    private Edge(Map<String, String> entries) {
      columns = new Columns(entries);
    }

    /** An entry such as "holds" or "status". */
    public String text(String column) {
      return columns.text(column);
    }

    /** A swept key, or the one that was sought with "_error"; NaN if it is missing. */
    public double number(String column) {
      return columns.number(column);
    }

    @Override
    public String toString() {
      return columns.toString();
    }
  }

  private final Scan scan;

  ScanResult(Scan scan) {
    this.scan = scan;
  }

  /** The cells, with the config's last list varying fastest. */
  public List<Row> rows() {
    List<Map<String, String>> rows = ScanCsv.rows(scan);
    return IntStream.range(0, rows.size())
        .mapToObj(i -> new Row(rows.get(i), scan.cells().get(i)))
        .toList();
  }

  /** The edges that {@code find} asks for. */
  public List<Edge> edges() {
    return Edges.rows(scan).stream().map(Edge::new).toList();
  }

  /**
   * Whether each cell that was picked for a check has a known error, and is not chaotic, and each
   * edge has an error.
   */
  public boolean isVerified() {
    return new ScanAccuracy(scan).verdict() == ErrorEstimate.Verdict.VERIFIED
        && scan.edges().stream().noneMatch(edge -> Double.isNaN(edge.error()));
  }

  /** How accurate those cells were, in a few sentences. */
  public String accuracy() {
    return new ScanAccuracy(scan).statement();
  }

  /** What {@code breather scan} prints. */
  @Override
  public String toString() {
    return ScanSummary.text(scan);
  }
}

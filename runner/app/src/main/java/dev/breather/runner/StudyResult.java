package dev.breather.runner;

import dev.breather.runner.output.ErrorsCsv;
import dev.breather.runner.output.Findings;
import dev.breather.runner.study.Comparison;
import java.util.List;
import java.util.Map;

/** The findings of a comparison. */
public final class StudyResult {
  /** One cell, by the columns of errors.csv. An unknown column is an IllegalArgumentException. */
  public static final class Row {
    private final Columns columns;

    private Row(Map<String, String> entries) {
      columns = new Columns(entries);
    }

    /** An entry such as "integrator" or "status"; empty if it is missing. */
    public String text(String column) {
      return columns.text(column);
    }

    /** An entry such as "error_energy" or "order"; NaN if it is missing. */
    public double number(String column) {
      return columns.number(column);
    }

    @Override
    public String toString() {
      return columns.toString();
    }
  }

  private final Comparison comparison;

  StudyResult(Comparison comparison) {
    this.comparison = comparison;
  }

  /** The cells, with the config's last list varying fastest. */
  public List<Row> rows() {
    return ErrorsCsv.rows(comparison).stream().map(Row::new).toList();
  }

  /** The tables that {@code breather compare} prints. */
  @Override
  public String toString() {
    return Findings.of(comparison).plainText();
  }
}

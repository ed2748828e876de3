package dev.breather.runner.output;

import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The CSV that Breather writes. */
public final class Csv {
  private Csv() {}

  static String write(List<List<String>> lines) {
    StringBuilder text = new StringBuilder();
    try (CSVPrinter printer =
        new CSVPrinter(text, CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      printer.printRecords(lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A spreadsheet would run text that starts like one of its formulas. */
  static String inert(String text) {
    return text.matches("(?s)[-+=@].*") && !text.matches("[-+][0-9.]+([eE][-+]?[0-9]+)?")
        ? "'" + text
        : text;
  }

  /** A row for each point of a figure. A point that has no value has an empty entry. */
  public static String of(Chart chart) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(List.of("panel", "curve", inert(chart.x().label()), inert(chart.y().label())));
    for (Chart.Panel panel : chart.panels()) {
      for (Curve curve : panel.curves()) {
        String title = inert(panel.title());
        String label = inert(curve.label());
        for (Curve.Dot dot : curve.dots()) {
          lines.add(List.of(title, label, Numbers.full(dot.x()), Numbers.full(dot.y())));
        }
      }
    }
    return write(lines);
  }
}

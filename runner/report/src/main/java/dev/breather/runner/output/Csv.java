package dev.breather.runner.output;

import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.plot.Tiles;
import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The CSV that Breather writes. */
public final class Csv {
  private Csv() {}

  /** From rows that all have the same columns, by their names. */
  static String ofRows(List<Map<String, String>> rows) {
    return write(
        Stream.concat(Stream.of(rows.get(0).keySet()), rows.stream().map(Map::values)).toList());
  }

  static String write(List<? extends Collection<String>> lines) {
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

  /** The tiles of a map as a matrix, in single precision. A gap has an empty entry. */
  public static String of(Tiles tiles, String x, String y) {
    List<String> heading = new ArrayList<>(List.of(inert(y + " \\ " + x)));
    for (int column = 0; column < tiles.x().tiles(); column++) {
      heading.add(Numbers.full(tiles.x().place(column)));
    }
    StringBuilder text = new StringBuilder(write(List.of(heading)));
    for (int row = 0; row < tiles.y().tiles(); row++) {
      text.append(Numbers.full(tiles.y().place(row)));
      for (int column = 0; column < tiles.x().tiles(); column++) {
        double value = tiles.value(column, row);
        text.append(',');
        if (Math.abs(value) > Float.MIN_NORMAL && Math.abs(value) < Float.MAX_VALUE) {
          text.append((float) value);
        } else {
          text.append(Numbers.full(value));
        }
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** A row for each point of a figure. A point that has no value has an empty entry. */
  public static String of(Chart chart) {
    List<List<String>> lines = new ArrayList<>();
    int columns = chart.hasErrors() ? 5 : 4;
    lines.add(
        List.of("panel", "curve", inert(chart.x().label()), inert(chart.y().label()), "error")
            .subList(0, columns));
    for (Chart.Panel panel : chart.panels()) {
      for (Curve curve : panel.curves()) {
        String title = inert(panel.title());
        String label = inert(curve.label());
        for (Curve.Dot dot : curve.dots()) {
          lines.add(
              List.of(
                      title,
                      label,
                      Numbers.full(dot.x()),
                      Numbers.full(dot.isHollow() ? Double.NaN : dot.y()),
                      Numbers.full(dot.error()))
                  .subList(0, columns));
        }
      }
    }
    return write(lines);
  }
}

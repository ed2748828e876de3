package dev.breather.runner.output;

import dev.breather.runner.solution.Status;
import dev.breather.runner.study.CellResult;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** table.tex: booktabs tables that fit a page, with a line of orders under each line of errors. */
public final class LatexTable {
  private static final int MAX_COLUMNS = 6;
  private static final int MAX_ROWS = 18;

  /** After \begin{document}, LaTeX makes the two commands in the test equal. */
  private static final String OPENING =
      """
      % Compile this file as it is, or \\input it into a paper that loads booktabs.
      \\ifx\\documentclass\\usepackage
        \\def\\breatherend{}\\def\\breatherpage{}
      \\else
        \\documentclass{article}
        \\usepackage{booktabs}
        \\addtolength{\\textwidth}{5cm}\\addtolength{\\oddsidemargin}{-2.5cm}
        \\def\\breatherend{\\end{document}}\\def\\breatherpage{\\clearpage}
        \\begin{document}
      \\fi
      % A table that is too large for the page gets narrower gaps, and then smaller type.
      \\def\\breathertry#1#2{\\ifnum\\ifdim\\wd0>\\linewidth1\\else
        \\ifdim\\dimexpr\\ht0+\\dp0>0.85\\textheight1\\else0\\fi\\fi>0 \\sbox0{\\tabcolsep=3pt#1#2}\\fi}
      \\def\\breatherfit#1{\\sbox0{#1}\\breathertry{}{#1}\\breathertry\\footnotesize{#1}%
        \\breathertry\\scriptsize{#1}\\breathertry\\tiny{#1}\\usebox0}
      """;

  private final ErrorTable table;
  private final Notation notation;

  private LatexTable(ErrorTable table, Notation notation) {
    this.table = table;
    this.notation = notation;
  }

  public static String write(ErrorTable table, Notation notation) {
    LatexTable writer = new LatexTable(table, notation);
    StringJoiner parts = new StringJoiner("\\breatherpage\n", OPENING, "\\breatherend\n");
    for (int from = 0; from < table.columns().size(); from += MAX_COLUMNS) {
      for (int top = 0; top < table.rows().size(); top += MAX_ROWS) {
        List<ErrorTable.Row> rows =
            table.rows().subList(top, Math.min(table.rows().size(), top + MAX_ROWS));
        parts.add(
            writer.part(
                rows, from, Math.min(table.columns().size(), from + MAX_COLUMNS), from + top > 0));
      }
    }
    return parts.toString();
  }

  private String part(List<ErrorTable.Row> rows, int from, int to, boolean continued) {
    boolean floors =
        rows.stream()
            .flatMap(row -> row.results().stream())
            .anyMatch(result -> result.status() == Status.FLOOR);
    StringBuilder out = new StringBuilder("\\begin{table}[htbp]\n\\centering\\small\n\\caption{");
    out.append(caption())
        .append(continued ? ", continued." : ".")
        .append(floors ? " Errors in brackets are not resolved by the reference." : "");
    out.append("}\n\\medskip\n\\breatherfit{%\n\\begin{tabular}{")
        .append("l".repeat(table.rowKeys().size()))
        .append("c".repeat(to - from))
        .append("}\n\\toprule\n");
    List<String> columns = new ArrayList<>(table.columns().subList(from, to));

    columns.replaceAll(value -> spelled(table.columnKey(), value));
    if (!table.columnKey().isEmpty() && notation.powers(table.columnKey()).isEmpty()) {
      columns.set(0, notation.key(table.columnKey()) + " = " + columns.get(0));
    }
    out.append(line(table.rowKeys().stream().map(notation::key), columns.stream()))
        .append("\\midrule\n");
    StringJoiner body = new StringJoiner("\\addlinespace\n");
    for (ErrorTable.Row row : rows) {
      List<CellResult> results = row.results().subList(from, to);
      String lines = line(labels(row), results.stream().map(LatexTable::error));
      if (table.namesIntegrators()) {
        Stream<String> chosen = results.stream().map(ErrorTable::integrator).map(notation::method);
        lines += line(table.labelsOf("chosen"), chosen);
      }
      if (row.hasOrders()) {
        lines += line(table.labelsOf("order"), results.stream().map(LatexTable::order));
      }
      body.add(lines);
    }
    return out.append(body).append("\\bottomrule\n\\end{tabular}}\n\\end{table}\n").toString();
  }

  private static String error(CellResult result) {
    return ErrorTable.error(result).replaceAll("e([-+])0?(?=[0-9])", "E$1");
  }

  private static String order(CellResult result) {
    return Double.isNaN(result.order()) ? "--" : "$" + ErrorTable.order(result) + "$";
  }

  /** The caption may say what a row is the largest over, and then spells it as the heading does. */
  private String caption() {
    String caption = notation.text(table.caption());
    for (String key : table.rowKeys()) {
      caption =
          caption.replaceFirst(
              "(?<=largest over )" + Pattern.quote(notation.text(key)) + "(?=[,.]|$)",
              Matcher.quoteReplacement(notation.key(key)));
    }
    return caption;
  }

  private Stream<String> labels(ErrorTable.Row row) {
    return IntStream.range(0, row.labels().size())
        .mapToObj(i -> spelled(table.rowKeys().get(i), row.labels().get(i)));
  }

  private static String line(Stream<String> labels, Stream<String> entries) {
    return Stream.concat(labels, entries).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }

  private String spelled(String key, String value) {
    return notation.powers(key).getOrDefault(value, notation.value(key, value));
  }
}

package dev.breather.runner.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A chart for pgfplots. Its texts must be LaTeX already. It sets no font but for the size. */
final class PgfFigure {
  private static final int MAX_PANELS_PER_PAGE = 6;

  /** TeX holds a page in a memory of fixed size. */
  private static final int MAX_DOTS_PER_PAGE = 15_000;

  /** A longer entry of the legend may break across lines. */
  private static final int MAX_UNBROKEN = 40;

  /** After \begin{document}, LaTeX makes the two commands in the first test equal. */
  static final String OPENING =
      """
      % Compile this file as it is, or \\input it into a paper that loads pgfplots.
      % Inside a figure environment of your own, it leaves the caption to you.
      \\ifx\\documentclass\\usepackage
        \\def\\breatherend{}\\def\\breatherpage{}
      \\else
        \\documentclass{article}
        \\usepackage{pgfplots}
        \\pgfplotsset{compat=1.16}
        \\pagestyle{empty}
        \\def\\breatherend{\\end{document}}\\def\\breatherpage{\\clearpage}
        \\begin{document}
      \\fi
      \\ifcsname @captype\\endcsname
        \\def\\breatheropen{\\begingroup}\\def\\breatherclose#1{\\endgroup}
      \\else
        \\def\\breatheropen{\\begin{figure}[htbp]}\\def\\breatherclose#1{\\caption{#1}\\end{figure}}
      \\fi
      """;

  /** The width, and then the height, of a panel. The margin holds the labels of y. */
  static final String SETTINGS =
      """
      \\breatheropen\\centering\\footnotesize
      \\edef\\breatherwidth{\\the\\dimexpr %s\\relax}
      \\pgfplotsset{compat=1.16, breather/.style={
        width=\\breatherwidth, height=%s\\textheight, scale only axis, scaled ticks=false,
        grid=major, grid style={black!12}, unbounded coords=jump,
        title style={align=flush center, text width=\\breatherwidth, yshift=-1ex},
        xlabel style={align=flush center, text width=\\breatherwidth},
        ylabel style={align=flush center, text width=\\pgfkeysvalueof{/pgfplots/height}+2em}}}
      """;

  private final Chart chart;
  private final List<String> labels;
  private final Scale y;
  private final int columns;

  PgfFigure(Chart chart) {
    this.chart = chart;
    labels = chart.labels();
    y = chart.yScale();
    columns = Math.min(2, chart.panels().size());
  }

  String write() {
    StringJoiner pages = new StringJoiner("\\breatherpage\n", OPENING, "\\breatherend\n");
    List<String> rows = new ArrayList<>();
    long dots = 0;
    boolean continued = false;
    for (int from = 0; from < chart.panels().size(); from += columns) {
      List<Chart.Panel> row =
          chart.panels().subList(from, Math.min(chart.panels().size(), from + columns));
      long more = row.stream().flatMap(chart::dots).count();
      if (from > 0
          && (rows.size() * columns == MAX_PANELS_PER_PAGE || dots + more > MAX_DOTS_PER_PAGE)) {
        pages.add(page(rows, continued));
        rows.clear();
        dots = 0;
        continued = true;
      }
      rows.add(row(row));
      dots += more;
    }
    return pages.add(page(rows, continued)).toString();
  }

  private String page(List<String> rows, boolean continued) {
    StringBuilder out =
        new StringBuilder(
            columns == 1
                ? SETTINGS.formatted("0.85\\linewidth-5em", "0.3")
                : SETTINGS.formatted("0.5\\linewidth-4.6em", rows.size() < 3 ? "0.22" : "0.18"));
    for (int i = 0; i < labels.size(); i++) {
      out.append(new PgfStyle(i).definition());
    }
    rows.forEach(out::append);
    for (int i = 0; i < labels.size(); i++) {
      String entry = new PgfStyle(i).sample() + "~" + labels.get(i);
      out.append(labels.get(i).length() > MAX_UNBROKEN ? entry : "\\mbox{" + entry + "}")
          .append(i + 1 < labels.size() ? "\\quad\n" : "\n");
    }
    return out + "\\par\\breatherclose{" + chart.title() + (continued ? " Continued.}\n" : "}\n");
  }

  /** Each row has the same width whatever its labels, so that the columns line up. */
  private String row(List<Chart.Panel> panels) {
    StringBuilder out = new StringBuilder("\\begin{tikzpicture}\n");
    for (int i = 0; i < panels.size(); i++) {
      out.append(new PgfPanel(chart, panels.get(i), y, labels).write(i, columns));
    }
    return out.append(
            """
            \\coordinate (low) at (current bounding box.south);
            \\coordinate (high) at (current bounding box.north);
            \\pgfresetboundingbox
            \\path ([xshift=-6em]0,0 |- low) ([xshift=%s*\\breatherwidth+%sem]0,0 |- high);
            \\end{tikzpicture}\\par\\smallskip
            """
                .formatted(columns, 2 * columns - 1))
        .toString();
  }
}

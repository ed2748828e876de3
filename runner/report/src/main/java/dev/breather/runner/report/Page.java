package dev.breather.runner.report;

import dev.breather.runner.io.Resources;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.output.Table;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.plot.Svg;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.text.MathMl;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One HTML page that needs nothing else. All text that it is given is escaped. */
final class Page {
  private static final int MAX_LEADING_PANELS = 2;

  private final StringBuilder html = new StringBuilder();
  private final Experiment experiment;
  private boolean folding;

  /** Opens the page with the statement of the problem. */
  Page(Experiment experiment) {
    this.experiment = experiment;
    String title = experiment.name();
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        """);
    element("title", "", title);
    html.append("<style>\n")
        .append(Resources.read(Page.class, "report.css"))
        .append(ChartHtml.rules())
        .append("</style>\n</head>\n<body>\n");
    element("h1", "", title);
    ProblemStatement.equations(experiment).forEach(this::equation);
    html.append("<dl>\n");
    ProblemStatement.data(experiment)
        .forEach(
            (key, value) -> {
              html.append("<div>");
              element("dt", "", key);
              element("dd", "", value);
              html.append("</div>");
            });
    html.append("</dl>\n");
  }

  /** Typeset, and then as a config can take it. */
  private void equation(String line) {
    for (String part : line.split("; ", -1)) {
      html.append("<div class=\"typeset\">" + MathMl.of(part) + "</div>\n");
    }
    element("p", "equation", line.replace("; ", "\n"));
  }

  private void element(String name, String cssClass, String text) {
    String attribute = cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"";
    html.append("<" + name + attribute + ">" + Svg.escape(text) + "</" + name + ">\n");
  }

  /** Starts a part that the reader unfolds. It lasts until the next one. */
  void fold(String summary) {
    fold(summary, false);
  }

  void fold(String summary, boolean open) {
    html.append(folding ? "</details>\n" : "").append(open ? "<details open>" : "<details>");
    element("summary", "", summary);
    folding = true;
  }

  /** A figure that is folded under the first sentence of its title. */
  void fold(Drawing drawing) {
    fold("Figure: " + drawing.title().split("[.;]( |$)", 2)[0]);
    ChartHtml.write(drawing, Integer.MAX_VALUE, html);
  }

  void fold(Chart chart) {
    if (!chart.isEmpty()) {
      fold(Drawing.of(chart));
    }
  }

  void lead(Drawing drawing) {
    ChartHtml.write(drawing, MAX_LEADING_PANELS, html);
  }

  void paragraph(String text) {
    element("p", "", text);
  }

  void findings(List<String> sentences, List<String> warnings) {
    html.append("<ul class=\"findings\">\n");
    for (String sentence : sentences) {
      // A line must not break at the minus of an exponent.
      html.append(
          "<li>"
              + Svg.escape(sentence).replaceAll("[0-9][0-9.]*e-[0-9]+", "<span>$0</span>")
              + "</li>\n");
    }
    html.append("</ul>\n");
    if (!warnings.isEmpty()) {
      element("p", "warning", String.join("\n", warnings));
    }
  }

  void table(Table table) {
    html.append("<div class=\"scroll\"><table>\n");
    for (int row = 0; row < table.lines().size(); row++) {
      List<String> line = table.lines().get(row);
      html.append(line.get(table.labels() - 1).equals("order") ? "<tr class=\"order\">" : "<tr>");
      for (int column = 0; column < line.size(); column++) {
        element(row == 0 ? "th" : "td", column < table.labels() ? "" : "number", line.get(column));
      }
      html.append("</tr>\n");
    }
    html.append("</table></div>\n");
  }

  void figure(String svg, String caption) {
    html.append("<figure>\n").append(svg);
    element("figcaption", "", caption);
    html.append("</figure>\n");
  }

  /** A slider that chooses among the frames of the page's heat maps. */
  void slider(List<Double> times) {
    int last = times.size() - 1;
    String labels = times.stream().map(Numbers::brief).collect(Collectors.joining(" "));
    html.append(
        """
        <p><input id="time" type="range" aria-label="time" autocomplete="off" hidden \
        min="0" max="%1$s" value="%1$s" data-times="%2$s">
        <output id="shown">t = %3$s</output></p>
        """
            .formatted(last, labels, Numbers.brief(times.get(last))));
    script("slider.js");
  }

  private void script(String name) {
    html.append("<script type=\"module\">\n" + Resources.read(Page.class, name) + "</script>\n");
  }

  /** Ends the page with what is needed to make it again. */
  String finish(Provenance provenance) {
    fold("Config");
    element("pre", "", experiment.yaml());
    List<List<String>> rows = new ArrayList<>();
    for (Loaded<?> part : provenance.providers()) {
      String source = part.provider().citation();
      rows.add(List.of(Provenance.kind(part), part.name(), part.origin().label(), source));
    }
    fold("Versions");
    table(Table.of("Versions", List.of("part", "name", "from", "source"), rows.stream()));
    paragraph("Breather " + provenance.breather() + " on Java " + provenance.java());
    html.append("</details>\n");
    script("tooltip.js");
    return html.append("</body>\n</html>\n").toString();
  }
}

package dev.breather.runner.report;

import dev.breather.runner.io.Resources;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.output.Table;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Svg;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One HTML page that needs nothing else. All text that it is given is escaped. */
final class Page {
  private final StringBuilder html = new StringBuilder();

  Page(String title) {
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
        .append("</style>\n</head>\n<body>\n");
    element("h1", "", title);
  }

  private void element(String name, String cssClass, String text) {
    String attribute = cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"";
    html.append("<" + name + attribute + ">" + Svg.escape(text) + "</" + name + ">\n");
  }

  void heading(String text) {
    element("h2", "", text);
  }

  void paragraph(String text) {
    element("p", "", text);
  }

  void warnings(List<String> lines) {
    if (!lines.isEmpty()) {
      element("p", "warning", String.join("\n", lines));
    }
  }

  void table(Table table) {
    heading(table.title());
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

  void chart(Chart chart) {
    if (!chart.isEmpty()) {
      figure(chart.svg(), chart.title());
    }
  }

  /** A slider that chooses among the frames of the page's heat maps. */
  void slider(List<Double> times) {
    int last = times.size() - 1;
    String labels = times.stream().map(Numbers::brief).collect(Collectors.joining(" "));
    html.append(
        """
        <p><input id="time" type="range" aria-label="time" autocomplete="off" \
        min="0" max="%1$s" value="%1$s" data-times="%2$s">
        <output id="shown">t = %3$s</output></p>
        """
            .formatted(last, labels, Numbers.brief(times.get(last))));
    html.append("<script>\n" + Resources.read(Page.class, "slider.js") + "</script>\n");
  }

  /** Ends the page with what is needed to make it again. */
  String finish(Experiment experiment, Provenance provenance) {
    heading("Config");
    element("pre", "", experiment.yaml());
    List<List<String>> rows = new ArrayList<>();
    for (Loaded<?> part : provenance.providers()) {
      String source = part.provider().citation();
      rows.add(List.of(Provenance.kind(part), part.name(), part.origin().label(), source));
    }
    table(Table.of("Versions", List.of("part", "name", "from", "source"), rows.stream()));
    paragraph("Breather " + provenance.breather() + " on Java " + provenance.java());
    return html.append("</body>\n</html>\n").toString();
  }
}

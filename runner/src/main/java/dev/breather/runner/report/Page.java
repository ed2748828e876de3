package dev.breather.runner.report;

import dev.breather.runner.io.Resources;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.output.Table;
import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Svg;
import dev.breather.runner.problem.Experiment;
import dev.breather.runner.text.Numbers;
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
    html.append('<')
        .append(name)
        .append(cssClass.isEmpty() ? "" : " class=\"" + cssClass + "\"")
        .append('>')
        .append(Svg.escape(text))
        .append("</")
        .append(name)
        .append(">\n");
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
    html.append(
            "<p><input id=\"time\" type=\"range\" aria-label=\"time\" autocomplete=\"off\""
                + " min=\"0\" max=\"")
        .append(last)
        .append("\" value=\"")
        .append(last);
    html.append("\" data-times=\"")
        .append(times.stream().map(Numbers::brief).collect(Collectors.joining(" ")))
        .append("\">\n<output id=\"shown\">t = ")
        .append(Numbers.brief(times.get(last)));
    html.append("</output></p>\n<script>\n")
        .append(Resources.read(Page.class, "slider.js"))
        .append("</script>\n");
  }

  /** Ends the page with what is needed to make it again. */
  String finish(Experiment experiment, Provenance provenance) {
    heading("Config");
    element("pre", "", experiment.yaml());
    table(
        Table.of(
            "Versions",
            List.of("part", "name", "from", "source"),
            provenance.providers().stream()
                .map(
                    loaded ->
                        List.of(
                            Provenance.kind(loaded),
                            loaded.name(),
                            loaded.origin().label(),
                            loaded.provider().citation()))));
    paragraph("Breather " + provenance.breather() + " on Java " + provenance.java());
    return html.append("</body>\n</html>\n").toString();
  }
}

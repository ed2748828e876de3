package dev.breather.runner.report;

import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.plot.Svg;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A chart as HTML. Its legend is made of check boxes, which work by style rules alone. */
final class ChartHtml {

  private ChartHtml() {}

  /**
   * For each curve: hide it if its box is off, and dim the others while the reader is on its box.
   */
  static String rules() {
    StringBuilder css = new StringBuilder();
    for (int i = 0; i < Chart.MAX_CURVES; i++) {
      css.append(
          """
          figure:has(.k# :not(:checked)[type]) .s# { display: none; }
          figure:has(.k# :checked:focus-visible) .curve:not(.s#) { opacity: 0.15; }
          @media (hover: hover) { figure:has(.k#:hover :checked) .curve:not(.s#) { opacity: 0.15; } }
          """
              .replace("#", Integer.toString(i)));
    }
    return css.toString();
  }

  /**
   * If it has more panels than there is room for, it shows the fullest and folds the others away.
   */
  static void write(Drawing drawing, int room, StringBuilder html) {
    List<Drawing.Panel> shown = drawing.panels();
    List<Drawing.Panel> folded = new ArrayList<>();
    if (shown.size() > room) {
      folded.addAll(shown);
      shown = List.of(Collections.max(folded, Comparator.comparingLong(Drawing.Panel::dots)));
      folded.remove(shown.get(0));
    }
    html.append("<figure class=\"chart\">\n<figcaption>")
        .append(Svg.escape(drawing.title()))
        .append("</figcaption>\n");
    html.append("<div class=\"panels\">\n");
    shown.forEach(panel -> html.append(panel.svg()));
    html.append("<div class=\"legend\">\n");
    for (int i = 0; i < drawing.legend().size(); i++) {
      Drawing.Key key = drawing.legend().get(i);
      html.append(
          "<label class=\"k" + i + "\"><input type=\"checkbox\" checked autocomplete=\"off\">");
      html.append(key.sample()).append(Svg.escape(key.label())).append("</label>\n");
    }
    html.append("</div></div>\n");
    if (!folded.isEmpty()) {
      html.append(
          "<details><summary>The other " + folded.size() + " panels of this figure</summary>\n");
      html.append("<div class=\"panels\">\n");
      folded.forEach(panel -> html.append(panel.svg()));
      html.append("</div></details>\n");
    }
    html.append("</figure>\n");
  }
}

package dev.breather.runner.plot;

import static dev.breather.runner.plot.Frame.LEFT;
import static dev.breather.runner.plot.Frame.TOP;

import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lays a chart out and draws it. */
final class ChartDrawing {

  private static final double RIGHT = 22;

  private static final double BOTTOM = 48;
  private static final double LEGEND_LINE = 20;

  private final Chart chart;
  private final Svg svg = new Svg();
  private final List<String> labels;
  private final Scale yScale;

  ChartDrawing(Chart chart) {
    this.chart = chart;
    labels = chart.labels();
    yScale = chart.yScale();
  }

  Drawing drawing() {
    List<Drawing.Panel> panels = new ArrayList<>();
    int count = chart.panels().size();
    int columns = count == 4 ? 2 : Math.min(3, count);
    double plotWidth = columns == 1 ? 440 : columns == 2 ? 380 : 290;
    double plotHeight = labels.size() > 6 ? 380 : 280;
    double cellWidth = LEFT + plotWidth + RIGHT;
    double cellHeight = TOP + plotHeight + BOTTOM;
    for (int i = 0; i < count; i++) {
      Chart.Panel panel = chart.panels().get(i);
      int row = i / columns;
      Scale xScale = Scale.filledBy(chart.places(panel), chart.x().logarithmic());
      double left = (i % columns) * cellWidth + LEFT;
      double top = row * cellHeight + TOP;
      int from = svg.length();
      drawPanel(panel, new Frame(left, top, plotWidth, plotHeight, xScale, yScale));
      String label = (panel.title() + " " + chart.title()).strip();
      String excerpt = svg.excerpt(from, left - LEFT, top - TOP, cellWidth, cellHeight, label);
      panels.add(new Drawing.Panel(excerpt, chart.dots(panel).count()));
    }
    double height = Math.ceil((double) count / columns) * cellHeight;
    height += drawLegend(height, columns * cellWidth);
    return new Drawing(
        chart.title(), svg.document(columns * cellWidth, height, chart.title()), panels, keys());
  }

  private List<Drawing.Key> keys() {
    List<Drawing.Key> keys = new ArrayList<>();
    for (String label : labels.equals(List.of("")) ? List.<String>of() : labels) {
      Svg sample = new Svg();
      new Style(keys.size()).drawSample(sample, 0, 6);
      keys.add(new Drawing.Key(label, sample.excerpt(0, 0, 0, 28, 12, "")));
    }
    return keys;
  }

  private void drawPanel(Chart.Panel panel, Frame frame) {
    frame.drawGrid(svg);
    String title = Svg.fit(panel.title(), frame.width() + LEFT);
    frame.drawAxes(svg, chart.x().label(), chart.y().label(), title);
    drawGuides(frame, /* rising= */ true);
    drawGuides(frame, /* rising= */ false);
    for (Gap.Mark mark : panel.marks()) {
      String stroke = Svg.moveTo(frame.pixelX(mark.x()), frame.top()) + "v10";
      svg.element("path d=? stroke=? stroke-width='2'", stroke, "#" + mark.gap().hex());
    }
    drawSpans(panel, frame);
    CurveDrawing curves = new CurveDrawing(chart, frame, svg, labels.size());
    panel.curves().forEach(curve -> curves.draw(curve, new Style(labels.indexOf(curve.label()))));
    for (int i = 0; i < panel.spans().size(); i++) {
      Chart.Span span = panel.spans().get(i);
      double x = frame.pixelX(span.from());
      boolean leftwards = x > frame.left() + 0.7 * frame.width();
      // A white edge keeps the name readable over a curve.
      svg.open("g font-size='11' fill='#333' stroke='#fff' stroke-width='3' paint-order='stroke'");
      svg.text(
          x + (leftwards ? -4 : 4),
          frame.top() + 13 * (i + 1),
          leftwards ? "end" : "start",
          Svg.fit(span.label(), 0.3 * frame.width()));
      svg.close("g");
    }
  }

  private void drawSpans(Chart.Panel panel, Frame frame) {
    for (Chart.Span span : panel.spans()) {
      double from = frame.pixelX(span.from());
      if (span.from() < span.to()) {
        svg.element(
            "rect x=? y=? width=? height=? fill='#e69f00' opacity='0.15'",
            from,
            frame.top(),
            frame.pixelX(span.to()) - from,
            frame.height());
      } else {
        svg.element(
            "path d=? stroke='#d55e00' stroke-dasharray='4 3'",
            Svg.moveTo(from, frame.top()) + "v" + Svg.number(frame.height()));
      }
    }
  }

  /** A fan of slopes in the lower corner that errors leave empty: the right one if they rise. */
  private void drawGuides(Frame frame, boolean rising) {
    double[] sizes =
        chart.slopes().stream()
            .filter(slope -> (slope >= 0) == rising)
            .mapToDouble(Math::abs)
            .sorted()
            .toArray();
    int side = rising ? 1 : -1;
    double run = 0.2 * frame.width();
    double risePerOrder =
        run
            / frame.width()
            * Math.log(frame.x().high() / frame.x().low())
            / Math.log(yScale.high() / yScale.low())
            * frame.height();
    double steepest = Arrays.stream(sizes).max().orElse(1);
    double shrink = Math.min(1, 0.35 * frame.height() / (steepest * risePerOrder));
    double edge = frame.left() + (rising ? frame.width() - 24 : 28);
    double base = frame.top() + frame.height() - 8;
    double lastLabel = Double.POSITIVE_INFINITY;
    for (double size : sizes) {
      double end = base - size * risePerOrder * shrink;
      svg.line(edge - side * run * shrink, base, edge, end, "#888");
      lastLabel = Math.min(end + 3, lastLabel - 9);
      svg.open("g font-size='10' fill='#555'");
      svg.text(edge + 3 * side, lastLabel, rising ? "start" : "end", Numbers.brief(side * size));
      svg.close("g");
    }
  }

  /** Returns the height that it took. */
  private double drawLegend(double top, double width) {
    if (labels.equals(List.of(""))) {
      return 0;
    }
    double room = width - LEFT;
    int longest = labels.stream().mapToInt(String::length).max().orElse(0);
    double entryWidth = Math.min(room, 50 + 12 * Svg.CHARACTER_WIDTH * longest);
    int perLine = (int) (room / entryWidth);
    for (int i = 0; i < labels.size(); i++) {
      int line = i / perLine;
      double x = LEFT + (i % perLine) * entryWidth;
      double y = top + 10 + line * LEGEND_LINE;
      new Style(i).drawSample(svg, x, y);
      svg.text(x + 34, y + 4, "start", Svg.fit(labels.get(i), entryWidth - 36));
    }
    return Math.ceil((double) labels.size() / perLine) * LEGEND_LINE + 6;
  }
}

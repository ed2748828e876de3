package dev.breather.runner.plot;

import java.util.List;

/** Values over a rectangle, as colours. */
public record Heatmap(String title, Heatmap.Side x, Heatmap.Side y, ColourScale colours) {
  private static final double LEFT = 72;
  private static final double TOP = 26;

  /** An axis, with the range that the picture covers. */
  public record Side(String label, double low, double high) {
    Scale scale() {
      return new Scale(low, high, false);
    }
  }

  /**
   * Draws pictures of values[x][y] on top of each other. All but the last are hidden, and each has
   * the class "frame-N" by which a page can show it.
   *
   * @param toScale whether to keep the ratio of the sides, as far as that stays readable
   */
  public String svg(List<double[][]> frames, double size, boolean toScale) {
    double ratio =
        toScale ? Math.max(0.4, Math.min(2.5, (x.high - x.low) / (y.high - y.low))) : 1.4;
    Frame frame =
        new Frame(
            LEFT, TOP, size * Math.min(1, ratio), size / Math.max(1, ratio), x.scale(), y.scale());
    Svg svg = new Svg();
    for (int i = 0; i < frames.size(); i++) {
      String visibility = i == frames.size() - 1 ? "visible" : "hidden";
      svg.image(
          frame, colours.picture(frames.get(i)), "class", "frame-" + i, "visibility", visibility);
    }
    frame.drawAxes(svg, x.label, y.label);
    svg.text(LEFT + frame.width() / 2, TOP - 9, "middle", title);
    Scale values = new Scale(colours.low(), colours.high(), false);
    Frame bar = new Frame(LEFT + frame.width() + 14, TOP, 12, frame.height(), frame.x(), values);
    svg.image(bar, colours.bar());
    for (Scale.Tick tick : bar.y().ticks()) {
      svg.text(bar.left() + 17, bar.pixelY(tick.value()) + 4, "start", tick.label());
    }
    return svg.document(bar.left() + 66, TOP + frame.height() + 48, title);
  }
}

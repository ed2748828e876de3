package dev.breather.runner.plot;

import static dev.breather.runner.plot.Frame.LEFT;
import static dev.breather.runner.plot.Frame.TOP;

import java.util.List;

/** Values over a rectangle, as colours. */
public record Heatmap(String title, Heatmap.Side x, Heatmap.Side y, ColourScale colours) {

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
    double ratio = toScale ? ratio() : 1.4;
    Frame frame =
        new Frame(
            LEFT, TOP, size * Math.min(1, ratio), size / Math.max(1, ratio), x.scale(), y.scale());
    Svg svg = new Svg();
    for (int i = 0; i < frames.size(); i++) {
      String visibility = i == frames.size() - 1 ? "visible" : "hidden";
      String tag = "image class='frame-" + i + "' visibility='" + visibility + "'";
      svg.image(tag, frame, colours.picture(frames.get(i)));
    }
    frame.drawAxes(svg, x.label, y.label, title);
    double bar = frame.drawColourBar(svg, colours, new Scale(colours.low(), colours.high(), false));
    return svg.document(bar + 66, TOP + frame.height() + 48, title);
  }

  /** Of the width to the height, as far as that stays readable. */
  double ratio() {
    return Math.max(0.4, Math.min(2.5, (x.high - x.low) / (y.high - y.low)));
  }
}

package dev.breather.runner.plot;

import java.util.List;

/** A rectangle of the picture with two axes. */
record Frame(double left, double top, double width, double height, Scale x, Scale y) {
  // The margins that hold the labels of y and the title.
  static final double LEFT = 72;
  static final double TOP = 26;

  double pixelX(double value) {
    return left + width * x.fraction(value);
  }

  double pixelY(double value) {
    return top + height * (1 - y.fraction(value));
  }

  void drawGrid(Svg svg) {
    for (Scale.Tick tick : x.ticks()) {
      svg.line(pixelX(tick.value()), top, pixelX(tick.value()), top + height, "#e8e8e8");
    }
    for (Scale.Tick tick : y.ticks()) {
      svg.line(left, pixelY(tick.value()), left + width, pixelY(tick.value()), "#e8e8e8");
    }
  }

  void drawAxes(Svg svg, String xLabel, String yLabel, String title) {
    double bottom = top + height;
    svg.element(
        "rect x=? y=? width=? height=? fill='none' stroke='#444'", left, top, width, height);
    List<Scale.Tick> ticks = x.ticks();
    int stride = labelStride(ticks);
    int zero = Math.max(0, ticks.stream().map(Scale.Tick::label).toList().indexOf("0"));
    for (int i = 0; i < ticks.size(); i++) {
      double at = pixelX(ticks.get(i).value());
      svg.line(at, bottom, at, bottom + 4, "#444");
      if ((i - zero) % stride == 0) {
        svg.text(at, bottom + 18, "middle", ticks.get(i).label());
      }
    }
    for (Scale.Tick tick : y.ticks()) {
      svg.line(left - 4, pixelY(tick.value()), left, pixelY(tick.value()), "#444");
      svg.text(left - 7, pixelY(tick.value()) + 4, "end", tick.label());
    }
    if (x.offset() != 0) {
      svg.text(left + width, bottom + 36, "end", x.offsetLabel());
    }
    if (y.offset() != 0) {
      svg.text(left - 66, top - 9, "start", y.offsetLabel());
    }
    svg.text(left + width / 2, bottom + 36, "middle", Svg.fit(xLabel, width));
    svg.upright(left - 54, top + height / 2, Svg.fit(yLabel, height + 40));
    svg.text(left + width / 2, top - 9, "middle", title);
  }

  /** Draws it to the right of the frame, and returns its left edge. */
  double drawColourBar(Svg svg, ColourScale colours, Scale values) {
    Frame bar = new Frame(left + width + 14, top, 12, height, x, values);
    svg.image("image", bar, colours.bar());
    for (Scale.Tick tick : values.ticks()) {
      svg.text(bar.left + 17, bar.pixelY(tick.value()) + 4, "start", tick.label());
    }
    if (values.offset() != 0) {
      svg.text(bar.left + 50, top + height + 18, "end", values.offsetLabel());
    }
    return bar.left;
  }

  /** Labels go on every tick, or every second or third, so that they keep apart on a phone too. */
  private int labelStride(List<Scale.Tick> ticks) {
    int longest =
        ticks.stream().mapToInt(tick -> tick.label().replace("^", "").length()).max().orElse(0);
    double room = width / Math.max(1, ticks.size());
    return Math.max(1, (int) Math.ceil((longest + 0.5) * 13 * Svg.CHARACTER_WIDTH / room));
  }
}

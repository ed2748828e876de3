package dev.breather.runner.plot;

/** A rectangle of the picture with two axes. */
record Frame(double left, double top, double width, double height, Scale x, Scale y) {
  double pixelX(double value) {
    return left + width * x.fraction(value);
  }

  double pixelY(double value) {
    return top + height * (1 - y.fraction(value));
  }

  void drawGrid(Svg svg) {
    x.ticks()
        .forEach(
            tick ->
                svg.line(pixelX(tick.value()), top, pixelX(tick.value()), top + height, "#e8e8e8"));
    y.ticks()
        .forEach(
            tick ->
                svg.line(
                    left, pixelY(tick.value()), left + width, pixelY(tick.value()), "#e8e8e8"));
  }

  void drawAxes(Svg svg, String xLabel, String yLabel) {
    double bottom = top + height;
    svg.element(
        "rect", "x", left, "y", top, "width", width, "height", height, "fill", "none", "stroke",
        "#444");
    for (Scale.Tick tick : x.ticks()) {
      svg.line(pixelX(tick.value()), bottom, pixelX(tick.value()), bottom + 4, "#444");
      svg.text(pixelX(tick.value()), bottom + 18, "middle", tick.label());
    }
    for (Scale.Tick tick : y.ticks()) {
      svg.line(left - 4, pixelY(tick.value()), left, pixelY(tick.value()), "#444");
      svg.text(left - 7, pixelY(tick.value()) + 4, "end", tick.label());
    }
    svg.text(left + width / 2, bottom + 36, "middle", Svg.fit(xLabel, width));
    svg.upright(left - 54, top + height / 2, Svg.fit(yLabel, height + 40));
  }
}

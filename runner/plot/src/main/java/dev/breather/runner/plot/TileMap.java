package dev.breather.runner.plot;

import static dev.breather.runner.plot.Frame.LEFT;
import static dev.breather.runner.plot.Frame.TOP;

import dev.breather.runner.text.Numbers;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Values over two quantities that need not be evenly spaced, as colours. */
public final class TileMap {
  public static final int WIDTH = 540;
  public static final int HEIGHT = 380;

  private static final int LEVELS = 254;

  private final Tiles tiles;
  private final ColourScale colours;
  private final Scale values;
  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);
  private final byte[] png;

  /** The texts of a map: plain for SVG, and escaped already for LaTeX. */
  public record Texts(String heading, String x, String y, String caption) {}

  /** Values outside the range from low to high get the colours of its ends. */
  public TileMap(Tiles tiles, double low, double high, boolean logarithmic) {
    this.tiles = tiles;
    colours =
        logarithmic
            ? new ColourScale(low, high, false)
            : ColourScale.covering(DoubleStream.of(low, high));
    values = new Scale(colours.low(), colours.high(), logarithmic);
    byte[][] rows = new byte[tiles.y().pixels()][tiles.x().pixels()];
    byte[] line = new byte[tiles.x().tiles()];
    for (int up = 0; up < rows.length; up++) {
      int row = tiles.y().tileAt(up);
      if (up == 0 || row != tiles.y().tileAt(up - 1)) {
        for (int column = 0; column < line.length; column++) {
          line[column] = (byte) level(column, row);
        }
      }
      byte[] pixels = rows[rows.length - 1 - up];
      for (int across = 0; across < pixels.length; across++) {
        pixels[across] = line[tiles.x().tileAt(across)];
      }
    }
    png = Png.encode(rows, colours.palette(LEVELS, Gap.BROKEN.rgb(), Gap.EMPTY.rgb()));
  }

  private int level(int column, int row) {
    double value = tiles.value(column, row);
    if (Double.isNaN(value)) {
      boolean broken = tiles.isBroken(column, row);
      gaps.add(broken ? Gap.BROKEN : Gap.EMPTY);
      return broken ? LEVELS : LEVELS + 1;
    }
    return (int)
        Math.round(
            (LEVELS - 1) * values.fraction(Math.max(values.low(), Math.min(values.high(), value))));
  }

  public Tiles tiles() {
    return tiles;
  }

  /** The picture inside the axes. */
  public byte[] png() {
    return png.clone();
  }

  public String svg(Texts texts) {
    Frame frame = new Frame(LEFT, TOP, WIDTH, HEIGHT, tiles.x().scale(), tiles.y().scale());
    Svg svg = new Svg();
    svg.image("image", frame, Png.dataUri(png));
    frame.drawAxes(svg, texts.x, texts.y, Svg.fit(texts.heading, WIDTH));
    double bar = frame.drawColourBar(svg, colours, values);
    double bottom = TOP + HEIGHT + 48;
    double left = LEFT;
    for (Gap gap : gaps) {
      svg.element("rect x=? y=? width='12' height='12' fill=?", left, bottom, "#" + gap.hex());
      svg.text(left + 18, bottom + 11, "start", gap.label());
      left += 180;
    }
    return svg.document(bar + 84, bottom + (gaps.isEmpty() ? 0 : 20), texts.heading);
  }

  /** Axes for pgfplots around the {@link #png}, which must lie in a file of this name. */
  public String pgfplots(Texts texts, String picture) {
    Scale x = tiles.x().scale();
    Scale y = tiles.y().scale();
    StringBuilder key = new StringBuilder();
    for (Gap gap : gaps) {
      key.append(
          "\\definecolor{breathergap}{HTML}{%s}\\textcolor{breathergap}{\\rule{1.5ex}{1.5ex}}~%s\\quad\n"
              .formatted(gap.hex(), gap.label()));
    }
    return PgfFigure.OPENING
        + "% From another folder, \\graphicspath must name the one that holds the picture.\n"
        + PgfFigure.SETTINGS.formatted("\\linewidth-13em", "0.3")
        + """
        \\begin{tikzpicture}
        \\begin{axis}[breather, grid=none, axis on top, tick align=outside, tick pos=left,
          title={%s}, xlabel={%s}, ylabel={%s},
          %s,
          %s]
        \\addplot graphics[xmin=%s, xmax=%s, ymin=%s, ymax=%s] {%s};
        \\end{axis}
        \\begin{axis}[breather, grid=none, axis on top, width=1em, xshift=\\breatherwidth+1em,
          xmin=0, xmax=1, xtick=\\empty, ytick pos=right, yticklabel pos=right,
          %s]
        %s\\end{axis}
        \\end{tikzpicture}\\par
        %s\\par\\breatherclose{%s}
        \\breatherend
        """
            .formatted(
                texts.heading,
                texts.x,
                texts.y,
                PgfPanel.axis("x", x, x.ticks()),
                PgfPanel.axis("y", y, y.ticks()),
                Numbers.full(x.low() - x.offset()),
                Numbers.full(x.high() - x.offset()),
                Numbers.full(y.low() - y.offset()),
                Numbers.full(y.high() - y.offset()),
                picture,
                PgfPanel.axis("y", values, values.ticks()),
                pgfBar(),
                key,
                texts.caption);
  }

  private String pgfBar() {
    int bands = 64;
    byte[] palette = colours.palette(bands);
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < bands; i++) {
      out.append(
          String.format(
              Locale.ROOT,
              "\\fill[fill={rgb,255:red,%d;green,%d;blue,%d}] (rel axis cs:0,%.4f) rectangle (rel"
                  + " axis cs:1,1);\n",
              palette[3 * i] & 0xff,
              palette[3 * i + 1] & 0xff,
              palette[3 * i + 2] & 0xff,
              (double) i / bands));
    }
    return out.toString();
  }
}

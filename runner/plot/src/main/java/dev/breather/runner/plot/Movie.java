package dev.breather.runner.plot;

import dev.breather.runner.text.Numbers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An animated GIF of a curve or of some heat maps, with one scale throughout. Each frame is written
 * as soon as it is drawn.
 */
public final class Movie {
  private static final int LEVELS = 252;
  private static final byte WHITE = (byte) (LEVELS + 1);
  private static final byte BLACK = (byte) (LEVELS + 2);
  private static final byte BLUE = (byte) (LEVELS + 3);
  private static final int TOP = 60;
  private static final int BOTTOM = 56;
  private static final int GAP = 24;
  private static final int TICK = 4;

  /** In hundredths of a second. */
  private static final int DELAY = 10;

  private static final int LAST_DELAY = 100;

  private final List<Heatmap> maps;
  private final List<Raster.Box> panels = new ArrayList<>();
  private final ColourScale colours;
  private final Raster picture;
  private final Raster written;
  private final Gif gif;
  private boolean begun;

  /** The pixels along the longer side of each of so many heat maps. */
  public static int side(int maps) {
    return maps == 1 ? 384 : 256;
  }

  /** The values keep to the range of a scale, whose colours are not used. */
  public static Movie ofCurve(String name, Heatmap.Side x, ColourScale range, OutputStream out)
      throws IOException {
    double margin = 0.04 * (range.high() - range.low());
    return new Movie(
        List.of(
            new Heatmap(
                name, x, new Heatmap.Side("", range.low() - margin, range.high() + margin), range)),
        /* coloured= */ false,
        out);
  }

  /** They stand side by side, and share the first one's colours. */
  public static Movie ofMaps(List<Heatmap> maps, OutputStream out) throws IOException {
    return new Movie(maps, /* coloured= */ true, out);
  }

  private Movie(List<Heatmap> maps, boolean coloured, OutputStream out) throws IOException {
    this.maps = maps;
    colours = maps.get(0).colours();
    int right = 0;
    int side = side(maps.size());
    for (Heatmap map : maps) {
      double ratio = coloured ? map.ratio() : 2;
      int longer = coloured ? side : 512;
      panels.add(
          new Raster.Box(
              right + GAP + room(map.y().scale()),
              TOP,
              (int) (longer * Math.min(1, ratio)),
              (int) (longer / Math.max(1, ratio))));
      right = panels.get(panels.size() - 1).right();
    }
    int height = panels.stream().mapToInt(Raster.Box::height).max().orElseThrow();
    Scale values = new Scale(colours.low(), colours.high(), false);
    picture =
        new Raster(right + GAP + (coloured ? GAP + room(values) : GAP), TOP + height + BOTTOM);
    written = new Raster(picture.whole.width(), picture.whole.height());
    picture.fill(picture.whole, WHITE);
    for (int i = 0; i < maps.size(); i++) {
      drawAxes(maps.get(i), panels.get(i));
    }
    if (coloured) {
      drawBar(new Raster.Box(right + GAP - 8, TOP, 14, height), values);
    }
    gif =
        new Gif(
            picture.whole.width(),
            picture.whole.height(),
            colours.palette(LEVELS, ColourScale.GREY, 0xffffff, 0x222222, 0x0072b2),
            out);
  }

  /** With any offset put back, since a frame has no place for it. */
  private static String label(Scale scale, Scale.Tick tick) {
    return scale.offset() == 0 ? tick.label() : Numbers.significant(tick.value(), 14);
  }

  /** For the labels beside an upright axis. */
  private static int room(Scale scale) {
    return Raster.LETTER_WIDTH
        * (1
            + scale.ticks().stream().mapToInt(tick -> label(scale, tick).length()).max().orElse(0));
  }

  private void drawAxes(Heatmap map, Raster.Box panel) {
    picture.fill(
        new Raster.Box(panel.left() - 1, panel.top() - 1, panel.width() + 2, panel.height() + 2),
        BLACK);
    int middle = panel.left() + panel.width() / 2;
    picture.text(map.title(), middle, 0.5, TOP - 24, BLACK);
    picture.text(map.x().label(), middle, 0.5, panel.bottom() + 30, BLACK);
    picture.text(map.y().label(), panel.left() - 8, 1, TOP - 30, BLACK);
    int free = 0;
    for (Scale.Tick tick : map.x().scale().ticks()) {
      int x = panel.left() + (int) ((panel.width() - 1) * map.x().scale().fraction(tick.value()));
      String label = label(map.x().scale(), tick);
      int half = (label.length() + 1) * Raster.LETTER_WIDTH / 2;
      picture.fill(new Raster.Box(x, panel.bottom(), 1, TICK), BLACK);
      if (x - half >= free) {
        picture.text(label, x, 0.5, panel.bottom() + 2 * TICK, BLACK);
        free = x + half;
      }
    }
    drawUpright(map.y().scale(), panel, panel.left() - TICK, 1);
  }

  /** The labels lie left of the ticks if their share is 1, and right of them if it is 0. */
  private void drawUpright(Scale scale, Raster.Box box, int x, int share) {
    for (Scale.Tick tick : scale.ticks()) {
      int y = row(box, scale.fraction(tick.value()));
      picture.fill(new Raster.Box(x, y, TICK, 1), BLACK);
      picture.text(label(scale, tick), x + (share == 1 ? -2 : 2 * TICK), share, y - 7, BLACK);
    }
  }

  private static int row(Raster.Box box, double fraction) {
    return box.bottom() - 1 - (int) Math.round((box.height() - 1) * fraction);
  }

  private void drawBar(Raster.Box bar, Scale values) {
    for (int row = 0; row < bar.height(); row++) {
      picture.fill(
          new Raster.Box(bar.left(), bar.bottom() - 1 - row, bar.width(), 1),
          (byte) Math.round((LEVELS - 1.0) * row / (bar.height() - 1)));
    }
    drawUpright(values, bar, bar.right(), 0);
  }

  /**
   * Joins the points, so that a column of pixels covers all values that fall in it. NaN leaves a
   * gap.
   */
  public void drawCurve(double[] x, double[] values) {
    Raster.Box panel = panels.get(0);
    Scale across = maps.get(0).x().scale();
    Scale up = maps.get(0).y().scale();
    picture.fill(panel, WHITE);
    for (int j = 0; j < x.length; j++) {
      int before = j == 0 || Double.isNaN(values[j - 1]) ? j : j - 1;
      int from = (int) ((panel.width() - 2) * across.fraction(x[before]));
      int columns = 1 + (int) ((panel.width() - 2) * across.fraction(x[j])) - from;
      int first = row(panel, up.fraction(values[before]));
      int rise = row(panel, up.fraction(values[j])) - first;
      for (int i = 0; i < columns && !Double.isNaN(values[j]); i++) {
        int start = first + rise * i / columns;
        int end = first + rise * (i + 1) / columns;
        picture.fill(
            new Raster.Box(
                panel.left() + from + i, Math.min(start, end), 2, Math.abs(end - start) + 2),
            BLUE);
      }
    }
  }

  /**
   * For each map, values[x][y] with y running upwards, and with no more entries than {@link #side}.
   */
  public void drawMaps(List<double[][]> planes) {
    for (int i = 0; i < planes.size(); i++) {
      drawMap(planes.get(i), panels.get(i));
    }
  }

  private void drawMap(double[][] values, Raster.Box panel) {
    byte[] line = new byte[panel.width()];
    int[] columns =
        IntStream.range(0, line.length)
            .map(x -> (2 * x + 1) * values.length / (2 * line.length))
            .toArray();
    for (int row = 0, shown = -1; row < panel.height(); row++) {
      int y = (2 * row + 1) * values[0].length / (2 * panel.height());
      for (int x = 0; y != shown && x < line.length; x++) {
        line[x] =
            x > 0 && columns[x] == columns[x - 1]
                ? line[x - 1]
                : colours.level(values[columns[x]][y], LEVELS);
      }
      shown = y;
      picture.setRow(panel.left(), panel.bottom() - 1 - row, line);
    }
  }

  /** Writes what was drawn, under a caption. The last frame ends the file. */
  public void addFrame(String caption, boolean isLast) throws IOException {
    picture.fill(new Raster.Box(0, 8, picture.whole.width(), Raster.LETTER_HEIGHT), WHITE);
    picture.text(
        caption,
        panels.get(0).left() + panels.get(0).width() / 2 - 4 * Raster.LETTER_WIDTH,
        0,
        8,
        BLACK);
    Raster.Box changed = written.become(picture);
    gif.add(picture, begun ? changed : picture.whole, isLast ? LAST_DELAY : DELAY);
    begun = true;
    if (isLast) {
      gif.finish();
    }
  }
}

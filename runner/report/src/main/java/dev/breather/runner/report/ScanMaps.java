package dev.breather.runner.report;

import dev.breather.runner.observe.Series;
import dev.breather.runner.output.Notation;
import dev.breather.runner.output.ScanNames;
import dev.breather.runner.output.SweptKey;
import dev.breather.runner.plot.TileMap;
import dev.breather.runner.plot.Tiles;
import dev.breather.runner.plot.Tiling;
import dev.breather.runner.solution.CellSolution;
import dev.breather.runner.solution.Quantity.Statistic;
import dev.breather.runner.solution.Status;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The maps of a scan: over its two longest sweeps, and over the longest one and time.
 *
 * @param sink gets each map as soon as it is drawn, with the name of its files
 */
record ScanMaps(
    ScanLayout layout,
    List<String> names,
    List<String> measures,
    BiConsumer<String, ScanMap> sink) {
  private static final int MAX_PER_OBSERVABLE = 4;

  /** Each takes a few megabytes while it is drawn. */
  private static final int MAX_OBSERVABLES = 6;

  void draw() {
    if (layout.turnsBack()) {
      return;
    }
    List<SweptKey> axes = layout.axes();
    if (axes.size() == 2) {
      forSome(axes, this::overTwoSweeps);
    }
    if (!axes.isEmpty() && axes.get(0).size() > ScanCharts.MAX_CELLS_OVER_TIME) {
      List<String> varying = names.stream().filter(layout::varies).toList();
      for (int from = 0; from < varying.size(); from += MAX_OBSERVABLES) {
        List<String> batch =
            varying.subList(from, Math.min(varying.size(), from + MAX_OBSERVABLES));
        forSome(axes.subList(0, 1), slice -> overTime(slice, batch));
      }
    }
  }

  /** The cells of one map, the sweeps that are fixed in it, and the ending of its name. */
  private record Slice(
      List<CellSolution> cells, List<SweptKey> fixed, String ending, boolean partial) {}

  private void forSome(List<SweptKey> axes, Consumer<Slice> action) {
    List<SweptKey> fixed = layout.others(axes);
    List<List<CellSolution>> groups = ScanLayout.split(layout.cells(), fixed);
    List<List<CellSolution>> shown = ScanLayout.some(groups, MAX_PER_OBSERVABLE);
    for (int i = 0; i < shown.size(); i++) {
      action.accept(
          new Slice(
              shown.get(i), fixed, i == 0 ? "" : "-" + (i + 1), groups.size() > shown.size()));
    }
  }

  private static Tiling tiling(SweptKey key, int room) {
    return new Tiling(key.toArray(), ScanLayout.isLogarithmic(key), room);
  }

  private void overTwoSweeps(Slice slice) {
    SweptKey x = layout.axes().get(0);
    SweptKey y = layout.axes().get(1);
    for (String name : Stream.concat(measures.stream(), names.stream()).toList()) {
      Tiles tiles = new Tiles(tiling(x, TileMap.WIDTH), tiling(y, TileMap.HEIGHT));
      for (CellSolution cell : slice.cells) {
        tiles.add(
            x.position(cell.cell()), y.position(cell.cell()), cell.value(name, Statistic.END));
        if (cell.status() != Status.OK) {
          tiles.addBroken(x.position(cell.cell()), y.position(cell.cell()));
        }
      }
      boolean crowded = tiles.x().tiles() < x.size() || tiles.y().tiles() < y.size();
      hand(name, slice, Optional.of(y), coloured(tiles, name, Statistic.END), crowded);
    }
  }

  private void overTime(Slice slice, List<String> batch) {
    SweptKey x = layout.axes().get(0);
    double start =
        slice.cells.stream()
            .mapToDouble(cell -> cell.cell().job().problem().start())
            .min()
            .orElseThrow();
    double end =
        slice.cells.stream()
            .mapToDouble(cell -> cell.cell().job().clock().end())
            .max()
            .orElseThrow();
    double[] rows = new double[TileMap.HEIGHT];
    double height = (end - start) / rows.length;
    Arrays.setAll(rows, row -> start + (row + 0.5) * height);
    Tiling across = tiling(x, TileMap.WIDTH);
    Tiling up = new Tiling(rows, false, rows.length);
    List<Tiles> maps = batch.stream().map(name -> new Tiles(across, up)).toList();
    boolean crowded = across.tiles() < x.size();
    for (CellSolution cell : slice.cells) {
      Series series = cell.series();
      double[] times = series.times();
      crowded |= times.length > rows.length;
      int column = x.position(cell.cell());
      for (int i = 0; i < batch.size(); i++) {
        int reached =
            times.length == 0
                ? 0
                : paint(maps.get(i), column, times, series.values(batch.get(i)), start, height);
        double due = cell.cell().job().clock().end();
        for (int row = Math.min(reached, rows.length - 1);
            cell.status() != Status.OK && row < rows.length && rows[row] <= due;
            row++) {
          maps.get(i).addBroken(column, row);
        }
      }
    }
    for (int i = 0; i < batch.size(); i++) {
      hand(
          batch.get(i),
          slice,
          Optional.empty(),
          coloured(maps.get(i), batch.get(i), Statistic.MIN, Statistic.MAX),
          crowded);
    }
  }

  /** Each sample covers its own row and those that are nearest to it. Returns the next free row. */
  private static int paint(
      Tiles tiles, int column, double[] times, double[] values, double start, double height) {
    int next = 0;
    for (int i = 0; i < times.length; i++) {
      int own = Math.min(TileMap.HEIGHT - 1, (int) ((times[i] - start) / height));
      double until = i + 1 < times.length ? (times[i] + times[i + 1]) / 2 : times[i];
      int last = Math.max(own, (int) Math.round((until - start) / height) - 1);
      for (int row = i == 0 ? own : Math.min(own, next); row <= last; row++) {
        tiles.add(column, row, values[i]);
      }
      next = last + 1;
    }
    return next;
  }

  /** The colours span the finished cells, since one that blows up would leave them a single one. */
  private Optional<TileMap> coloured(Tiles tiles, String name, Statistic... shown) {
    boolean anyFinished = layout.cells().stream().anyMatch(cell -> cell.status() == Status.OK);
    double[] values =
        layout.cells().stream()
            .filter(cell -> cell.status() == Status.OK || !anyFinished)
            .flatMapToDouble(cell -> Arrays.stream(shown).mapToDouble(one -> cell.value(name, one)))
            .filter(Double::isFinite)
            .toArray();
    if (values.length == 0) {
      return Optional.empty();
    }
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    boolean logarithmic =
        range.getMin() > 0
            && ScanLayout.spansDecades(
                layout.cells().stream().mapToDouble(cell -> cell.value(name, Statistic.END)))
            && range.getMax() > 100 * range.getMin();
    return Optional.of(new TileMap(tiles, range.getMin(), range.getMax(), logarithmic));
  }

  private void hand(
      String name, Slice slice, Optional<SweptKey> y, Optional<TileMap> map, boolean crowded) {
    Function<Notation, TileMap.Texts> texts =
        notation -> {
          String subject =
              notation.key(name) + (y.isPresent() && !measures.contains(name) ? " at the end" : "");
          String fixed = ScanLayout.describe(notation, slice.cells.get(0), slice.fixed);
          String where = fixed.isEmpty() ? "" : ", for " + fixed;
          String across = ScanLayout.label(notation, layout.axes().get(0));
          String up = y.map(key -> ScanLayout.label(notation, key)).orElse(notation.time());
          return new TileMap.Texts(
              subject + where,
              across,
              up,
              subject
                  + " over "
                  + across
                  + " and "
                  + up
                  + where
                  + "."
                  + (crowded
                      ? " Where several values fall on one pixel, it shows the one that stands out"
                          + " most."
                      : "")
                  + (slice.partial
                      ? " Only some of the other sweeps' values have a map; series.nc has them all."
                      : ""));
        };
    map.ifPresent(
        drawn ->
            sink.accept(
                ScanNames.ascii(name) + (y.isPresent() ? "-map" : "-time") + slice.ending,
                new ScanMap(drawn, texts)));
  }
}

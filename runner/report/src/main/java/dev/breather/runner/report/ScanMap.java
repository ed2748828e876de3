package dev.breather.runner.report;

import dev.breather.runner.output.Notation;
import dev.breather.runner.plot.TileMap;
import java.util.function.Function;

/** A map, with its texts in any notation. */
record ScanMap(TileMap map, Function<Notation, TileMap.Texts> texts) {}

import org.jspecify.annotations.NullMarked;

/** Draws charts and maps. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built later.
module dev.breather.runner.plot {
  requires dev.breather.runner.base;
  requires static org.jspecify;

  exports dev.breather.runner.plot to
      dev.breather.runner,
      dev.breather.runner.conformance,
      dev.breather.runner.report;

  opens dev.breather.runner.plot to
      dev.breather.runner.base;
}

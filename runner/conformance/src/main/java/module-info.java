import org.jspecify.annotations.NullMarked;

/** Checks plugins, and makes the project of a new one. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built later.
module dev.breather.runner.conformance {
  requires dev.breather.api;
  requires dev.breather.runner.base;
  requires dev.breather.runner.formula;
  requires dev.breather.runner.plot;
  requires dev.breather.runner.core;
  requires static org.jspecify;

  exports dev.breather.runner.check to
      dev.breather.runner;
  exports dev.breather.runner.scaffold to
      dev.breather.runner;

  // Resources reads the files in this package.
  opens dev.breather.runner.scaffold to
      dev.breather.runner.base;
}

import org.jspecify.annotations.NullMarked;

/** Writes results as tables, files and pages. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built later.
module dev.breather.runner.report {
  requires dev.breather.api;
  requires dev.breather.runner.base;
  requires dev.breather.runner.formula;
  requires dev.breather.runner.netcdf;
  requires dev.breather.runner.plot;
  requires dev.breather.runner.core;
  requires dev.breather.runner.engine;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.csv;
  requires static org.jspecify;

  exports dev.breather.runner.output to
      dev.breather.runner;
  exports dev.breather.runner.report to
      dev.breather.runner;

  // Resources reads the files in this package.
  opens dev.breather.runner.report to
      dev.breather.runner.base;
}

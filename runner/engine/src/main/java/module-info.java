import org.jspecify.annotations.NullMarked;

/** Solves problems, estimates their errors, and stores the work. */
@NullMarked
// The modules that it exports to are built later, and Hipparchus has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module dev.breather.runner.engine {
  requires dev.breather.api;
  requires dev.breather.runner.base;
  requires dev.breather.runner.formula;
  requires dev.breather.runner.netcdf;
  requires dev.breather.runner.core;
  requires hipparchus.core;
  requires jdk.management;
  requires static org.jspecify;

  exports dev.breather.runner.accuracy to
      dev.breather.runner,
      dev.breather.runner.report;
  exports dev.breather.runner.advice to
      dev.breather.runner,
      dev.breather.runner.report;
  exports dev.breather.runner.engine to
      dev.breather.runner;
  exports dev.breather.runner.execution to
      dev.breather.runner,
      dev.breather.runner.report;
  exports dev.breather.runner.records to
      dev.breather.runner,
      dev.breather.runner.report;
  exports dev.breather.runner.scan to
      dev.breather.runner,
      dev.breather.runner.report;
  exports dev.breather.runner.solution to
      dev.breather.runner,
      dev.breather.runner.report;
  exports dev.breather.runner.store to
      dev.breather.runner,
      dev.breather.runner.report;
  exports dev.breather.runner.study to
      dev.breather.runner,
      dev.breather.runner.report;
}

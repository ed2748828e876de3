import org.jspecify.annotations.NullMarked;

/** The formula language, and loops on the Vector API. */
@NullMarked
// The modules that it exports to are built later, and Hipparchus has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module dev.breather.runner.formula {
  requires dev.breather.api;
  requires dev.breather.runner.base;
  requires hipparchus.core;
  requires jdk.management;
  requires static jdk.incubator.vector;
  requires static org.jspecify;

  exports dev.breather.runner.formula to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.conformance,
      dev.breather.runner.core,
      dev.breather.runner.engine,
      dev.breather.runner.report;
  exports dev.breather.runner.vector to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.conformance,
      dev.breather.runner.core,
      dev.breather.runner.engine,
      dev.breather.runner.report;
}

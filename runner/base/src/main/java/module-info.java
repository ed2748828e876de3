import org.jspecify.annotations.NullMarked;

/** Exceptions, numbers and words as users read them, notes and warnings, and files. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built later.
module dev.breather.runner.base {
  requires org.apache.commons.text;
  requires org.slf4j;
  requires static org.jspecify;

  exports dev.breather.runner.error;
  exports dev.breather.runner.io to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.conformance,
      dev.breather.runner.core,
      dev.breather.runner.engine,
      dev.breather.runner.formula,
      dev.breather.runner.netcdf,
      dev.breather.runner.plot,
      dev.breather.runner.report;
  exports dev.breather.runner.log to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.conformance,
      dev.breather.runner.core,
      dev.breather.runner.engine,
      dev.breather.runner.formula,
      dev.breather.runner.netcdf,
      dev.breather.runner.plot,
      dev.breather.runner.report;
  exports dev.breather.runner.text to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.conformance,
      dev.breather.runner.core,
      dev.breather.runner.engine,
      dev.breather.runner.formula,
      dev.breather.runner.netcdf,
      dev.breather.runner.plot,
      dev.breather.runner.report;
}

import org.jspecify.annotations.NullMarked;

/** Reads and writes classic NetCDF, and reads NetCDF-4. */
@NullMarked
// The modules that it exports to are built later, and jhdf has no module descriptor.
@SuppressWarnings({"module", "requires-automatic"})
module dev.breather.runner.netcdf {
  requires dev.breather.runner.base;
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires org.slf4j;
  requires static io.jhdf;
  requires static org.jspecify;

  exports dev.breather.runner.netcdf to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.engine,
      dev.breather.runner.report;
}

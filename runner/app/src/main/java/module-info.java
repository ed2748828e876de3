import org.jspecify.annotations.NullMarked;

/** The Java API and the command line. */
@NullMarked
module dev.breather.runner {
  requires transitive dev.breather.api;
  requires transitive dev.breather.runner.base;
  requires dev.breather.runner.formula;
  requires dev.breather.runner.netcdf;
  requires dev.breather.runner.plot;
  requires dev.breather.runner.core;
  requires dev.breather.runner.config;
  requires dev.breather.runner.engine;
  requires dev.breather.runner.report;
  requires dev.breather.runner.conformance;
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires info.picocli;
  requires jdk.unsupported;
  requires org.slf4j;
  requires static org.jspecify;

  exports dev.breather.runner;

  opens dev.breather.runner.cli to
      info.picocli;

  provides ch.qos.logback.classic.spi.Configurator with
      dev.breather.runner.cli.LoggingSetup;
}

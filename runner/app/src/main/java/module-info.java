import org.jspecify.annotations.NullMarked;

/** Composes spaces, equations and integrators into simulations and studies. */
@NullMarked
@SuppressWarnings("requires-automatic") // Hipparchus and jhdf have no module descriptor.
module dev.breather.runner {
  requires transitive dev.breather.api;
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires com.fasterxml.jackson.core;
  requires hipparchus.core;
  requires info.picocli;
  requires java.compiler;
  requires jdk.management;
  requires org.apache.commons.configuration2;
  requires org.apache.commons.csv;
  requires org.apache.commons.text;
  requires org.slf4j;
  requires org.yaml.snakeyaml;
  requires static io.jhdf;
  requires static jdk.incubator.vector;
  requires static org.jspecify;

  exports dev.breather.runner;
  exports dev.breather.runner.error;

  opens dev.breather.runner.cli to
      info.picocli;

  uses dev.breather.api.Equation;
  uses dev.breather.api.Integrator;
  uses dev.breather.api.Space;

  provides dev.breather.api.Equation with
      dev.breather.runner.config.CustomEquation;
  provides ch.qos.logback.classic.spi.Configurator with
      dev.breather.runner.cli.LoggingSetup;
}

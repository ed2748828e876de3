import org.jspecify.annotations.NullMarked;

/** Turns the text of a config into problems. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built later.
module dev.breather.runner.config {
  requires dev.breather.api;
  requires dev.breather.runner.base;
  requires dev.breather.runner.formula;
  requires dev.breather.runner.netcdf;
  requires dev.breather.runner.core;
  requires org.apache.commons.configuration2;
  requires org.apache.commons.csv;
  requires org.yaml.snakeyaml;
  requires static org.jspecify;

  exports dev.breather.runner.config to
      dev.breather.runner;

  provides dev.breather.api.Equation with
      dev.breather.runner.config.CustomEquation;
}

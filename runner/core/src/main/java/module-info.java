import org.jspecify.annotations.NullMarked;

/** Providers, problems, their analysis, the time loop and its observers. */
@NullMarked
@SuppressWarnings("module") // The modules that it exports to are built later.
module dev.breather.runner.core {
  requires dev.breather.api;
  requires dev.breather.runner.base;
  requires dev.breather.runner.formula;
  requires java.compiler;
  requires static org.jspecify;

  exports dev.breather.runner.analysis to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.conformance,
      dev.breather.runner.engine,
      dev.breather.runner.report;
  exports dev.breather.runner.observe to
      dev.breather.runner,
      dev.breather.runner.conformance,
      dev.breather.runner.engine,
      dev.breather.runner.report;
  exports dev.breather.runner.plugin to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.conformance,
      dev.breather.runner.engine,
      dev.breather.runner.report;
  exports dev.breather.runner.problem to
      dev.breather.runner,
      dev.breather.runner.config,
      dev.breather.runner.conformance,
      dev.breather.runner.engine,
      dev.breather.runner.report;
  exports dev.breather.runner.simulation to
      dev.breather.runner,
      dev.breather.runner.conformance,
      dev.breather.runner.engine,
      dev.breather.runner.report;

  uses dev.breather.api.Equation;
  uses dev.breather.api.Integrator;
  uses dev.breather.api.Space;
}

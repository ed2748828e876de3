package dev.breather.runner;

import dev.breather.api.Axis;
import dev.breather.api.Grid;
import dev.breather.api.Workers;
import dev.breather.runner.observe.Series;
import dev.breather.runner.output.RunSummary;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Job;
import dev.breather.runner.scan.Scan;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.Mesh;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.task.Destination;
import dev.breather.runner.task.RunTask;
import dev.breather.runner.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The end of one simulation. Fields are flat, with the last axis varying fastest. */
public final class RunResult {
  private final RunSummary summary;
  private final String text;
  private final State last;
  private final Series series;
  private final Supplier<Mesh> makeMesh;
  private @Nullable Mesh mesh;

  RunResult(RunTask task, Optional<Destination> destination) {
    Scan run = task.run(destination);
    Job job = run.cells().get(0).cell().job();
    summary = new RunSummary(run);
    text = task.summary(run);
    last = run.cells().get(0).solution().last();
    series = run.cells().get(0).series();
    Environment environment =
        new Environment(task.runner().environment().registry(), Workers.SERIAL);
    makeMesh = () -> environment.mesh(job.problem(), job.discretization());
  }

  private synchronized Mesh mesh() {
    if (mesh == null) {
      mesh = makeMesh.get();
    }
    return mesh;
  }

  /** The box and its numbers of points. */
  public Grid grid() {
    return mesh().grid();
  }

  /** The positions of the grid points along an axis, from 0. They need not be evenly spaced. */
  public double[] coordinates(int axis) {
    return mesh().basis().coordinates(axis).clone();
  }

  /** The weight of each of those points in an integral along the axis. */
  public double[] weights(int axis) {
    Axis side = grid().axis(axis);
    double[] weights = new double[side.points()];
    Optional<double[]> shares = mesh().basis().quadrature(axis);
    Arrays.setAll(
        weights, j -> shares.map(known -> known[j] * side.length()).orElse(side.spacing()));
    return weights;
  }

  /** The names of the fields, which is just "u" unless the equation has several. */
  public List<String> fields() {
    return last.fields().stream().map(Field::name).toList();
  }

  /**
   * A field at the end, such as "a", or its time derivative, such as "at".
   *
   * @throws IllegalArgumentException if the equation has no such field
   */
  public double[] field(String name) {
    List<String> names = Field.names(last.fields());
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "the equation has no field "
              + Words.quote(name)
              + "; call field(name) with one of "
              + String.join(", ", names));
    }
    return last.get(name).clone();
  }

  /** The solution at the end, which is {@code field("u")}. */
  public double[] u() {
    return field(Field.U.name());
  }

  /** Its time derivative, which is {@code field("ut")}. */
  public double[] ut() {
    return field(Field.U.rate());
  }

  /** The names under {@code observe}, in the config's order. */
  public List<String> observables() {
    return series.names();
  }

  /** The times at which the observables were sampled. There are none without observables. */
  public double[] times() {
    return series.times().clone();
  }

  /**
   * An observable at each of {@link #times()}; NaN where it has no value.
   *
   * @throws IllegalArgumentException if the config has no such observable
   */
  public double[] series(String name) {
    return series.values(name).clone();
  }

  /** The names under {@code measure}, in the config's order. */
  public List<String> measures() {
    return summary.measures();
  }

  /**
   * A measure, or an observable's final value; NaN if it is empty.
   *
   * @throws IllegalArgumentException if the config has neither of that name
   */
  public double value(String name) {
    return estimate(name).value();
  }

  /**
   * The error of {@link #value}; NaN if it is not known.
   *
   * @throws IllegalArgumentException if the config has no measure and no observable of that name
   */
  public double error(String name) {
    return estimate(name).error();
  }

  private Estimate estimate(String name) {
    List<String> names = Stream.concat(measures().stream(), observables().stream()).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          Words.quote(name)
              + " is no measure and no observable"
              + (names.isEmpty() ? "" : "; " + Words.suggest(name, names)));
    }
    return summary.estimateOf(name);
  }

  /**
   * A number of summary.json by its name, such as "step" or "error_estimate"; NaN for null.
   *
   * @throws IllegalArgumentException if this summary lacks that name
   */
  public double number(String name) {
    Number number = summary.numbers().get(name);
    if (number == null) {
      throw new IllegalArgumentException(
          Words.quote(name)
              + " is not in the summary; "
              + Words.suggest(name, summary.numbers().keySet()));
    }
    return number.doubleValue();
  }

  /** The summary that {@code breather run} prints. */
  @Override
  public String toString() {
    return text;
  }
}

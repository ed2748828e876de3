package dev.breather.runner;

import dev.breather.runner.io.DeepStack;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.simulation.Environment;
import dev.breather.runner.simulation.State;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/** One cell of a config before it is run, for a program that computes it in its own way. */
public final class CellStart {
  private final Cell cell;
  private final Environment environment;

  CellStart(Cell cell, Environment environment) {
    this.cell = cell;
    this.environment = environment;
  }

  /** Its method's name under {@code outside}, if it is one of those. */
  public Optional<String> outside() {
    return Outside.of(cell.job()).map(Outside::name);
  }

  /** The values of the swept keys under which that method's file must hold it. */
  public Map<String, Double> keys() {
    return Outside.of(cell.job())
        .map(Outside::keys)
        .map(Collections::unmodifiableMap)
        .orElse(Map.of());
  }

  /** Those of the config, and the equation's defaults. */
  public Map<String, Double> parameters() {
    Map<String, Double> all = new TreeMap<>(cell.job().problem().parameters());
    all.putAll(cell.parameters());
    return all;
  }

  /** The time at which it begins. */
  public double start() {
    return cell.job().problem().start();
  }

  /** The time at which it ends. */
  public double end() {
    return cell.job().problem().end();
  }

  /** The number of equal steps from the start to the end. */
  public long steps() {
    return cell.job().clock().steps();
  }

  /** The names of the fields. */
  public List<String> fields() {
    return cell.job().problem().fields().stream().map(Field::name).toList();
  }

  /** The positions of the grid points along each axis. */
  public List<double[]> coordinates() {
    return List.of(
        environment.mesh(cell.job().problem(), cell.job().discretization()).coordinates());
  }

  /**
   * The fields at the start, one after another, and then their time derivatives. The last axis
   * varies fastest.
   */
  public double[] initial() {
    State state = DeepStack.call(() -> environment.dynamics(cell.job()).initial());
    return DoubleStream.concat(Arrays.stream(state.values()), Arrays.stream(state.rates()))
        .toArray();
  }
}

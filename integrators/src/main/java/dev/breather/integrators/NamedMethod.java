package dev.breather.integrators;

import dev.breather.api.Integrator;

/** A method with a stepper of its own. Its constructor takes what every method must declare. */
public abstract class NamedMethod implements Integrator {
  private final String name;
  private final int order;
  private final int evaluationsPerStep;
  private final String description;
  private final String citation;

  protected NamedMethod(
      String name, int order, int evaluations, String description, String citation) {
    this.name = name;
    this.order = order;
    evaluationsPerStep = evaluations;
    this.description = description;
    this.citation = citation;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int order() {
    return order;
  }

  @Override
  public int evaluationsPerStep() {
    return evaluationsPerStep;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String citation() {
    return citation;
  }
}

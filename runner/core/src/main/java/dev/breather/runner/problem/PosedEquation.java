package dev.breather.runner.problem;

import dev.breather.api.Equation;
import dev.breather.runner.plugin.Loaded;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * An equation with all that a config fills in and adds.
 *
 * @param definition the terms of the equation that the config gives, by their keys
 * @param parameters the equation's own
 * @param media one for each field
 * @param mass the mass of the exact flow, if it is not left to the equation
 * @param statesMass whether the config has the key mass
 */
public record PosedEquation(
    Loaded<Equation> equation,
    Map<String, Term> definition,
    Map<String, Double> parameters,
    List<Medium> media,
    OptionalDouble mass,
    boolean statesMass) {

  PosedEquation withMass(double other) {
    Map<String, Term> terms = new LinkedHashMap<>(definition);
    terms.put("mass", Term.mass(other));
    Loaded<Equation> split =
        equation.provider() instanceof Splittable own
            ? new Loaded<>(equation.name(), own.withMass(other), equation.origin())
            : equation;
    return new PosedEquation(split, terms, parameters, media, OptionalDouble.of(other), statesMass);
  }
}

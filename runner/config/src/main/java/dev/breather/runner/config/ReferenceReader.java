package dev.breather.runner.config;

import dev.breather.api.Integrator;
import dev.breather.api.Space;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Field;
import dev.breather.runner.problem.Formulas;
import dev.breather.runner.problem.Norm;
import dev.breather.runner.problem.NormChoice;
import dev.breather.runner.problem.Outside;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.ReferenceChoice;
import dev.breather.runner.problem.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads how a cell's error is taken: in which norm, and against which reference. */
record ReferenceReader(
    Choice choice, ProblemReader problems, SpaceReader spaces, MethodReader methods) {
  private static final Pattern SOBOLEV = Pattern.compile("(?is)(?:sobolev|hs)\\s*\\((.*\\S.*)\\)");

  NormChoice measure() {
    Supplier<Boolean> integral =
        choice.faults().reading(() -> choice.says("normalization", "mean", "integral"));
    return new NormChoice(norm(choice.orDefault("norm", "energy")), integral.get());
  }

  /** As a part of the problem's definition, since stored searches depend on it. */
  static Map<String, Term> rateWeight(Choice choice, Scope scope) {
    return choice
        .find(Problem.RATE_WEIGHT)
        .map(
            value ->
                Map.of(
                    Problem.RATE_WEIGHT,
                    new Term(Double.toHexString(value.positive(scope)), Problem.RATE_WEIGHT)))
        .orElse(Map.of());
  }

  /** A name, or sobolev(s) with a formula for s. */
  private Norm norm(Value value) {
    String text = value.text().strip();
    Matcher call = SOBOLEV.matcher(text);
    if (call.matches() && !call.group(1).contains("=")) {
      double index = value.number(call.group(1), problems.scope());
      return text.toLowerCase(Locale.ROOT).startsWith("hs") ? Norm.hs(index) : Norm.sobolev(index);
    }
    if (text.toLowerCase(Locale.ROOT).matches("(?s)(sobolev|hs).*")) {
      throw value.fault("needs its index alone in brackets, as in sobolev(1/2) or hs(1/2)");
    }
    List<Norm> norms =
        Stream.concat(Norm.USUAL.stream(), Stream.of(Norm.RELATIVE, Norm.H1)).toList();
    List<String> names = new ArrayList<>(norms.stream().map(Norm::key).toList());
    names.addAll(List.of("sobolev(s)", "hs(s)"));
    return norms.get(names.indexOf(value.oneOf(names)));
  }

  ReferenceChoice read(
      Optional<NormChoice> measure, Supplier<Problem> problem, Supplier<Discretization> own) {
    Optional<Value> file =
        choice
            .find("reference.file")
            .filter(given -> !problem.get().fields().contains(new Field("file")));
    if (file.isEmpty()) {
      return problems.hasFormulas("reference") ? exact(measure) : computed(problem, own);
    }
    if (choice.settings().under("reference.").size() > 1) {
      throw file.get().fault("does not go with other keys under reference; keep the file or those");
    }
    ReferenceChoice.Stored stored =
        new OutsideReader(choice, problems.scope(), problem).reference(file.get());
    requireRates(file.get(), stored.result(), measure);
    return stored;
  }

  /** For a result from a file. */
  static void requireRates(Value file, Outside.Result result, Optional<NormChoice> measure) {
    if (!result.hasRates() && measure.isPresent() && measure.get().norm().needsVelocity()) {
      throw file.fault(
          "has no time derivative, and the "
              + measure.get().norm().key()
              + " norm needs it; add ut, or set 'norm: l2', 'h1' or 'max'");
    }
  }

  private ReferenceChoice exact(Optional<NormChoice> measure) {
    String fault =
        "does not go with an exact reference; remove it, or the formulas under reference";
    for (String key : List.of("integrator", "step", "points", "space")) {
      choice.find("reference." + key).ifPresent(value -> value.fault(fault));
    }
    Settings settings = choice.settings();
    Formulas fields = problems.fields("reference");
    List<String> missing =
        fields.fields().stream()
            .map(field -> FieldKeys.key("reference", field.rate()))
            .filter(key -> !choice.has(key))
            .toList();
    boolean hasVelocity = missing.isEmpty();
    if (!hasVelocity && missing.size() < fields.fields().size()) {
      throw settings.fault(
          missing.get(0) + " is missing; give the rates of all fields under reference, or of none");
    }
    if (!hasVelocity && measure.isPresent() && measure.get().norm().needsVelocity()) {
      throw settings.fault(
          missing.get(0)
              + " is missing, and the "
              + measure.get().norm().key()
              + " norm needs it; add it, or set 'norm: l2' or 'norm: max'");
    }
    return new ReferenceChoice.Exact(fields, hasVelocity);
  }

  private ReferenceChoice computed(Supplier<Problem> problem, Supplier<Discretization> own) {
    Supplier<Optional<Loaded<Space>>> space =
        choice.optional("reference.space", value -> spaces.reference(value, own.get(), problem));
    Supplier<Optional<Loaded<Integrator>>> integrator =
        choice.optional("reference.integrator", value -> integrator(value, problem));
    Supplier<Optional<List<Integer>>> points = choice.optional("reference.points", spaces::points);
    Optional<Clock> clock =
        choice.find("reference.step").map(value -> methods.clock(value, problems.scope(), problem));
    Discretization grid = own.get().withSpace(space.get().orElse(own.get().space()));
    if (points.get().isPresent()) {
      SpaceReader.requireFewEnough(
          choice.require("reference.points", "128"), grid.withPoints(points.get().orElseThrow()));
    }
    return new ReferenceChoice.Computed(integrator.get(), clock, space.get(), points.get());
  }

  private Loaded<Integrator> integrator(Value value, Supplier<Problem> problem) {
    Loaded<Integrator> method = methods.convergent(value, "be a reference; remove the key, or");
    return methods.able(value, method, problem.get());
  }
}

package dev.breather.runner.formula;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Derives the energy of sorted equations, where they have one. Each guess is checked against the
 * terms at some values.
 */
record Energies(Jets jets, List<SortedTerms> fields) {
  private static final Node ZERO = new Node.Constant(0);
  private static final int TRIES = 6;

  private Variable field(int index) {
    return jets.variable(jets.jet(index, 0, Atom.Orders.NONE));
  }

  /** The V whose slopes are the forces, along one field after another. */
  Optional<Node> potential() {
    Node sum = ZERO;
    for (int i = 0; i < fields.size(); i++) {
      Node force = fields.get(i).force().root();
      for (int earlier = 0; earlier < i; earlier++) {
        force = Algebra.substitute(force, field(earlier), ZERO);
      }
      Optional<Node> part = Antiderivative.fromZero(force, field(i));
      if (part.isEmpty()) {
        return part;
      }
      sum = Algebra.sum(sum, part.get());
    }
    Node potential = sum;
    return Optional.of(grounded(potential))
        .filter(
            found ->
                fields.size() == 1
                    || IntStream.range(0, fields.size())
                        .allMatch(
                            i ->
                                agree(
                                    Jets.partial(potential, field(i)),
                                    fields.get(i).force().root())));
  }

  /**
   * A polynomial with a least value gets that as its 0, as (u² − 1)²/4 has. A vacuum that fills the
   * box would drown the energy otherwise.
   */
  private Node grounded(Node potential) {
    if (!potential.reads().equals(Set.of(field(0)))
        || Double.isInfinite(Formula.of("", potential).degreeIn(List.of(field(0))))) {
      return potential;
    }
    Point point = new Point();
    DoubleUnaryOperator value =
        u -> {
          point.set(field(0), u);
          return potential.evaluate(point);
        };
    double best =
        IntStream.rangeClosed(-250, 250)
            .mapToDouble(n -> StrictMath.pow(1.2, n))
            .flatMap(u -> DoubleStream.of(u, -u))
            .boxed()
            .min(Comparator.comparingDouble(value::applyAsDouble))
            .orElseThrow();
    for (double width = 0.2 * best; Math.abs(width) > 1e-10 * Math.abs(best); width *= 0.7) {
      best =
          DoubleStream.of(best, best - width, best + width)
              .boxed()
              .min(Comparator.comparingDouble(value::applyAsDouble))
              .orElseThrow();
    }
    double least = value.applyAsDouble(best);
    return least < 0 && Math.abs(best) < 1e19
        ? Algebra.sum(potential, new Node.Constant(-least))
        : potential;
  }

  private boolean agree(Node one, Node other) {
    Random random = new Random(1);
    return jets.box.samples().stream()
        .limit(TRIES)
        .allMatch(
            place -> {
              Point point = new Point();
              Stream.of(Variable.X, Variable.Y, Variable.Z, Variable.T)
                  .forEach(variable -> point.set(variable, place.get(variable)));
              Stream.of(one, other)
                  .flatMap(node -> jets.read(node).stream())
                  .distinct()
                  .forEach(variable -> point.set(variable, random.nextDouble(-1, 1)));
              return Math.abs(one.evaluate(point) - other.evaluate(point))
                  <= 1e-10 * Math.abs(other.evaluate(point));
            });
  }

  /**
   * The density of the energy in the terms beside the flow and the force. On a lattice, that of the
   * bond to the next site.
   */
  Optional<Node> density() {
    Node sum = ZERO;
    for (int i = 0; i < fields.size(); i++) {
      Node others = fields.get(i).others().root();
      if (!Algebra.is(others, 0) && !fields.get(i).modes().onForce().equals(Multiplier.ONE)) {
        return Optional.empty();
      }
      for (Jets.Term term :
          jets.box.isLattice() && !Algebra.is(others, 0)
              ? List.of(new Jets.Term(new Node.Constant(1), others))
              : jets.terms(others)) {
        Optional<Node> part =
            term.whole().reads().contains(Variable.T)
                ? Optional.empty()
                : jets.box.isLattice() ? bond(i, others) : strain(i, term);
        if (part.isEmpty()) {
          return part;
        }
        sum = Algebra.sum(sum, part.get());
      }
    }
    return Optional.of(sum);
  }

  /** −(G(u_x, x))_x has the density ∫ G du_x. */
  private Optional<Node> strain(int field, Jets.Term term) {
    if (term.factor() instanceof Node.Constant
        && jets.atom(term.rest()).orElse(null) instanceof Atom.Slope slope
        && slope.orders().total() == 1) {
      Variable strain = jets.variable(jets.jet(field, 0, slope.orders()));
      Node stress =
          Algebra.product(Node.call(Operation.NEGATE, term.factor()), slope.body().root());
      return jets.read(stress).equals(List.of(strain)) && !stress.reads().contains(Variable.T)
          ? Antiderivative.fromZero(stress, strain)
          : Optional.empty();
    }
    return Optional.empty();
  }

  /** G(u − u[-1]) − G(u[+1] − u) has the bond ∫ G. */
  private Optional<Node> bond(int field, Node others) {
    Node here = new Node.Input(field(field));
    Node next = jets.of(new Atom.Jet(field, 0, Atom.Orders.NONE, 1));
    Node last = jets.of(new Atom.Jet(field, 0, Atom.Orders.NONE, -1));
    Node stress =
        Node.call(
            Operation.NEGATE,
            others.replacing(Map.of(field(field), ZERO, jets.variable(last), ZERO)));
    BiFunction<Node, Node, Node> at =
        (node, stretch) -> node.replacing(Map.of(jets.variable(next), stretch));
    Node ahead = Node.call(Operation.SUBTRACT, next, here);
    boolean fits =
        stress.reads().equals(Set.of(jets.variable(next)))
            && agree(
                Node.call(
                    Operation.SUBTRACT,
                    at.apply(stress, Node.call(Operation.SUBTRACT, here, last)),
                    at.apply(stress, ahead)),
                others);
    return fits
        ? Antiderivative.fromZero(stress, jets.variable(next))
            .map(energy -> at.apply(energy, ahead))
        : Optional.empty();
  }
}

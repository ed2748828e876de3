package dev.breather.runner.config;

import dev.breather.api.Space;
import dev.breather.api.Wall;
import dev.breather.runner.formula.Scope;
import dev.breather.runner.plugin.Catalog;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.problem.Interval;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Term;
import dev.breather.runner.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the key space says of the problem itself.
 *
 * @param radial the dimensions that the first axis stands for
 * @param sites along each axis of a lattice; none for any other space
 */
record Geometry(int radial, List<Integer> sites) {
  static final Geometry PLAIN = new Geometry(1, List.of());

  /** The letters of the coordinates. A wrong space is reported elsewhere. */
  static String axes(Choice choice, Catalog<Space> catalog) {
    boolean radial =
        choice
            .find("space")
            .flatMap(
                value ->
                    catalog.find(
                        value.text().strip().split("[\\s×*]", 2)[0].toLowerCase(Locale.ROOT)))
            .filter(space -> space.provider().radialDimensions() > 1)
            .isPresent();
    return radial ? "rz" : "xyz";
  }

  static Geometry of(
      Choice choice, List<Loaded<Space>> spaces, List<Interval> domain, Scope scope) {
    Value space = choice.require("space", "");
    int radial = spaces.get(0).provider().radialDimensions();
    if (spaces.stream().skip(1).anyMatch(axis -> axis.provider().radialDimensions() > 1)
        || (radial > 1 && radial + spaces.size() > 4)) {
      throw space.fault(
          "has a radius that is not the only one, or too many dimensions; a disc or a ball has one"
              + " side, and a cylinder is 'radial-2d x fourier'");
    }
    if (radial > 1 && domain.get(0).lower() != 0) {
      throw choice
          .require("domain", "")
          .fault(
              "must start at the centre under "
                  + Words.quote("space: " + space.text())
                  + "; write (0, R)");
    }
    if (spaces.stream().noneMatch(axis -> axis.provider().isLattice())) {
      return new Geometry(radial, List.of());
    }
    if (!spaces.stream().allMatch(axis -> axis.provider().isLattice())) {
      throw space.fault("mixes a lattice with another space; make all axes lattices");
    }
    Value.refuse(
        choice.find("dealias").filter(Value::flag),
        "does not go with a lattice, which has nothing between its sites; remove it");
    Value.refuse(
        choice.find("reference.points").or(() -> choice.find("reference.space")),
        "would be another lattice, and so another problem; remove it");
    if (choice.leavesPoints()) {
      throw space.fault("needs the number of its sites; give it as points");
    }
    return new Geometry(
        1, DomainReader.points(choice.require("points", "64"), scope, domain::size));
  }

  /** Of a lattice. */
  double spacing(int axis, Interval side, List<Wall> walls) {
    return side.length() / (sites.get(axis) + Collections.frequency(walls, Wall.FIXED) / 2.0);
  }

  /** It tells apart problems that differ in nothing else. */
  Map<String, Term> definition() {
    return sites.isEmpty()
        ? radial == 1
            ? Map.of()
            : Map.of(Problem.RADIAL, new Term(Integer.toString(radial), "space"))
        : Map.of("sites", new Term(sites.toString(), "points"));
  }
}

package dev.breather.runner.config;

import java.util.Map;
import java.util.Optional;

/** The keys that other programs have, in lower case without _ and -, and what does their job. */
final class KeyAdvice {
  static final String BOUNDARY =
      "walls are written as conditions, as in 'boundary.x.lower: u = 0' (Dirichlet) and"
          + " 'boundary.x.upper: ux = 0' (Neumann); an axis without them is periodic, and may have"
          + " a boundary.x.jump";

  private static final Map<String, String> SYNONYMS =
      Map.of(
          "dt|tau|deltat|timestep|stepsize", "step",
          "n[xyz]|npoints|grid|gridpoints|gridsize|resolution|modes", "points",
          "tmax|tend|tf|tfinal|finaltime|endtime|duration", "end",
          "t0|tmin|tstart|starttime", "start",
          "method|solver|stepper", "integrator",
          "[ar]?tol|abstol|reltol|accuracy", "tolerance",
          "[xyz](min|max|range)|box|interval", "domain",
          "u0|ic|initialconditions?", "initial.u",
          "v0|ut0|udot|dudt|velocity", "initial.ut",
          "nonlinearity|source|forcing|rhs", "force");

  private static final Map<String, String> WAYS =
      Map.of(
          "bcs?|boundary(conditions?)?|boundaries|walls?|periodic|dirichlet|neumann|robin",
          BOUNDARY,
          "friction|dissipation|viscosity|sponge|absorption",
          "the key damping gives the factor of u_t, as a formula in x, y, z and t",
          "wavespeed|soundspeed|lightspeed",
          "the key for this is 'speed'",
          "components|unknowns|variables|complex",
          "the key fields names several real fields, as in 'fields: a b'",
          "seed|noise|rand|random",
          "random initial data has the keys initial.noise.regularity, .seed, .amplitude and"
              + " .cutoff",
          "d[xyz]|spacing",
          "the keys domain and points set the spacing of the grid",
          "events?|until|terminate",
          "the key stop ends a run by a condition, and the functions under measure find events",
          "n?steps|nt",
          "the key step sets the number of steps, as in step: 10/200",
          "dims?|dimensions?",
          "the key domain sets the dimension, as in (0, 1) x (0, 1)");

  private KeyAdvice() {}

  /** The key that Breather has for one part of a dotted key. */
  static Optional<String> synonym(String word) {
    return find(SYNONYMS, word);
  }

  /** How Breather does what this word asks for. */
  static Optional<String> way(String word) {
    return find(WAYS, word);
  }

  private static Optional<String> find(Map<String, String> table, String word) {
    String plain = word.replaceAll("[-_ ]", "");
    return table.keySet().stream().filter(plain::matches).findAny().map(table::get);
  }
}

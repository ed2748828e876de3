import dev.breather.integrators.Gautschi;
import dev.breather.integrators.Leapfrog;
import dev.breather.integrators.Splittings;
import dev.breather.integrators.Tableaux;
import org.jspecify.annotations.NullMarked;

/** Time integrators. */
@NullMarked
module dev.breather.integrators {
  requires dev.breather.api;
  requires static org.jspecify;

  provides dev.breather.api.Integrator with
      Splittings.Lei,
      Splittings.Strang,
      Splittings.StrangKick,
      Gautschi,
      Splittings.Saba2,
      Splittings.Saba4,
      Splittings.Yoshida4,
      Splittings.BlanesMoan4,
      Splittings.BlanesMoan6,
      Splittings.Aba1064,
      Tableaux.Euler,
      Tableaux.Etdrk2,
      Tableaux.Krogstad,
      Tableaux.CoxMatthews,
      Leapfrog;
}

import dev.breather.integrators.CorrectedLie;
import dev.breather.integrators.ExponentialAdams;
import dev.breather.integrators.Filtered;
import dev.breather.integrators.ForceGradient;
import dev.breather.integrators.Gautschi;
import dev.breather.integrators.LaskarRobutel;
import dev.breather.integrators.Lawson;
import dev.breather.integrators.Leapfrog;
import dev.breather.integrators.Splittings;
import dev.breather.integrators.Tableaux;
import dev.breather.integrators.averaging.PhaseAverage;
import dev.breather.integrators.averaging.TwoScale;
import dev.breather.integrators.implicit.ClassicalRungeKutta;
import dev.breather.integrators.implicit.EnergyPreserving;
import dev.breather.integrators.implicit.Gauss;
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
      Splittings.Aba864,
      Splittings.Aba104,
      Splittings.BlanesMoanS6,
      Splittings.BlanesMoanS10,
      Splittings.KahanLi8,
      LaskarRobutel.Saba,
      LaskarRobutel.Sbab,
      ForceGradient,
      Filtered.MollifiedImpulse,
      Filtered.HairerLubich,
      Filtered.GrimmHochbruck,
      CorrectedLie,
      Tableaux.Euler,
      Tableaux.Etdrk2,
      Tableaux.Etdrk3,
      Tableaux.Krogstad,
      Tableaux.CoxMatthews,
      Tableaux.HochbruckOstermann,
      Lawson,
      ExponentialAdams,
      Leapfrog,
      EnergyPreserving.ExponentialAvf,
      EnergyPreserving.CrankNicolson,
      Gauss,
      ClassicalRungeKutta,
      PhaseAverage,
      TwoScale;
}

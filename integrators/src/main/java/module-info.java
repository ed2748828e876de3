import dev.breather.integrators.Gautschi;
import dev.breather.integrators.Splittings;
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
      Gautschi;
}

import org.jspecify.annotations.NullMarked;

/** Equations. */
@NullMarked
module dev.breather.models {
  requires dev.breather.api;
  requires static jdk.incubator.vector;
  requires static org.jspecify;

  provides dev.breather.api.Equation with
      dev.breather.models.SineGordon,
      dev.breather.models.OscillatorySineGordon,
      dev.breather.models.CubicKleinGordon,
      dev.breather.models.NonrelativisticKleinGordon;
}

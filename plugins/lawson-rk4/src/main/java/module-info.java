/** A drop-in integrator, packed as a module. */
module dev.breather.plugins.lawson {
  requires dev.breather.api;

  provides dev.breather.api.Integrator with
      dev.breather.plugins.lawson.LawsonRk4;
}

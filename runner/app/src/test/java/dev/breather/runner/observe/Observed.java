package dev.breather.runner.observe;

import dev.breather.runner.Breather;
import dev.breather.runner.Config;
import dev.breather.runner.RunResult;

/** Short runs with observables. */
final class Observed {
  static final Breather BREATHER = Breather.create().withoutErrorEstimates().withThreads(1);

  private Observed() {}

  /**
   * From lines of "key: value", of which later ones win. Without others, it is one step of u_tt =
   * Δu − u.
   */
  static Config config(String lines) {
    Config config = Config.named("observed");
    String usual = "equation: custom\nforce: u\nintegrator: strang\nstep: 0.01\nend: 0.01\n";
    for (String line : (usual + lines).lines().toList()) {
      int colon = line.indexOf(':');
      config = config.with(line.substring(0, colon).strip(), line.substring(colon + 1).strip());
    }
    return config;
  }

  static RunResult run(String lines) {
    return BREATHER.run(config(lines));
  }
}

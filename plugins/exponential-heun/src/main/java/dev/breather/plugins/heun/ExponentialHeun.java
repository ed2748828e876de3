package dev.breather.plugins.heun;

import static dev.breather.api.Weight.NONE;
import static dev.breather.api.Weight.phi;

import dev.breather.api.ExponentialRungeKutta;
import dev.breather.api.Tableau;

/** The exponential form of Heun's third-order method. phi(a, k, c) is a·φₖ(cz). */
public final class ExponentialHeun extends ExponentialRungeKutta {
  public ExponentialHeun() {
    super(
        "exponential-heun",
        3,
        Tableau.start()
            .stage(1.0 / 3, phi(1.0 / 3, 1, 1.0 / 3))
            .stage(
                2.0 / 3,
                phi(2.0 / 3, 1, 2.0 / 3).plus(-4.0 / 3, 2, 2.0 / 3),
                phi(4.0 / 3, 2, 2.0 / 3))
            .result(phi(1, 1, 1).plus(-1.5, 2, 1), NONE, phi(1.5, 2, 1)));
  }
}

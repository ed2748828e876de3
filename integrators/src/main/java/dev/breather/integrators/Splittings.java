package dev.breather.integrators;

import static dev.breather.api.Splitting.palindrome;

import dev.breather.api.Splitting;

/** The splitting methods: each is a set of weights for {@link Splitting}. */
public final class Splittings {
  private Splittings() {}

  private static class Published extends Splitting {
    private final String description;
    private final String citation;

    Published(
        String name,
        int order,
        double[] flows,
        double[] kicks,
        String description,
        String citation) {
      super(name, order, flows, kicks);
      this.description = description;
      this.citation = citation;
    }

    @Override
    public String description() {
      return description;
    }

    @Override
    public String citation() {
      return citation;
    }
  }

  /** The Lawson scheme's nonlinear term changes only u_t, so it is exactly a kick, then a flow. */
  public static final class Lei extends Published {
    public Lei() {
      super(
          "lei",
          1,
          palindrome(1),
          palindrome(1),
          "Lawson-type exponential integrator: kick, flow",
          "Feng and Schratz");
    }
  }

  /** flow(τ/2) kick(τ) flow(τ/2). */
  public static final class Strang extends Published {
    public Strang() {
      super(
          "strang",
          2,
          palindrome(2),
          palindrome(1),
          "Strang splitting: half flow, kick, half flow",
          "Strang 1968");
    }
  }

  /** kick(τ/2) flow(τ) kick(τ/2), which is also Deuflhard's trigonometric method. */
  public static final class StrangKick extends Published {
    public StrangKick() {
      super(
          "strang-kick",
          2,
          palindrome(1),
          palindrome(2),
          "Strang splitting: half kick, flow, half kick",
          "Deuflhard 1979");
    }
  }

  /** Kicks at two Gauss points: the error per unit time is O(ε²τ⁴ + ε⁴τ²). */
  public static final class Saba2 extends Published {
    public Saba2() {
      super(
          "saba2",
          2,
          palindrome(3, 0.5 - Math.sqrt(3) / 6),
          palindrome(2),
          "splitting for weak nonlinearity, order (4, 2)",
          "Laskar and Robutel 2001");
    }
  }

  /** Kicks at four Gauss points: the error per unit time is O(ε²τ⁸ + ε⁴τ²). */
  public static final class Saba4 extends Published {
    public Saba4() {
      super(
          "saba4",
          2,
          palindrome(5, 0.06943184420297371, 0.26057763400459816),
          palindrome(4, 0.17392742256872692),
          "splitting for weak nonlinearity, order (8, 2)",
          "Laskar and Robutel 2001");
    }
  }

  /** Three Strang steps, the middle one backwards. */
  public static final class Yoshida4 extends Published {
    private static final double JUMP = 1 / (2 - StrictMath.cbrt(2));

    public Yoshida4() {
      super(
          "yoshida4",
          4,
          palindrome(4, JUMP / 2),
          palindrome(3, JUMP),
          "triple jump of Strang steps",
          "Yoshida 1990");
    }
  }

  /** SRKN6b. A Nyström method has its order only when it starts with the kick. */
  public static final class BlanesMoan4 extends Published {
    public BlanesMoan4() {
      super(
          "blanes-moan4",
          4,
          palindrome(6, 0.245298957184271, 0.604872665711080),
          palindrome(7, 0.0829844064174052, 0.396309801498368, -0.0390563049223486),
          "optimised Nystrom splitting SRKN6b",
          "Blanes and Moan 2002");
    }
  }

  /** SRKN11b, which also starts with the kick. */
  public static final class BlanesMoan6 extends Published {
    public BlanesMoan6() {
      super(
          "blanes-moan6",
          6,
          palindrome(
              11,
              0.123229775946271,
              0.290553797799558,
              -0.127049212625417,
              -0.246331761062075,
              0.357208872795928),
          palindrome(
              12,
              0.0414649985182624,
              0.198128671918067,
              -0.0400061921041533,
              0.0752539843015807,
              -0.0115113874206879),
          "optimised Nystrom splitting SRKN11b",
          "Blanes and Moan 2002");
    }
  }

  /** The error per unit time is O(ε²τ¹⁰ + ε⁴τ⁶ + ε⁶τ⁴): the choice for small ε. */
  public static final class Aba1064 extends Published {
    public Aba1064() {
      super(
          "aba1064",
          4,
          palindrome(
              9,
              0.038094497422412193,
              0.14529871611691375,
              0.20762769572554124,
              0.43590970365152615),
          palindrome(8, 0.09585888083707521, 0.20444615314299877, 0.2170703479789911),
          "splitting for weak nonlinearity, order (10, 6, 4)",
          "Blanes et al. 2013");
    }
  }

  /** The error per unit time is O(ε²τ⁸ + ε⁴τ⁶ + ε⁶τ⁴). */
  public static final class Aba864 extends Published {
    public Aba864() {
      super(
          "aba864",
          4,
          palindrome(8, 0.07113342649822312, 0.2411534279566401, 0.5214117617728148),
          palindrome(7, 0.18308368747219722, 0.31078285989857485, -0.0265646185119588),
          "splitting for weak nonlinearity, order (8, 6, 4)",
          "Blanes et al. 2013");
    }
  }

  /** The error per unit time is O(ε²τ¹⁰ + ε⁴τ⁴). */
  public static final class Aba104 extends Published {
    public Aba104() {
      super(
          "aba104",
          4,
          palindrome(8, 0.047067100645972505, 0.1847569354170881, 0.2827060056798362),
          palindrome(7, 0.11888191736819702, 0.24105046055150156, -0.2732866667053238),
          "splitting for weak nonlinearity, order (10, 4)",
          "Blanes et al. 2013");
    }
  }

  /** S6. Unlike a Nyström method, it has its order for any two parts. */
  public static final class BlanesMoanS6 extends Published {
    public BlanesMoanS6() {
      super(
          "blanes-moan-s6",
          4,
          palindrome(7, 0.0792036964311957, 0.353172906049774, -0.0420650803577195),
          palindrome(6, 0.209515106613362, -0.143851773179818),
          "optimised general splitting S6",
          "Blanes and Moan 2002");
    }
  }

  /** S10, which also has its order for any two parts. */
  public static final class BlanesMoanS10 extends Published {
    public BlanesMoanS10() {
      super(
          "blanes-moan-s10",
          6,
          palindrome(
              11,
              0.0502627644003922,
              0.413514300428344,
              0.0450798897943977,
              -0.188054853819569,
              0.541960678450780),
          palindrome(
              10, 0.148816447901042, -0.132385865767784, 0.067307604692185, 0.432666402578175),
          "optimised general splitting S10",
          "Blanes and Moan 2002");
    }
  }

  /** The composition s17odr8a of 17 Strang steps. */
  public static final class KahanLi8 extends Published {
    private static final double[] STEPS =
        palindrome(
            17,
            0.13020248308889007,
            0.5611629817751084,
            -0.38947496264484727,
            0.1588419065551556,
            -0.39590389413323757,
            0.1845396409783157,
            0.25837438768632204,
            0.2950117236093103);

    public KahanLi8() {
      super(
          "kahan-li8",
          8,
          halvesMerged(),
          STEPS,
          "composition of 17 Strang steps",
          "Kahan and Li 1997");
    }

    /** Each flow ends one Strang step and begins the next. */
    private static double[] halvesMerged() {
      double[] flows = new double[STEPS.length + 1];
      for (int i = 0; i < STEPS.length; i++) {
        flows[i] += STEPS[i] / 2;
        flows[i + 1] += STEPS[i] / 2;
      }
      return flows;
    }
  }
}

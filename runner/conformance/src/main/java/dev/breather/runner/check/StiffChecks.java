package dev.breather.runner.check;

import static dev.breather.runner.check.Checklist.require;
import static dev.breather.runner.check.Checklist.within;

import dev.breather.api.Integrator;
import dev.breather.runner.check.OscillatorBank.Load;
import dev.breather.runner.check.OscillatorBank.Phase;
import dev.breather.runner.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a method does to modes that its step does not resolve, where no order shows a fault. */
final class StiffChecks {
  private static final double MAX_ANGLE = 100;
  private static final double MAX_SCANNED_ANGLE = 10;
  private static final int SCANNED = 1024;

  /** Of what the force can add in a step. Taylor methods of low order stay below it. */
  private static final double MAX_RESPONSE = 1000;

  private static final double EXACT = 1e-9;
  private static final Load FREE = Load.spring(0);
  private static final Load CONSTANT = Load.drive(t -> 1, t -> 0);
  private static final Load WAVE =
      Load.drive(t -> Math.cos(5 * t + 1), t -> -5 * Math.sin(5 * t + 1));

  private final Trials trials;
  private final Integrator integrator;

  StiffChecks(Trials trials) {
    this.trials = trials;
    integrator = trials.integrator();
  }

  void addTo(Checklist list) {
    if (integrator.converges()) {
      list.runUnlessRefused("high frequencies", this::highFrequencies);
    }
    if (integrator.exactPolynomialDegree() >= 0) {
      list.run("exact for polynomial forces", this::polynomials);
    }
  }

  private static double[] evenAngles(int count, double largest) {
    return IntStream.rangeClosed(0, count).mapToDouble(i -> largest * i / count).toArray();
  }

  private String highFrequencies() {
    double largest = Math.min(MAX_SCANNED_ANGLE, 0.9 * integrator.stabilityLimit());
    double scanned = trials.refining(factor -> scan(largest / factor));
    boolean bounded =
        integrator.stabilityLimit() > MAX_ANGLE && trials.attempt(this::isBounded).orElse(false);
    return "no faulty branch up to step * omega = "
        + Numbers.brief(scanned)
        + (bounded ? ", bounded up to " + Numbers.brief(MAX_ANGLE) : "");
  }

  /**
   * Two formulas for one coefficient agree where they meet, so the error is continuous in τω. A
   * method may still change there on purpose: to a better formula, or by dropping the force.
   */
  private double scan(double largest) {
    double[] angles = evenAngles(SCANNED, largest);
    Phase[][] free = new OscillatorBank(angles, FREE).computed(trials);
    for (Load load : List.of(CONSTANT, WAVE, FREE, Load.spring(2))) {
      OscillatorBank bank = new OscillatorBank(angles, load);
      Phase[][] computed = load.equals(FREE) ? free : bank.computed(trials);
      Phase[][] exact = bank.exact();
      for (int n = 0; n < computed.length; n++) {
        Phase[] errors = new Phase[angles.length];
        for (int i = 0; i < errors.length; i++) {
          errors[i] = computed[n][i].minus(exact[n][i]);
        }
        for (int i : jumps(errors)) {
          Phase effect = load.coupling() == 0 ? computed[n][i] : computed[n][i].minus(free[n][i]);
          require(
              effect.size() < 1e-6 || errors[i].size() < 1.5 * errors[i - 1].size(),
              "the error jumps from "
                  + Numbers.scientific(errors[i - 1].size())
                  + " to "
                  + Numbers.scientific(errors[i].size())
                  + " at step * omega = "
                  + Numbers.significant(angles[i], 2)
                  + "; check the formula that takes over there");
        }
      }
    }
    return largest;
  }

  /** The entries that differ from the one before far more than their neighbours do. */
  private static List<Integer> jumps(Phase[] errors) {
    // The transform spreads the rounding of the largest mode over all of them.
    double noise = 1e-4 + 1e-9 * Arrays.stream(errors).mapToDouble(Phase::size).max().orElse(0);
    List<Integer> jumps = new ArrayList<>();
    for (int i = 2; i < errors.length - 1; i++) {
      double before = errors[i - 1].minus(errors[i - 2]).size();
      double after = errors[i + 1].minus(errors[i]).size();
      if (errors[i].minus(errors[i - 1]).size() > noise + 5 * Math.max(before, after)) {
        jumps.add(i);
      }
    }
    return jumps;
  }

  /** False for a method that is unstable there even without a force, and claims nothing else. */
  private boolean isBounded() {
    double[] angles = evenAngles(16, MAX_ANGLE);
    if (!integrator.isExactWhenLinear() && !(typicalSize(angles, FREE) < 10)) {
      return false;
    }
    double size = typicalSize(angles, WAVE);
    require(
        size < MAX_RESPONSE,
        "with step * omega from 50 to 100, a force has "
            + Numbers.scientific(size)
            + " times the effect that it can have; a series must not be used that far");
    return true;
  }

  /** The median over the upper half of the angles, since a sound method may have resonances. */
  private double typicalSize(double[] angles, Load load) {
    double largest = 0;
    for (Phase[] state : new OscillatorBank(angles, load).computed(trials)) {
      double[] sizes =
          Arrays.stream(state).skip(state.length / 2).mapToDouble(Phase::size).sorted().toArray();
      largest = Math.max(largest, sizes[sizes.length / 2]);
    }
    return largest;
  }

  private String polynomials() {
    double[] angles = new double[257];
    for (int i = 1; i < angles.length; i++) {
      angles[i] = MAX_ANGLE * Math.pow(1e-8, (256.0 - i) / 255);
    }
    double worst = 0;
    for (int degree = 0; degree <= integrator.exactPolynomialDegree(); degree++) {
      OscillatorBank bank = new OscillatorBank(angles, power(degree));
      Phase[][] computed = bank.computed(trials);
      Phase[][] exact = bank.exact();
      for (int n = 0; n < computed.length; n++) {
        for (int i = 0; i < angles.length; i++) {
          double error = computed[n][i].minus(exact[n][i]).size();
          if (!(error <= EXACT)) {
            within(
                error,
                EXACT,
                "a force of degree "
                    + degree
                    + " in t leaves an error from step * omega = "
                    + Numbers.significant(angles[i], 2)
                    + "; check the phi-functions there, or exactPolynomialDegree()");
          }
          worst = Math.max(worst, error);
        }
      }
    }
    return "degree "
        + integrator.exactPolynomialDegree()
        + ", to "
        + Numbers.scientific(worst)
        + " for step * omega from 0 to 100";
  }

  private static Load power(int degree) {
    return Load.drive(
        t -> Math.pow(2 * t - 1, degree),
        t -> degree == 0 ? 0 : 2 * degree * Math.pow(2 * t - 1, degree - 1));
  }
}

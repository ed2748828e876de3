package dev.breather.runner.cli;

import dev.breather.runner.task.WarmUp;
import java.util.ArrayList;
import java.util.List;

/** Goes once through each usual task, so that the launcher learns which classes to archive. */
public final class Rehearsal {
  /** Each is a command, and then options or overrides of the config. */
  private static final List<List<String>> CALLS =
      List.of(
          List.of(
              "run",
              "step=",
              "integrator=",
              "tolerance=1e-7",
              "parameters.epsilon=1/8",
              "norm=energy-sum"),
          List.of("run", "step=0.3", "--checkpoint-every=60"),
          List.of(
              "run",
              "equation=custom",
              "force=u^3 - u",
              "potential=(1 - u^2)^2/4",
              "space=cosine",
              "points=40",
              "initial.u=tanh(x - pi)"),
          List.of(
              "run",
              "equation=u_tt + u_t/9 - u_xx + sin(u) = 0",
              "boundary.x.jump=2*pi",
              "initial.u=x",
              "integrator=blanes-moan4",
              "measure.peak=highest(at(u, 1))"),
          List.of(
              "run",
              "space=legendre",
              "points=16",
              "damping=x/9",
              "boundary.x.lower=ux = t^4",
              "boundary.x.upper=ux = 0",
              "integrator=blanes-moan4"),
          List.of(
              "run",
              "domain=(0, 2*pi) x (0, 2*pi)",
              "points=16",
              "initial.noise.regularity=0",
              "initial.noise.cutoff=2",
              "initial.noise.amplitude=0.1",
              "initial.noise.seed=1"),
          List.of("compare", "step=[0.3, 0.2, 0.1]", "parameters.epsilon=[1, 0.5]"),
          List.of("scan", "parameters.epsilon=linspace(0.5, 1, 3)", "observe.centre=at(u, 1)"));

  private Rehearsal() {}

  /** Takes a config, and a folder for the results. */
  public static void main(String[] args) {
    WarmUp.start();
    int status = 0;
    for (List<String> call : CALLS) {
      List<String> words =
          new ArrayList<>(List.of(call.get(0), args[0], "--out", args[1], "--overwrite"));
      for (String word : call.subList(1, call.size())) {
        words.addAll(word.startsWith("--") ? List.of(word) : List.of("--set", word));
      }
      status += Main.execute(System.out, System.err, false, words.toArray(String[]::new));
    }
    System.exit(status);
  }
}

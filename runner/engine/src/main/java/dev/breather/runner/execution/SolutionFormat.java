package dev.breather.runner.execution;

import dev.breather.api.Integrator;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.observe.Balance;
import dev.breather.runner.observe.Diagnostics;
import dev.breather.runner.observe.EnergyHistory;
import dev.breather.runner.observe.Ledger;
import dev.breather.runner.plugin.Loaded;
import dev.breather.runner.plugin.Registry;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Discretization;
import dev.breather.runner.problem.Job;
import dev.breather.runner.problem.Problem;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.simulation.Ending;
import dev.breather.runner.simulation.Sample;
import dev.breather.runner.simulation.State;
import dev.breather.runner.solution.CheckCost;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Estimate;
import dev.breather.runner.solution.Quantity;
import dev.breather.runner.solution.Solution;
import dev.breather.runner.solution.Status;
import dev.breather.runner.solution.Trajectory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A solution as the files of the kinds cell and scan hold it, without its series and its findings.
 */
public final class SolutionFormat {
  /** By their stored names, which must never change. */
  private static final Map<String, Function<String, Ending>> ENDINGS =
      Map.of(
          "finished", cause -> new Ending.Finished(),
          "blew-up", Ending.BlewUp::new,
          "force-undefined", Ending.ForceUndefined::new,
          "step-refused", Ending.StepRefused::new,
          "not-a-number", Ending.NotANumber::new,
          "out-of-reach", Ending.OutOfReach::new);

  private SolutionFormat() {}

  public static void write(Solution solution, Encoder out) throws IOException {
    Ending ending = solution.ending();
    out.text(
        ENDINGS.entrySet().stream()
            .filter(kind -> kind.getValue().apply(ending.cause()).equals(ending))
            .findAny()
            .orElseThrow()
            .getKey());
    out.text(ending.cause());
    out.whole(solution.cost().evaluations());
    out.number(solution.cost().seconds());
    State.write(solution.trajectory().states(), out);
    Sample.write(solution.trajectory().energy().samples(), out);
    solution.trajectory().energy().budget().write(out);
    Diagnostics seen = solution.diagnostics();
    out.array(
        new double[] {
          seen.drift(), seen.tail().time(), seen.tail().value(), seen.size(), seen.angle()
        });
    new Ledger(seen.strayed().stream().toList()).write(out);
    out.whole(solution.observed().size() / Quantity.Statistic.values().length);
    for (String name :
        solution.observed().keySet().stream().map(Quantity.Observed::name).distinct().toList()) {
      out.text(name);
      out.array(
          Quantity.Observed.all(List.of(name)).stream()
              .mapToDouble(one -> solution.estimate(one).value())
              .toArray());
    }
    writeSearch(solution, out);
  }

  private static void writeSearch(Solution solution, Encoder out) throws IOException {
    if (solution.accuracy().isEmpty()) {
      out.whole(0);
      return;
    }
    writeClock(solution.job().clock(), out);
    ErrorEstimate estimate = solution.accuracy().get();
    out.text(estimate.verdict().name());
    out.number(estimate.time());
    out.number(estimate.space());
    out.number(estimate.solution());
    out.whole(estimate.cost().evaluations());
    out.text(estimate.remark());
  }

  /** For a tolerance, the job gets the steps that were found. */
  public static Solution read(Job job, Decoder in) throws IOException {
    Ending ending = Objects.requireNonNull(ENDINGS.get(in.text())).apply(in.text());
    Solution.Cost cost = new Solution.Cost(in.whole(), in.number());
    Trajectory trajectory =
        Trajectory.of(
            State.read(job.problem().fields(), in),
            new EnergyHistory(Sample.read(in), Ledger.read(in)));
    double[] seen = in.array();
    Diagnostics diagnostics =
        new Diagnostics(
            seen[0],
            Ledger.read(in).entries().stream().findAny(),
            new Sample(seen[1], seen[2]),
            seen[3],
            seen[4]);
    return readSearch(
        new Solution(job, ending, cost, trajectory, diagnostics).with(readObserved(in)), in);
  }

  private static Map<Quantity.Observed, Estimate> readObserved(Decoder in) throws IOException {
    Map<Quantity.Observed, Estimate> observed = new LinkedHashMap<>();
    for (int i = in.count(); i > 0; i--) {
      String name = in.text();
      List<Quantity.Observed> all = Quantity.Observed.all(List.of(name));
      double[] values = in.array();
      for (int j = 0; j < values.length; j++) {
        observed.put(all.get(j), new Estimate(values[j], Double.NaN));
      }
    }
    return observed;
  }

  private static Solution readSearch(Solution plain, Decoder in) throws IOException {
    List<Stretch> stretches = readStretches(in);
    if (stretches.isEmpty()) {
      return plain;
    }
    ErrorEstimate estimate =
        new ErrorEstimate(
            ErrorEstimate.Verdict.valueOf(in.text()),
            in.number(),
            in.number(),
            in.number(),
            new CheckCost(in.whole(), Double.NaN),
            in.text());
    // The first scan format had one status for every failure.
    Ending ending =
        estimate.verdict() == ErrorEstimate.Verdict.NOT_REACHED
            ? new Ending.OutOfReach(estimate.remark())
            : plain.ending();
    return new Solution(
            plain.job().with(new Clock(List.copyOf(stretches))),
            ending,
            plain.cost(),
            plain.trajectory(),
            plain.diagnostics())
        .with(plain.observed())
        .with(estimate);
  }

  /** A cell file of version 1 or 2. The first has no budget, so {@code missing} stands in. */
  static Solution readEarlierCell(Job job, Decoder in, Supplier<Ledger> missing)
      throws IOException {
    String failure = in.text();
    Solution.Cost cost = new Solution.Cost(in.whole(), in.number());
    List<State> states = State.read(job.problem().fields(), in);
    EnergyHistory energy =
        new EnergyHistory(Sample.read(in), in.version() == 1 ? missing.get() : Ledger.read(in));
    Ending ending = failure.isEmpty() ? new Ending.Finished() : new Ending.BlewUp(failure);
    return new Solution(job, ending, cost, Trajectory.of(states, energy), Diagnostics.of(energy));
  }

  /** A scan file of version 1, which has the name of the cell's records in its midst. */
  public static Solution readEarlierScan(Job job, Decoder in, Consumer<String> records)
      throws IOException {
    Status status = Status.valueOf(in.text());
    String note = in.text();
    Ending ending =
        status == Status.OK
            ? new Ending.Finished()
            : status == Status.BLEW_UP
                ? new Ending.BlewUp(note)
                : new Ending.StepRefused(note.replaceFirst("; take a smaller step$", ""));
    double[] seen = {in.number(), in.number(), in.number(), in.number()};
    Optional<Balance> strayed =
        in.whole() == 1 ? Optional.of(Ledger.UNKNOWN.last()) : Optional.empty();
    Diagnostics diagnostics =
        new Diagnostics(seen[0], strayed, new Sample(Double.NaN, seen[1]), seen[2], seen[3]);
    Solution plain =
        new Solution(job, ending, Solution.Cost.NONE, Trajectory.NONE, diagnostics)
            .with(readObserved(in));
    records.accept(in.text());
    return readSearch(plain, in);
  }

  private static void writeClock(Clock clock, Encoder out) throws IOException {
    out.whole(clock.stretches().size());
    for (Stretch stretch : clock.stretches()) {
      out.number(stretch.start());
      out.number(stretch.end());
      out.number(stretch.step());
      out.whole(stretch.first());
      out.whole(stretch.steps());
      out.whole(stretch.opensAtSwitch() ? 1 : 0);
      out.whole(stretch.closesAtSwitch() ? 1 : 0);
    }
  }

  private static List<Stretch> readStretches(Decoder in) throws IOException {
    List<Stretch> stretches = new ArrayList<>();
    for (int i = in.count(); i > 0; i--) {
      stretches.add(
          new Stretch(
              in.number(),
              in.number(),
              in.number(),
              in.whole(),
              in.whole(),
              in.whole() == 1,
              in.whole() == 1));
    }
    return List.copyOf(stretches);
  }

  /**
   * What a scan file has from version 3 on: the steps and the grid that were taken, and every
   * number with its error.
   */
  public static void writeNumbers(Solution solution, Encoder out) throws IOException {
    writeClock(solution.job().clock(), out);
    out.array(
        solution.job().discretization().points().stream()
            .mapToDouble(Integer::doubleValue)
            .toArray());
    out.text(solution.job().integrator().name());
    out.number(solution.job().problem().mass().orElse(Double.NaN));
    out.whole(solution.numbers().size());
    for (Map.Entry<Quantity, Estimate> entry : solution.numbers().entrySet()) {
      Quantity quantity = entry.getKey();
      out.text(
          quantity instanceof Quantity.Observed one
              ? one.statistic().key()
              : quantity instanceof Quantity.Measured ? "measure" : "stop");
      out.text(quantity.name());
      out.number(entry.getValue().value());
      out.number(entry.getValue().error());
      out.text(entry.getValue().remark());
    }
  }

  public static Solution readNumbers(Solution plain, Decoder in, Registry registry)
      throws IOException {
    Clock clock = new Clock(readStretches(in));
    Discretization grid =
        plain
            .job()
            .discretization()
            .withPoints(Arrays.stream(in.array()).mapToObj(count -> (int) count).toList());
    String method = in.text();
    double mass = in.number();
    Problem problem = plain.job().problem().until(clock.end());
    Loaded<Integrator> own = plain.job().integrator();
    Job job =
        new Job(
            Double.isNaN(mass) ? problem : problem.withMass(mass),
            grid,
            own.name().equals(method) ? own : registry.integrators().find(method).orElse(own),
            clock);
    Map<Quantity, Estimate> numbers = new LinkedHashMap<>();
    for (int i = in.count(); i > 0; i--) {
      String kind = in.text();
      String name = in.text();
      Quantity quantity =
          switch (kind) {
            case "stop" -> Quantity.STOP;
            case "measure" -> new Quantity.Measured(name);
            default ->
                new Quantity.Observed(
                    name, Quantity.Statistic.valueOf(kind.toUpperCase(Locale.ROOT)));
          };
      numbers.put(quantity, new Estimate(in.number(), in.number(), in.text()));
    }
    return plain.with(job).with(numbers);
  }
}

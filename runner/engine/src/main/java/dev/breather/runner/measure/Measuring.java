package dev.breather.runner.measure;

import dev.breather.runner.formula.Formula;
import dev.breather.runner.formula.Measures;
import dev.breather.runner.formula.Reduction;
import dev.breather.runner.formula.TimeTerm;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.observe.Reductions;
import dev.breather.runner.problem.Job;
import dev.breather.runner.simulation.Observer;
import dev.breather.runner.simulation.Simulation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws some measures from the runs of one job. A term that needs the result of another waits for a
 * later pass. That goes over the kept blocks again if they suffice, and otherwise needs another
 * run.
 */
public final class Measuring implements Observer.Saved {
  private static final long FORMAT = 1;

  /** The courses that are kept for later passes: about 5 MB. */
  private static final int MAX_KEPT = 1 << 14;

  private final Measures measures;
  private final Effort effort;
  private final Job job;
  private Agenda agenda;
  private boolean alone;
  private byte[] saved = {};
  private @Nullable Pass pass;

  public Measuring(Measures measures, Effort effort, Job job) {
    this.effort = effort;
    this.measures = measures;
    this.job = job;
    agenda = new Agenda(measures, job);
  }

  /** One way through the run, with the terms that were ready. */
  private final class Pass implements Trace.Sink {
    private final Simulation simulation;
    private final BitSet traced;
    private final Reductions reductions;
    private final Trace trace;
    private final List<Signal> later = new ArrayList<>();
    private final List<Block> kept = new ArrayList<>();
    private Map<Integer, Tally> tallies;
    private double reached = Double.NEGATIVE_INFINITY;
    private boolean keeps;

    Pass(Simulation simulation, List<Integer> ready) {
      this.simulation = simulation;
      List<Reduction> given =
          measures.reductions().stream().map(reduction -> reduction.map(agenda::given)).toList();
      List<Formula> all =
          agenda.open().stream()
              .flatMap(term -> agenda.signals(term).stream())
              .filter(signal -> isComputable(signal, given))
              .toList();
      traced = measures.reductionsOf(all);
      reductions =
          new Reductions(given, traced, measures.symbols(), simulation.dynamics(), "measure");
      trace = new Trace(job, simulation.dynamics(), reductions, this, effort);
      tallies = tallies(ready);
      agenda.open().stream()
          .filter(
              term ->
                  !ready.contains(term) && measures.terms().get(term).kind() != TimeTerm.Kind.NAMED)
          .forEach(
              term ->
                  agenda
                      .signals(term)
                      .forEach(signal -> later.add(new Signal(signal, reductions.results(), 0))));
      keeps = !later.isEmpty();
    }

    private boolean isComputable(Formula signal, List<Reduction> given) {
      return measures.reductionsOf(List.of(signal)).stream()
          .boxed()
          .flatMap(i -> given.get(i).formulas().stream())
          .flatMap(formula -> formula.variables().stream())
          .allMatch(variable -> variable.compareTo(Measures.END) < 0);
    }

    private Map<Integer, Tally> tallies(List<Integer> terms) {
      Map<Integer, Tally> made = new LinkedHashMap<>();
      terms.forEach(
          term ->
              made.put(
                  term,
                  agenda.tally(
                      term,
                      formula ->
                          new Signal(formula, reductions.results(), reductions.finestTime(formula)),
                      simulation.dynamics().environment())));
      return made;
    }

    @Override
    public boolean needs(Block block) {
      return tallies.values().stream().anyMatch(tally -> tally.needs(block))
          || (keeps
              && later.stream()
                  .anyMatch(
                      signal ->
                          !signal.isSettled(block) && !(signal.isCornered(block) && block.isFine)));
    }

    @Override
    public void add(Block block) {
      for (Tally tally : tallies.values()) {
        tally.add(block);
      }
      reached = block.to;
      keeps &= (long) kept.size() * (1 + traced.cardinality()) < MAX_KEPT;
      if (keeps) {
        kept.add(block);
      } else {
        kept.clear();
      }
    }

    boolean isDone() {
      return tallies.values().stream().allMatch(tally -> tally.isDone(reached));
    }

    /** Takes the results, and goes over the kept blocks for as many further terms as they serve. */
    void conclude() {
      do {
        tallies.forEach((term, tally) -> agenda.put(term, tally.result()));
      } while (replay(agenda.next()));
    }

    private boolean replay(List<Integer> ready) {
      BitSet missing =
          measures.reductionsOf(
              ready.stream().flatMap(term -> agenda.signals(term).stream()).toList());
      missing.andNot(traced);
      if (ready.isEmpty() || !keeps || !missing.isEmpty()) {
        return false;
      }
      tallies = tallies(ready);
      for (Block block : kept) {
        for (Tally tally : tallies.values()) {
          // All blocks but corners were refined as far as the work allowed.
          if (block.isFine
              && !block.isSettled()
              && later.stream().anyMatch(signal -> signal.isCornered(block))
              && tally.needs(block)) {
            return false;
          }
          tally.add(block);
        }
      }
      return isDone();
    }
  }

  /** Whether a further run is needed. */
  public boolean isOpen() {
    return !agenda.next().isEmpty();
  }

  /** From now on, runs are for its sake alone, and end once it has seen enough. */
  public void runAlone() {
    alone = true;
  }

  /** Once it is no longer open. */
  public Readings readings() {
    return agenda.readings();
  }

  @Override
  public void start(Simulation simulation) {
    pass = null;
    try {
      boolean resumes = simulation.stepsDone() > 0;
      Decoder in = new Decoder(new ByteArrayInputStream(saved), saved.length);
      // A run that was extended, or begun without this part, leaves all to a run of its own.
      if (resumes && (saved.length == 0 || !in.text().equals(fingerprint()))) {
        return;
      }
      if (resumes) {
        agenda = new Agenda(measures, job);
        agenda.restore(in);
      }
      List<Integer> ready = agenda.next();
      if (!ready.isEmpty()) {
        pass = new Pass(simulation, ready);
        if (resumes) {
          restore(pass, in);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      saved = new byte[0];
    }
  }

  private String fingerprint() {
    return measures.canonical()
        + " "
        + job.clock().steps()
        + " "
        + Double.toHexString(job.clock().end());
  }

  @Override
  public boolean isFrequent() {
    return true;
  }

  @Override
  public long nextStep(long from) {
    return pass == null ? Long.MAX_VALUE : pass.trace.nextStep();
  }

  @Override
  public void observe(Simulation simulation) {
    Objects.requireNonNull(pass).trace.observe(simulation);
  }

  @Override
  public boolean endsRun() {
    return alone && (pass == null || pass.isDone());
  }

  @Override
  public void finish(Simulation simulation) {
    if (pass != null) {
      if (!simulation.isSound() && alone && !pass.isDone()) {
        pass.trace.salvage();
      }
      if (pass.isDone()
          || pass.tallies.values().stream()
              .anyMatch(tally -> tally instanceof StopTally stop && stop.isFound())) {
        pass.conclude();
      }
    }
    pass = null;
  }

  /** How many terms a run has still to give. A pass that leaves as many has failed. */
  public int remaining() {
    return agenda.open().size();
  }

  @Override
  public String name() {
    return measures.skipsGaps() ? "statistics" : "measures";
  }

  @Override
  public void save(Encoder whole) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (pass != null) {
      Encoder out = new Encoder(bytes);
      out.text(fingerprint());
      agenda.save(out);
      pass.trace.save(out, pass.simulation);
      out.number(pass.reached);
      out.whole(pass.keeps ? 1 : 0);
      out.whole(pass.kept.size());
      for (Block block : pass.kept) {
        block.write(out);
      }
      for (Tally tally : pass.tallies.values()) {
        tally.save(out);
      }
    }
    whole.whole(FORMAT);
    whole.bytes(bytes.toByteArray());
  }

  private static void restore(Pass pass, Decoder in) throws IOException {
    pass.trace.restore(in, pass.simulation);
    pass.reached = in.number();
    pass.keeps = in.whole() == 1;
    for (int i = in.count(); i > 0; i--) {
      pass.kept.add(Block.read(in));
    }
    for (Tally tally : pass.tallies.values()) {
      tally.restore(in);
    }
  }

  @Override
  public void readFormat(Decoder in) throws IOException {
    in.requireFormat(FORMAT, "the checkpoint's " + name());
  }

  /** The part is read at the start, since it needs the simulation. */
  @Override
  public void restore(Decoder in, long steps) throws IOException {
    saved = in.bytes();
  }
}

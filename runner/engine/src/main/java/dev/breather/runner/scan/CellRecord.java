package dev.breather.runner.scan;

import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.observe.Series;
import dev.breather.runner.problem.Cell;
import dev.breather.runner.problem.Clock;
import dev.breather.runner.problem.Stretch;
import dev.breather.runner.solution.ErrorEstimate;
import dev.breather.runner.solution.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that is kept of a cell but its series.
 *
 * @param fields the file of its records, or an empty string
 * @param found what the search for its tolerance came to
 */
record CellRecord(
    Status status,
    String note,
    Signs signs,
    Map<String, ScanCell.Values> values,
    String fields,
    Optional<Found> found) {
  /** The steps that meet a tolerance, and their error. */
  record Found(Clock clock, ErrorEstimate estimate) {}

  static CellRecord failed(Cell cell, String note) {
    return new CellRecord(
        Status.FAILED, note, Signs.UNKNOWN, values(noSeries(cell), false), "", Optional.empty());
  }

  static Series noSeries(Cell cell) {
    List<String> names = cell.observations().names();
    return new Series(names, new double[0], Collections.nCopies(names.size(), new double[0]));
  }

  static Map<String, ScanCell.Values> values(Series series, boolean finished) {
    Map<String, ScanCell.Values> values = new LinkedHashMap<>();
    for (String name : series.names()) {
      values.put(
          name,
          new ScanCell.Values(
              finished ? series.end(name) : Double.NaN,
              series.min(name),
              series.max(name),
              series.mean(name)));
    }
    return values;
  }

  CellRecord with(Found search) {
    return new CellRecord(status, note, signs, values, fields, Optional.of(search));
  }

  void write(Encoder out) throws IOException {
    out.text(status.name());
    out.text(note);
    signs.write(out);
    out.whole(values.size());
    for (Map.Entry<String, ScanCell.Values> entry : values.entrySet()) {
      ScanCell.Values four = entry.getValue();
      out.text(entry.getKey());
      out.array(new double[] {four.end(), four.min(), four.max(), four.mean()});
    }
    out.text(fields);
    List<Stretch> stretches = found.map(search -> search.clock.stretches()).orElse(List.of());
    out.whole(stretches.size());
    for (Stretch stretch : stretches) {
      out.number(stretch.start());
      out.number(stretch.end());
      out.number(stretch.step());
      out.whole(stretch.first());
      out.whole(stretch.steps());
      out.whole(stretch.opensAtSwitch() ? 1 : 0);
      out.whole(stretch.closesAtSwitch() ? 1 : 0);
    }
    if (found.isPresent()) {
      ErrorEstimate estimate = found.get().estimate;
      out.text(estimate.verdict().name());
      out.number(estimate.time());
      out.number(estimate.space());
      out.number(estimate.solution());
      out.whole(estimate.evaluations());
      out.text(estimate.remark());
    }
  }

  static CellRecord read(Decoder in) throws IOException {
    Status status = Status.valueOf(in.text());
    String note = in.text();
    Signs signs = Signs.read(in);
    Map<String, ScanCell.Values> values = new LinkedHashMap<>();
    for (int i = in.count(); i > 0; i--) {
      String name = in.text();
      double[] four = new double[4];
      in.array(four);
      values.put(name, new ScanCell.Values(four[0], four[1], four[2], four[3]));
    }
    CellRecord plain = new CellRecord(status, note, signs, values, in.text(), Optional.empty());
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
    return stretches.isEmpty()
        ? plain
        : plain.with(
            new Found(
                new Clock(List.copyOf(stretches)),
                new ErrorEstimate(
                    ErrorEstimate.Verdict.valueOf(in.text()),
                    in.number(),
                    in.number(),
                    in.number(),
                    in.whole(),
                    in.text())));
  }
}

package dev.breather.runner.report;

import dev.breather.runner.advice.Advice;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.output.Csv;
import dev.breather.runner.output.Edges;
import dev.breather.runner.output.Notation;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.output.ScanAccuracy;
import dev.breather.runner.output.ScanNames;
import dev.breather.runner.output.ScanSummary;
import dev.breather.runner.output.SweptKey;
import dev.breather.runner.output.Table;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.plot.TileMap;
import dev.breather.runner.scan.Scan;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/**
 * The figures of a scan and its report.html: the problem, the findings, one figure, and the rest
 * folded away.
 */
public final class ScanReport {
  public static final ResultWriter<Scan> WRITER =
      (scan, files) -> {
        ScanReport report =
            new ScanReport(scan, (name, bytes) -> files.offer("figures/" + name, bytes));
        files.write("report.html", report.html(files.warnings().texts()));
      };

  private static final int MAX_ROWS = 200;

  /** A second sweep with fewer values reads better as curves than as a map. */
  private static final int MIN_MAP_ROWS = 5;

  /** Up to this many values of a sweep say little, beside their course in time. */
  private static final int FEW = 3;

  private final Scan scan;
  private final ScanLayout layout;
  private final List<String> names;
  private final List<String> measures;
  private final Map<String, Drawing> drawings = new LinkedHashMap<>();
  private final Map<String, Picture> pictures = new LinkedHashMap<>();

  private final Map<String, String> stems = new HashMap<>();

  /** The name of a figure's files. macOS and Windows would take those of a and A for the same. */
  private String stem(String name) {
    long alike = stems.keySet().stream().filter(name::equalsIgnoreCase).count();
    return stems.computeIfAbsent(name, key -> alike == 0 ? name : name + "." + (alike + 1));
  }

  private record Picture(String svg, String caption) {}

  /** Draws the figures, and hands each file of figures/ on by its name. */
  public ScanReport(Scan scan, BiConsumer<String, byte[]> files) {
    this.scan = scan;
    layout = new ScanLayout(scan);
    names = ScanNames.observables(scan.experiment());
    measures = ScanNames.measures(scan.experiment());
    Notation plain = Notation.unicode(scan.experiment());
    Notation latex = Notation.latex(scan.experiment());
    BiConsumer<String, String> texts =
        (name, text) -> files.accept(name, text.getBytes(StandardCharsets.UTF_8));
    ScanCharts.of(layout, names, measures, plain)
        .forEach(
            (name, chart) -> {
              Drawing drawing = Drawing.of(chart);
              drawings.put(name, drawing);
              texts.accept(stem(name) + ".svg", drawing.svg());
              texts.accept(stem(name) + ".csv", Csv.of(chart));
            });
    ScanCharts.of(layout, names, measures, latex)
        .forEach((name, chart) -> texts.accept(stem(name) + ".tex", chart.pgfplots()));
    new ScanMaps(
            layout,
            names,
            measures,
            (name, drawn) -> {
              TileMap.Texts words = drawn.texts().apply(plain);
              String svg = drawn.map().svg(words);
              pictures.put(name, new Picture(svg, words.caption()));
              texts.accept(stem(name) + ".svg", svg);
              texts.accept(stem(name) + ".csv", Csv.of(drawn.map().tiles(), words.x(), words.y()));
              texts.accept(
                  stem(name) + ".tex",
                  drawn.map().pgfplots(drawn.texts().apply(latex), stem(name) + ".png"));
              files.accept(stem(name) + ".png", drawn.map().png());
            })
        .draw();
  }

  public String html(List<String> warnings) {
    Page page = new Page(scan.experiment());
    Stream<String> remarks =
        new Advice(scan.experiment(), new Warnings())
            .remarks(scan.cells()).stream().map(remark -> "Note: " + remark + ".");
    page.findings(
        Stream.concat(
                Stream.of(ScanSummary.outcome(scan), new ScanAccuracy(scan).statement()), remarks)
            .toList(),
        warnings);

    String lead = lead();
    Optional.ofNullable(pictures.get(lead))
        .ifPresent(picture -> page.figure(picture.svg, picture.caption));
    Optional.ofNullable(drawings.get(lead)).ifPresent(page::lead);
    if (!scan.edges().isEmpty()) {
      Table edges = Edges.table(scan, MAX_ROWS);
      page.fold(edges.title(), true);
      page.table(edges);
    }
    drawings.forEach(
        (name, drawing) -> {
          if (!name.equals(lead)) {
            page.fold(drawing);
          }
        });
    pictures.forEach(
        (name, picture) -> {
          if (!name.equals(lead)) {
            page.fold("Map: " + picture.caption.split("\\.( |$)", 2)[0]);
            page.figure(picture.svg, picture.caption);
          }
        });
    boolean fits = scan.cells().size() <= MAX_ROWS;
    for (Table table :
        List.of(
            fits ? ScanSummary.cells(scan, MAX_ROWS) : ScanSummary.ranges(scan),
            ScanSummary.measures(scan),
            ScanSummary.checks(scan),
            ScanSummary.unfinished(scan, MAX_ROWS))) {
      if (!table.isEmpty()) {
        page.fold(table.title(), lead.isEmpty());
        page.table(table);
      }
    }
    return page.finish(ScanSummary.provenance(scan));
  }

  /** The figure that says most about the first measure or observable, or an empty string. */
  private String lead() {
    List<String> wishes = new ArrayList<>(List.of(EdgeChart.NAME));
    List<SweptKey> axes = layout.axes();
    ScanLayout.families(measures)
        .forEach(
            (family, members) -> {
              if (axes.size() == 2 && axes.get(1).size() >= MIN_MAP_ROWS) {
                wishes.add(ScanNames.ascii(members.get(0)) + "-map");
              }
              wishes.add(ScanNames.ascii(family) + "-measure");
            });
    ScanLayout.families(names)
        .forEach(
            (family, members) -> {
              String first = ScanNames.ascii(members.get(0));
              if (axes.size() == 2 && axes.get(1).size() >= MIN_MAP_ROWS) {
                wishes.add(first + "-map");
              }
              if (axes.isEmpty() || axes.get(0).size() <= FEW) {
                wishes.add(ScanNames.ascii(family) + "-series");
              }
              if (members.size() == 1
                  && layout.others(axes.subList(0, Math.min(1, axes.size()))).isEmpty()) {
                wishes.add(first + "-time");
              }
              wishes.add(ScanNames.ascii(family) + "-end");
            });
    wishes.addAll(drawings.keySet());
    return wishes.stream()
        .filter(name -> drawings.containsKey(name) || pictures.containsKey(name))
        .findFirst()
        .orElse("");
  }
}

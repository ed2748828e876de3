package dev.breather.runner.report;

import dev.breather.runner.output.Csv;
import dev.breather.runner.output.Findings;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.output.ResultFiles;
import dev.breather.runner.output.ResultWriter;
import dev.breather.runner.output.Table;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.study.Comparison;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The report.html of a study: the problem, the findings, one figure, and the rest folded away. */
public final class StudyReport {
  public static final ResultWriter<Comparison> WRITER = StudyReport::write;

  private StudyReport() {}

  private static void write(Comparison comparison, ResultFiles files) {
    Map<String, Drawing> drawings = new LinkedHashMap<>();
    StudyFigures.of(comparison)
        .forEach(
            (name, chart) -> {
              Drawing drawing = Drawing.of(chart);
              drawings.put(name, drawing);
              files.offer(figure(name, ".svg"), drawing.svg());
              files.offer(figure(name, ".csv"), Csv.of(chart));
            });
    StudyFigures.inLatex(comparison)
        .forEach((name, chart) -> files.offer(figure(name, ".tex"), chart.pgfplots()));
    files.write("report.html", html(comparison, drawings, files.warnings().texts()));
  }

  private static String figure(String svg, String ending) {
    return "figures/" + svg.replace(".svg", ending);
  }

  /** The drawings go by the names of their files. */
  private static String html(
      Comparison comparison, Map<String, Drawing> drawings, List<String> warnings) {
    Findings findings = Findings.of(comparison);
    Page page = new Page(comparison.experiment());
    page.findings(Headlines.of(comparison), warnings);
    Map<String, Drawing> others = new LinkedHashMap<>(drawings);
    Optional<Drawing> lead = LeadFigure.among(drawings.keySet(), comparison).map(others::remove);
    lead.ifPresent(page::lead);
    page.fold("The table of errors", lead.isEmpty());
    page.paragraph(findings.errors().title());
    page.table(findings.errors());
    findings.remarks().forEach(page::paragraph);
    for (Table table : findings.analysis()) {
      page.fold(table.title());
      page.table(table);
    }
    for (Drawing drawing : others.values()) {
      page.fold(drawing);
    }
    return page.finish(Provenance.of(comparison));
  }
}

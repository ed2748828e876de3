package dev.breather.runner.report;

import dev.breather.runner.output.Findings;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.output.Table;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.study.Comparison;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The report.html of a study: the problem, the findings, one figure, and the rest folded away. */
public final class StudyReport {
  private StudyReport() {}

  /** The drawings go by the names of their files. */
  public static String write(
      Comparison comparison,
      Findings findings,
      Map<String, Drawing> drawings,
      List<String> warnings) {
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
      page.fold(table.title(), false);
      page.table(table);
    }
    for (Drawing drawing : others.values()) {
      page.fold(drawing);
    }
    return page.finish(Provenance.of(comparison));
  }
}

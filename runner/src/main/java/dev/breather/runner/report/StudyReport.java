package dev.breather.runner.report;

import dev.breather.runner.output.Findings;
import dev.breather.runner.output.Provenance;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.study.Comparison;
import dev.breather.runner.text.Words;
import java.util.List;
import java.util.Map;

/** The report.html of a study. */
public final class StudyReport {
  private StudyReport() {}

  public static String write(
      Comparison comparison,
      Findings findings,
      Map<String, Drawing> drawings,
      List<String> warnings) {
    Page page = new Page(comparison.experiment().name());
    page.paragraph("A comparison of " + Words.count(comparison.results().size(), "cell") + ".");
    page.warnings(warnings);
    page.heading("Figures");
    drawings.values().forEach(drawing -> page.figure(drawing.svg(), drawing.title()));
    page.table(findings.errors());
    findings.remarks().forEach(page::paragraph);
    findings.analysis().forEach(page::table);
    return page.finish(comparison.experiment(), Provenance.of(comparison));
  }
}

package dev.breather.runner.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.plot.Chart;
import dev.breather.runner.plot.Curve;
import dev.breather.runner.plot.Drawing;
import dev.breather.runner.testing.Call;
import dev.breather.runner.testing.Configs;
import dev.breather.runner.text.Latex;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;

class EscapingTest {
  private static final String HOSTILE = "<b>&|_%$#{}\\input[x]";

  @Test
  void usersTextStaysTextInLatexMarkdownAndSvg() throws Exception {
    assertThat(Latex.text(HOSTILE))
        .isEqualTo("$<$b$>$\\&$|$\\_\\%\\$\\#\\{\\}\\textbackslash{}input{[}x{]}");
    assertThat(Table.escapeMarkdown(HOSTILE)).isEqualTo("&lt;b>&amp;\\|\\_%\\$#{}\\\\input\\[x\\]");
    Chart chart =
        Chart.single(
            HOSTILE,
            Chart.Dimension.linear(HOSTILE),
            Chart.Dimension.log("y"),
            List.of(new Curve(HOSTILE, List.of(new Curve.Dot(1, 1)))));
    String svg = Drawing.of(chart).svg();
    var document =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(svg)));
    assertThat(document.getElementsByTagName("title").item(0).getTextContent()).isEqualTo(HOSTILE);
    assertThat(document.getElementsByTagName("b").getLength()).isZero();
  }

  @Test
  void usersTextStaysTextInTheReportAndTheCsv(@TempDir Path dir) throws IOException {
    Path config = Files.writeString(dir.resolve("<script>.yaml"), Configs.LINEAR);
    Call call =
        Call.of(
                "compare",
                config.toString(),
                "--out",
                dir.resolve("out").toString(),
                "--set",
                "initial.ut=[-cos(x), min(1, 2)]")
            .succeeds();
    assertThat(call.file("report.html"))
        .contains("<h1>&lt;script&gt;</h1>")
        .doesNotContain("<script>");
    assertThat(call.column("initial.ut")).containsExactly("'-cos(x)", "min(1, 2)");
  }
}

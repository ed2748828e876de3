package dev.breather.runner.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.breather.runner.text.MathMl;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class MathMlTest {
  /** Its structure, with braces for powers and subscripts. */
  private static String outline(String line) {
    return MathMl.of(line)
        .replace("<msup>", "sup{")
        .replace("<msub>", "sub{")
        .replaceAll("</msu[pb]>", "}")
        .replaceAll("<mspace[^>]*>", " ")
        .replaceAll("<[^>]*>", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u_tt - Lap u + epsilon^2*sin(u)^3 = 0|sub{utt}−Δu+sup{ε2} sup{sin(u)3}=0",
        "2^-3^k*1e-5|sup{2−sup{3k}}·1e-5",
        "(a + b)^(1/2)/3|sup{(a+b)(1/2)}/3",
        "ux = Omega_0 at x = -1|sub{ux}=sub{Ω0} at x=−1",
        "u^ ) (|u^) ("
      })
  void keepsWhatTheLineSays(String line, String expected) {
    assertThat(outline(line)).isEqualTo(expected);
  }

  @Test
  void anyTextStaysWellFormedText() throws Exception {
    List<String> pieces =
        List.of(
            "<script>",
            "</math>",
            "&",
            "\"",
            "(",
            ")",
            "^",
            "_",
            "u",
            "1",
            " ",
            "-",
            "*",
            "é",
            "𝛼",
            "<!--");
    SplittableRandom random = new SplittableRandom(29);
    DocumentBuilder parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (int i = 0; i < 500; i++) {
      String line =
          random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining())
              + "(".repeat(i % 100 == 0 ? 5000 : 0);
      Document page =
          parser.parse(new ByteArrayInputStream(MathMl.of(line).getBytes(StandardCharsets.UTF_8)));
      assertThat(page.getElementsByTagName("script").getLength()).isZero();
      assertThat(page.getDocumentElement().getTextContent().replaceAll("[^<>&()]", ""))
          .as(line)
          .isEqualTo(line.replaceAll("[^<>&()]", ""));
    }
  }
}

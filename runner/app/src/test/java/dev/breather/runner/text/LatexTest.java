package dev.breather.runner.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatexTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '@',
      textBlock =
          """
          ^~"; \\textasciicircum{}\\textasciitilde{}\\texttt{\\char34}
          ‘a’ “b”; `a' \\textquotedblleft{}b\\textquotedblright{}
          Nørsett Schrödinger; N\\o{}rsett Schr\\"{o}dinger
          u₀²−1; u$_{0}$$^{2}$$-$1
          εΩΑ; $\\varepsilon$$\\Omega$$A$
          a≤∞; a$\\le$$\\infty$
          波; (U+6CE2)
          """)
  void anyTextBecomesAscii(String text, String latex) {
    assertThat(Latex.text(text)).isEqualTo(latex);
  }

  @Test
  void labelOfSeveralWordsReadsAsOneQuantity() {
    assertThat(Maths.of("+v/2", Set.of(), Map.of("v", "wall speed")))
        .contains(new Maths("+\\textrm{(wall speed)}/2", "+(wall speed)/2"));
  }
}

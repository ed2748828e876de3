package dev.breather.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links lead somewhere, and its two lists are complete. */
class ManualPagesIT {
  private static final Path DOCS = Launch.CHECKOUT.resolve("docs");
  private static final Pattern FENCED_CODE = Pattern.compile("(?ms)^ *```.*?^ *```$");
  private static final Pattern INLINE_CODE = Pattern.compile("`[^`]*`");
  private static final Pattern RELATIVE_LINK = Pattern.compile("\\]\\((?![a-z]+:)([^)\\s]+)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  @Test
  void everyRelativeLinkLeadsToAFileAndAHeading() throws IOException {
    List<Path> pages = new ArrayList<>(files(Launch.CHECKOUT, ".md"));
    for (Path folder : files(Launch.CHECKOUT, "")) {
      if (Files.isDirectory(folder)) {
        pages.addAll(files(folder, ".md"));
      }
    }
    assertThat(pages).contains(Launch.CHECKOUT.resolve("README.md"), DOCS.resolve("tutorial.md"));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      brokenLinks(page).forEach(link -> broken.add(Launch.CHECKOUT.relativize(page) + ": " + link));
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void brokenLinksAreFoundOutsideCode(@TempDir Path dir) throws IOException {
    Path page =
        Files.writeString(
            dir.resolve("a.md"),
            """
            # The `φ` key, again
            # The `φ` key, again
            [fine](#the-φ-key-again), [fine](a.md#the-φ-key-again-1), [far](https://example.org)
            ![no file](b.png), [no
            heading](a.md#comment), `f[0](x)`
            ```yaml
            # comment
            g[0](x)
            ```
            """);
    assertThat(brokenLinks(page)).containsExactly("b.png", "a.md#comment");
  }

  @Test
  void galleryHasAPictureOfEveryExampleAndOfNothingElse() throws IOException {
    List<String> pictures =
        files(Launch.CHECKOUT.resolve("examples"), ".yaml").stream()
            .map(example -> "gallery/" + example.getFileName().toString().replace(".yaml", ".png"))
            .toList();
    assertThat(links(DOCS.resolve("gallery.md")))
        .as("the pictures that .ci/gallery put into docs/gallery.md")
        .filteredOn(link -> link.endsWith(".png"))
        .containsExactlyInAnyOrderElementsOf(pictures);
  }

  @Test
  void readmeListsEveryPage() throws IOException {
    assertThat(links(Launch.CHECKOUT.resolve("README.md")))
        .containsAll(
            files(DOCS, ".md").stream().map(page -> "docs/" + page.getFileName()).toList());
  }

  private static List<Path> files(Path folder, String suffix) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(suffix)).toList();
    }
  }

  private static String prose(Path page) throws IOException {
    return FENCED_CODE.matcher(Files.readString(page)).replaceAll("");
  }

  private static List<String> links(Path page) throws IOException {
    String text = INLINE_CODE.matcher(prose(page)).replaceAll("");
    return RELATIVE_LINK.matcher(text).results().map(link -> link.group(1)).toList();
  }

  private static List<String> brokenLinks(Path page) throws IOException {
    List<String> broken = new ArrayList<>();
    for (String link : links(page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      if (!Files.exists(target) || (parts.length == 2 && !anchors(target).contains(parts[1]))) {
        broken.add(link);
      }
    }
    return broken;
  }

  /** As on GitHub: lower case, no punctuation, hyphens for spaces, and a number on a repeat. */
  private static Set<String> anchors(Path page) throws IOException {
    Set<String> anchors = new HashSet<>();
    for (String heading : HEADING.matcher(prose(page)).results().map(h -> h.group(1)).toList()) {
      String anchor =
          heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{Nd}_ -]", "").replace(' ', '-');
      int repeats = 0;
      while (!anchors.add(repeats == 0 ? anchor : anchor + "-" + repeats)) {
        repeats++;
      }
    }
    return anchors;
  }
}

package dev.breather.runner.config.syntax;

import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Numbers;
import dev.breather.runner.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML as a tree of text. Nothing is constructed from it, so 010 stays 010, a tag runs
 * nothing, and lines and repeated keys are kept.
 */
public final class YamlReader {
  /** In characters, also once its aliases are expanded. */
  public static final int MAX_CONFIG_SIZE = 1_000_000;

  private static final int MAX_NESTING = 10;
  private static final int MAX_ALIASES = 50;

  /** Aliases repeat text, so it is counted as it is used; an entry counts as this much at least. */
  private static final int LEAST_ENTRY = 20;

  private static final String BACKSLASH =
      "between double quotes a backslash starts an escape; use single quotes, or write paths with"
          + " /";

  private static final Set<Tag> HARMLESS =
      Set.of(
          Tag.STR,
          Tag.INT,
          Tag.FLOAT,
          Tag.BOOL,
          Tag.NULL,
          Tag.TIMESTAMP,
          Tag.MERGE,
          Tag.YAML,
          Tag.MAP,
          Tag.SEQ);

  private final String source;
  private final Faults faults;
  private final List<Setting> settings = new ArrayList<>();
  private final YamlMerges merges;
  private long expanded;

  private YamlReader(String source, Faults faults) {
    this.source = source;
    this.faults = faults;
    merges = new YamlMerges(source);
  }

  /** A section that others merge in is only their template, unless {@code isSection} knows it. */
  public static List<Setting> read(
      String text, String source, Predicate<String> isSection, Faults faults) {
    YamlReader reader = new YamlReader(source, faults);
    if (!(reader.compose(text) instanceof MappingNode mapping)) {
      throw new InputException(
          source
              + ":1: this is not a config; write lines such as 'equation: sine-gordon', with a"
              + " space after the colon. A file of key = value lines must end in .properties");
    }
    reader.walk("", mapping, 1);
    for (NodeTuple entry : mapping.getValue()) {
      if (reader.merges.isMerged(entry.getValueNode())
          && entry.getKeyNode() instanceof ScalarNode name
          && !isSection.test(name.getValue())) {
        reader.settings.removeIf(setting -> setting.key().startsWith(name.getValue() + "."));
      }
    }
    return reader.settings;
  }

  static String place(String source, Mark mark) {
    return source + ":" + (mark.getLine() + 1);
  }

  private @Nullable Node compose(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_NESTING);
    options.setMaxAliasesForCollections(MAX_ALIASES);
    try {
      return onlyDocument(
          new Composer(
              new ParserImpl(new StreamReader(withoutInnerTabs(text)), options),
              new Resolver(),
              options));
    } catch (MarkedYAMLException e) {
      Mark mark =
          e.getContextMark() != null && String.valueOf(e.getProblem()).contains("expected ':'")
              ? e.getContextMark()
              : e.getProblemMark();
      String problem = explain(String.valueOf(e.getProblem()));
      throw new InputException(place(source, mark) + ": " + problem + "\n" + mark.get_snippet());
    } catch (ReaderException e) {
      throw new InputException(
          source
              + ": the control character "
              + String.format(Locale.ROOT, "U+%04X", e.getCodePoint())
              + " cannot be in a config; remove it, and save the file as UTF-8");
    } catch (YAMLException e) {
      throw new InputException(
          source
              + ": a config may nest "
              + MAX_NESTING
              + " deep and use "
              + MAX_ALIASES
              + " aliases, and this one is past that or is no YAML ("
              + e.getMessage()
              + "); write it out plainly");
    }
  }

  /** A --- with nothing after it starts an empty document, which does no harm. */
  private @Nullable Node onlyDocument(Composer composer) {
    Node only = null;
    while (composer.checkNode()) {
      Node document = composer.getNode();
      if (document instanceof ScalarNode scalar && scalar.getValue().isEmpty()) {
        continue;
      }
      if (only != null) {
        throw new InputException(
            place(source, document.getStartMark())
                + ": the --- above this line starts a second YAML document; remove it, or give"
                + " each config a file of its own");
      }
      only = document;
    }
    return only;
  }

  /** A tab is as good as a space, except in indentation, where its width is anyone's guess. */
  private static String withoutInnerTabs(String text) {
    return text.lines()
        .map(
            line -> {
              String content = line.stripLeading().replace('\t', ' ');
              return content.isEmpty() || content.startsWith("#")
                  ? line.replace('\t', ' ')
                  : line.substring(0, line.length() - content.length()) + content;
            })
        .collect(Collectors.joining("\n"));
  }

  private static String explain(String problem) {
    if (problem.contains("TAB")) {
      return "this line is indented with a tab, which YAML forbids; use spaces";
    }
    if (problem.contains("escape")) {
      return BACKSLASH;
    }
    if (problem.contains("tag")) {
      return "YAML tags have no meaning in a config; remove the one here";
    }
    return "this is not valid YAML ("
        + Words.printable(problem)
        + "); check the indentation, the brackets and the space after each colon, start a title or"
        + " comment with #, and put a value with : or # in quotes";
  }

  private void count(int length) {
    expanded += Math.max(LEAST_ENTRY, length);
    if (expanded > MAX_CONFIG_SIZE) {
      throw new InputException(
          source
              + ": the config, with any aliases written out, is past the limit of "
              + Numbers.bytes(MAX_CONFIG_SIZE)
              + " or "
              + MAX_CONFIG_SIZE / LEAST_ENTRY
              + " entries; shorten it");
    }
  }

  private void walk(String prefix, MappingNode mapping, int depth) {
    Map<String, String> sections = new HashMap<>();
    for (NodeTuple entry : merges.entries(mapping)) {
      String place = place(source, entry.getKeyNode().getStartMark());
      count(0);
      if (!(entry.getKeyNode() instanceof ScalarNode name) || depth > MAX_NESTING) {
        faults.add(place, "a key must be a plain name, nested at most " + MAX_NESTING + " deep");
        continue;
      }
      String key = prefix + name.getValue().strip();
      count(key.length());
      if (entry.getValueNode() instanceof MappingNode inner && HARMLESS.contains(inner.getTag())) {
        String earlier = sections.put(key.toLowerCase(Locale.ROOT), place);
        if (earlier != null) {
          faults.add(
              place, Words.quote(key) + " is given twice, first at " + earlier + "; merge the two");
        }
        walk(key + ".", inner, depth + 1);
      } else {
        settings.add(
            Setting.read(key, place, faults, () -> values(key, place, entry.getValueNode())));
      }
    }
  }

  private List<String> values(String key, String place, Node node) {
    if (!(node instanceof SequenceNode list) || !HARMLESS.contains(node.getTag())) {
      String text = text(key, place, node);
      return text.isEmpty() ? List.of() : List.of(text);
    }
    if (list.getValue().isEmpty()) {
      throw faults.add(place, key + ": the list is empty; give at least one value");
    }
    // The list as it was typed, as far as it shows which commas have a space after them.
    StringBuilder typed = new StringBuilder();
    List<String> pieces = new ArrayList<>();
    int lastEnd = -1;
    for (Node item : list.getValue()) {
      pieces.add(text(key, place, item));
      boolean tight =
          item.getStartMark().getIndex() == lastEnd + 1 && ((ScalarNode) item).isPlain();
      typed.append(lastEnd < 0 ? "" : tight ? "," : ", ").append(pieces.get(pieces.size() - 1));
      lastEnd = item.getEndMark().getIndex();
    }
    if (!Lists.isPath(key)) {
      Lists.requireDecimalPoints(key, typed.toString(), true, place, faults);
    }
    return (Lists.isPath(key) ? pieces : Lists.rejoin(pieces))
        .stream().flatMap(item -> Lists.splitAtSemicolons(key, item).stream()).toList();
  }

  private String text(String key, String place, Node node) {
    if (!HARMLESS.contains(node.getTag())) {
      throw faults.add(
          place,
          key
              + ": the YAML tag "
              + Words.quote(node.getTag().getValue())
              + " has no meaning in a config; remove it");
    }
    if (!(node instanceof ScalarNode scalar)) {
      throw faults.add(
          place,
          key
              + ": a list is a sweep, and holds single values; write a domain as (0, 1) x (0, 2)"
              + " and a grid as 32x64");
    }
    if (Lists.isPath(key)
        && scalar.getScalarStyle() == DumperOptions.ScalarStyle.DOUBLE_QUOTED
        && !Words.printable(scalar.getValue()).equals(scalar.getValue())
        && !scalar.getValue().startsWith("/")) {
      throw faults.add(place, key + ": " + BACKSLASH);
    }
    count(scalar.getValue().length());
    return Lists.isPath(key) && scalar.getValue().startsWith("/")
        ? scalar.getValue()
        : scalar.getValue().strip();
  }
}

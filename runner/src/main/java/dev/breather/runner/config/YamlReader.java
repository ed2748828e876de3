package dev.breather.runner.config;

import dev.breather.runner.error.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML as a tree of text. Nothing is constructed from it, so 010 stays 010, a tag runs
 * nothing, and lines and repeated keys are kept.
 */
final class YamlReader {
  private static final int MAX_NESTING = 10;
  private static final int MAX_ALIASES = 50;

  private final String source;
  private final Faults faults;
  private final List<Setting> settings = new ArrayList<>();

  private YamlReader(String source, Faults faults) {
    this.source = source;
    this.faults = faults;
  }

  static List<Setting> read(String text, String source, Faults faults) {
    YamlReader reader = new YamlReader(source, faults);
    Node root = reader.compose(text);
    if (!(root instanceof MappingNode mapping)) {
      throw new InputException(
          source
              + ": this is not a config; write lines such as 'equation: sine-gordon', with a space"
              + " after the colon");
    }
    reader.walk("", mapping, 1);
    return reader.settings;
  }

  private @Nullable Node compose(String text) {
    LoaderOptions options = new LoaderOptions();
    options.setNestingDepthLimit(MAX_NESTING);
    options.setMaxAliasesForCollections(MAX_ALIASES);
    try {
      return new Composer(new ParserImpl(new StreamReader(text), options), new Resolver(), options)
          .getSingleNode();
    } catch (MarkedYAMLException e) {
      Mark mark = e.getProblemMark();
      throw new InputException(
          source
              + ":"
              + (mark.getLine() + 1)
              + ": this is not valid YAML ("
              + e.getProblem()
              + "); check the indentation and brackets, and put a value with : or # in quotes\n"
              + mark.get_snippet());
    } catch (YAMLException e) {
      throw new InputException(source + ": this is not valid YAML: " + e.getMessage());
    }
  }

  private void walk(String prefix, MappingNode mapping, int depth) {
    Map<String, String> sections = new HashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      String place = source + ":" + (entry.getKeyNode().getStartMark().getLine() + 1);
      if (!(entry.getKeyNode() instanceof ScalarNode name) || depth > MAX_NESTING) {
        faults.add(place, "a key must be a plain name, nested at most " + MAX_NESTING + " deep");
        continue;
      }
      String key = prefix + name.getValue().strip();
      if (entry.getValueNode() instanceof MappingNode inner) {
        String earlier = sections.put(key, place);
        if (earlier != null) {
          faults.add(place, key + " is given twice, first at " + earlier + "; merge the two");
        }
        walk(key + ".", inner, depth + 1);
      } else {
        faults
            .attempt(() -> values(key, place, entry.getValueNode()))
            .ifPresent(values -> settings.add(new Setting(key, values, place)));
      }
    }
  }

  private List<String> values(String key, String place, Node node) {
    if (node instanceof ScalarNode scalar) {
      return scalar.getValue().isBlank() ? List.of() : List.of(scalar.getValue().strip());
    }
    List<String> pieces = new ArrayList<>();
    for (Node item : ((SequenceNode) node).getValue()) {
      if (!(item instanceof ScalarNode scalar)) {
        throw faults.add(
            place,
            key
                + ": a list is a sweep, and holds single values; write a domain as (0, 1) x (0, 2)"
                + " and a grid as 32x64");
      }
      pieces.add(scalar.getValue().strip());
    }
    if (pieces.isEmpty()) {
      throw faults.add(place, key + ": the list is empty; give at least one value");
    }
    return Lists.rejoin(pieces);
  }
}

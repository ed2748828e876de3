package dev.breather.runner.config.syntax;

import java.util.ArrayList;
import java.util.List;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Mends what YAML makes of {u: max(x, 0)}, where it takes "0)" for a key without a value. */
final class FlowEntries {
  private FlowEntries() {}

  static List<NodeTuple> rejoin(MappingNode mapping) {
    List<NodeTuple> given = mapping.getValue();
    if (mapping.getFlowStyle() != DumperOptions.FlowStyle.FLOW) {
      return given;
    }
    List<NodeTuple> entries = new ArrayList<>();
    int next = 0;
    while (next < given.size()) {
      NodeTuple entry = given.get(next++);
      if (entry.getValueNode() instanceof ScalarNode value && value.isPlain()) {
        StringBuilder text = new StringBuilder(value.getValue());
        int depth = Lists.depth(value.getValue());
        for (; next < given.size() && continues(given.get(next), depth); next++) {
          String piece = bareKey(given.get(next));
          text.append(", ").append(piece);
          depth += Lists.depth(piece);
        }
        entry = new NodeTuple(entry.getKeyNode(), withText(value, text.toString()));
      }
      entries.add(entry);
    }
    return entries;
  }

  /** No key starts with a digit: {a: 0,5} has a decimal comma, which the formula will report. */
  private static boolean continues(NodeTuple entry, int depth) {
    String piece = bareKey(entry);
    return !piece.isEmpty() && (depth > 0 || Character.isDigit(piece.charAt(0)));
  }

  /** The text of a key that has no value, or else an empty string. */
  private static String bareKey(NodeTuple entry) {
    return entry.getKeyNode() instanceof ScalarNode key
            && entry.getValueNode() instanceof ScalarNode value
            && value.getTag().equals(Tag.NULL)
            && value.getValue().isEmpty()
        ? key.getValue()
        : "";
  }

  private static ScalarNode withText(ScalarNode node, String text) {
    return new ScalarNode(
        node.getTag(), text, node.getStartMark(), node.getEndMark(), node.getScalarStyle());
  }
}

package dev.breather.runner.config.syntax;

import dev.breather.runner.error.InputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes out YAML's merge key. A section's own keys win, and then those merged in first. */
final class YamlMerges {
  private final IdentityHashMap<Node, List<NodeTuple>> written = new IdentityHashMap<>();
  private final Set<Node> merged = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Node> underWay = Collections.newSetFromMap(new IdentityHashMap<>());
  private final String source;

  YamlMerges(String source) {
    this.source = source;
  }

  /** Whether a section that was read so far takes keys from this node. */
  boolean isMerged(Node node) {
    return merged.contains(node);
  }

  List<NodeTuple> entries(MappingNode mapping) {
    List<NodeTuple> entries = written.get(mapping);
    if (entries == null) {
      underWay.add(mapping);
      entries = writeOut(mapping);
      underWay.remove(mapping);
      written.put(mapping, entries);
    }
    return entries;
  }

  private List<NodeTuple> writeOut(MappingNode mapping) {
    Set<Object> taken = new HashSet<>();
    mapping.getValue().forEach(entry -> taken.add(name(entry)));
    List<NodeTuple> entries = new ArrayList<>();
    for (NodeTuple entry : FlowEntries.rejoin(mapping)) {
      if (!entry.getKeyNode().getTag().equals(Tag.MERGE)) {
        entries.add(entry);
        continue;
      }
      Node value = entry.getValueNode();
      for (Node from : value instanceof SequenceNode list ? list.getValue() : List.of(value)) {
        List<NodeTuple> fresh = new ArrayList<>(entries(section(entry, from)));
        fresh.removeIf(other -> taken.contains(name(other)));
        fresh.forEach(other -> taken.add(name(other)));
        entries.addAll(fresh);
      }
    }
    return entries;
  }

  private MappingNode section(NodeTuple merge, Node from) {
    if (!(from instanceof MappingNode section)
        || !from.getTag().equals(Tag.MAP)
        || underWay.contains(from)) {
      throw new InputException(
          YamlReader.place(source, merge.getKeyNode().getStartMark())
              + ": '<<' takes the keys of another section; mark that with &name, and write <<:"
              + " *name");
    }
    merged.add(section);
    return section;
  }

  private static Object name(NodeTuple entry) {
    return entry.getKeyNode() instanceof ScalarNode name ? name.getValue() : entry;
  }
}

package dev.breather.runner.plugin;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Looks for missing classes when a plugin is loaded, and not hours into a study. It follows only
 * the provider's own package, since libraries often mention classes that they never use.
 */
final class MissingClassCheck {
  private static final int POOL_OFFSET = 8;
  private static final int UTF8 = 1;
  private static final int CLASS = 7;

  /** The bytes after each tag of the constant pool (JVMS 4.4). Eight take two slots. */
  private static final int[] ENTRY_SIZES = {
    0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private MissingClassCheck() {}

  static void check(Class<?> provider, PluginFiles contents) throws BrokenPlugin {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(provider.getName()));
    while (!open.isEmpty()) {
      String name = open.pop();
      Optional<byte[]> file = contents.classFile(name);
      try {
        Class.forName(name, false, provider.getClassLoader());
        if (file.isPresent() && PluginFiles.packageOf(name).equals(provider.getPackageName())) {
          mentioned(file.get()).stream().filter(seen::add).forEach(open::push);
        }
      } catch (ClassNotFoundException e) {
        throw BrokenPlugin.missing(name);
      } catch (IOException e) {
        throw new BrokenPlugin("the class " + name + " is corrupt");
      }
    }
  }

  private static List<String> mentioned(byte[] classFile) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(classFile));
    in.skipNBytes(POOL_OFFSET);
    String[] texts = new String[in.readUnsignedShort()];
    List<Integer> classes = new ArrayList<>();
    int slot = 1;
    while (slot < texts.length) {
      int tag = in.readUnsignedByte();
      if (tag == UTF8) {
        texts[slot] = in.readUTF();
      } else if (tag == CLASS) {
        classes.add(in.readUnsignedShort());
      } else {
        in.skipNBytes(ENTRY_SIZES[tag]);
      }
      slot += ENTRY_SIZES[tag] == Long.BYTES ? 2 : 1;
    }
    return classes.stream()
        .map(index -> texts[index].replace('/', '.'))
        .filter(name -> !name.startsWith("["))
        .toList();
  }
}

package dev.breather.runner.config;

import dev.breather.runner.config.syntax.Faults;
import dev.breather.runner.config.syntax.Lists;
import dev.breather.runner.config.syntax.PropertiesFileReader;
import dev.breather.runner.config.syntax.Setting;
import dev.breather.runner.config.syntax.YamlReader;
import dev.breather.runner.error.InputException;
import dev.breather.runner.io.TextFile;
import dev.breather.runner.log.Log;
import dev.breather.runner.text.Words;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A config's settings, in their order, with the overrides laid over them. */
public final class Settings {

  private static final String OVERRIDE = "--set";
  private static final Pattern KEY_WITH_OPTIONS = Pattern.compile("[^=(]*\\([^()]*\\)\\s*=");

  private final Map<String, Setting> store = new HashMap<>();
  // An override keeps its key's place, and so the order of the sweeps.
  private final Set<String> order = new LinkedHashSet<>();
  private final Faults faults;
  private final String source;
  private final String name;
  private final Map<List<Object>, Optional<Object>> files = new HashMap<>();
  private final Set<String> warned = new HashSet<>();
  private Path folder = Path.of("");

  private Settings(String source, String name, Faults faults) {
    this.faults = faults;
    this.source = source;
    this.name = name;
  }

  /** Reads a .properties file, or YAML under any other name. */
  public static Settings read(Path file) {
    return parse(TextFile.read(file, YamlReader.MAX_CONFIG_SIZE), file);
  }

  /** Reads the text of a file. */
  public static Settings parse(String text, Path file) {
    Settings settings = new Settings(file.toString(), nameOf(file), new Faults());
    settings.folder = file.resolveSibling("");
    boolean properties = file.toString().toLowerCase(Locale.ROOT).endsWith(".properties");
    (properties
            ? PropertiesFileReader.read(text, settings.source, Keys::canonical, settings.faults)
            : YamlReader.read(text, settings.source, Keys::resemblesSection, settings.faults))
        .forEach(settings::add);
    return settings;
  }

  /** A file's name without its ending. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
  }

  public static Settings empty(String name) {
    return new Settings(name, name, new Faults());
  }

  private void add(Setting written) {
    Setting setting = written.withKey(Keys.canonical(written.key()));
    Optional<Setting> earlier = find(setting.key());
    if (earlier.isPresent()) {
      fault(
          setting,
          " is given twice, first at "
              + earlier.get().place()
              + "; keep one, or write a list to sweep");
    } else if (!(Keys.isSection(setting.key())
        && setting.values().isEmpty()
        && !setting.isBroken())) {
      put(setting);
    }
  }

  private void put(Setting setting) {
    if (Keys.isKnown(setting.key())) {
      store.put(setting.key(), setting);
      order.add(setting.key());
    } else {
      faults.add(
          setting.place(),
          "unknown key " + Words.quote(setting.key()) + "; " + Keys.advice(setting.key()));
    }
  }

  /** Applies KEY=VALUE. An empty value removes the key, or the whole section. */
  public void override(String assignment) {
    // The key of a label may have options, as in labels.saba(stages=3).
    Matcher options = KEY_WITH_OPTIONS.matcher(assignment);
    int equals = options.lookingAt() ? options.end() - 1 : assignment.indexOf('=');
    String key = Keys.canonical(assignment.substring(0, equals).strip());
    String value = assignment.substring(equals + 1);
    if (value.isBlank() && (Keys.isKnown(key) || Keys.isSection(key))) {
      all().stream()
          .map(Setting::key)
          .filter(other -> other.equals(key) || other.startsWith(key + "."))
          .forEach(store::remove);
    } else {
      put(Lists.parse(key, value, OVERRIDE, faults));
    }
  }

  /** A path in a file is relative to that file, and one in an override to the working folder. */
  Path path(String text, String place) {
    Path path = place.equals(OVERRIDE) ? Path.of(text) : folder.resolve(text);
    // A config from Windows separates folders by backslashes.
    return text.contains("\\") && !Files.exists(path)
        ? path(text.replace('\\', '/'), place)
        : untidied(path);
  }

  /**
   * Reading a config turns the ’ of a folder's name into ', so a name that is not there may stand
   * for one that is.
   */
  private static Path untidied(Path path) {
    Path parent = path.getParent();
    if (Files.exists(path) || path.getFileName() == null) {
      return path;
    }
    Path folder = parent == null ? Path.of("") : untidied(parent);
    String name = path.getFileName().toString();
    String[] all =
        folder.toAbsolutePath().toFile().list((in, other) -> TextFile.tidy(other).equals(name));
    return folder.resolve(all != null && all.length == 1 ? all[0] : name);
  }

  /** Reads each file once for each purpose, however many cells use it. */
  @SuppressWarnings("unchecked") // A purpose has one reader.
  <T> T read(Value value, Object purpose, Function<Path, T> reader) {
    return (T)
        Faults.require(
            files.computeIfAbsent(
                List.of(value.text(), purpose),
                key -> {
                  try {
                    return Optional.of(reader.apply(path(value.text(), value.place())));
                  } catch (InputException | InvalidPathException e) {
                    faults.add(value.place(), value.key() + ": " + e.getMessage());
                    return Optional.empty();
                  }
                }));
  }

  void warnOnce(String subject, String warning) {
    if (warned.add(subject)) {
      Log.warn(warning);
    }
  }

  /** The same config with other values. It reports to the same faults. */
  Settings with(List<Setting> others) {
    Settings copy = new Settings(source, name, faults);
    copy.folder = folder;
    copy.files.putAll(files);
    copy.warned.addAll(warned);
    others.forEach(copy::put);
    return copy;
  }

  Optional<Setting> find(String key) {
    return Optional.ofNullable(store.get(key));
  }

  List<Setting> all() {
    return order.stream().flatMap(key -> find(key).stream()).toList();
  }

  /** Those whose keys start like this. */
  List<Setting> under(String prefix) {
    return all().stream().filter(setting -> setting.key().startsWith(prefix)).toList();
  }

  /** Records a fault of the config as a whole. */
  Faults.Recorded fault(String message) {
    return faults.add(source, message);
  }

  /** Records a fault of a key, whatever its values. The message goes on from the key. */
  Faults.Recorded fault(Setting setting, String message) {
    return faults.add(setting.place(), setting.key() + message);
  }

  Faults faults() {
    return faults;
  }

  String source() {
    return source;
  }

  String name() {
    return name;
  }
}

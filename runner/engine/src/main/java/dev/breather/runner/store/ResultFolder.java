package dev.breather.runner.store;

import dev.breather.runner.error.InputException;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.log.Log;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A folder of results, held by one process. Its manifest lists what Breather wrote there, and
 * nothing else is ever replaced or removed. The work in progress lies in .breather/work.
 */
public final class ResultFolder implements AutoCloseable {
  /** What to do about results that are already there. */
  public enum Mode {
    FRESH,
    OVERWRITE,
    RESUME,
    /** As one of a cluster's tasks, which store jobs side by side and write nothing else. */
    SHARED
  }

  public static final String SERIES = "series.csv";

  /** The folder of the fields of a scan's cells. */
  public static final String FIELDS = "fields/";

  private static final String PRIVATE = AtomicFile.PRIVATE;

  private final Path root;
  private final FolderLock lock;
  private final Set<String> written = new LinkedHashSet<>();

  private ResultFolder(Path root, FolderLock lock) {
    this.root = root;
    this.lock = lock;
  }

  public static Path workFolder(Path root) {
    return root.resolve(PRIVATE).resolve("work");
  }

  public Path workFolder() {
    return workFolder(root);
  }

  /** Opens the folder for a command, after making sure that the planned files can be written. */
  public static ResultFolder open(Path root, Mode mode, String command, List<String> planned) {
    ResultFolder folder;
    try {
      Optional<FolderLock> lock = FolderLock.acquire(root.resolve(PRIVATE), mode == Mode.SHARED);
      if (lock.isEmpty()) {
        throw new InputException(
            root
                + " is in use by another Breather process; wait for it, or choose"
                + " another folder with --out");
      }
      folder = new ResultFolder(root, lock.get());
    } catch (IOException e) {
      if (Words.reason(e).matches("(?i).*(no space|quota).*")) {
        throw AtomicFile.failure(root, e);
      }
      throw new InputException(
          "--out: cannot write to " + root + ": " + Words.reason(e) + "; choose another folder");
    }
    try {
      if (mode != Mode.SHARED) {
        folder.prepare(mode, command, planned);
      }
      return folder;
    } catch (IOException e) {
      folder.close();
      throw AtomicFile.failure(root, e);
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  private void prepare(Mode mode, String command, List<String> planned) throws IOException {
    if (Files.exists(manifest())) {
      Manifest manifest = Manifest.read(manifest(), root);
      manifest.names().stream().filter(this::isOwnable).forEach(written::add);
      if (!manifest.isWhole()) {
        recover(mode, planned);
      }
    }
    planned.forEach(this::requireOwn);
    if (mode == Mode.FRESH && !written.isEmpty()) {
      throw new InputException(
          root
              + " already holds results; add --resume to go on with them, --overwrite to replace"
              + " them, or choose another folder with --out");
    }
    if (mode == Mode.RESUME
        && written.stream()
            .anyMatch(
                name -> !planned.contains(name) && !isExtra(name) && !name.startsWith(FIELDS))) {
      throw new InputException(
          root
              + " does not hold the results of 'breather "
              + command
              + "'; choose another folder with --out, or add --overwrite in place of --resume");
    }
    if (mode == Mode.RESUME) {
      deleteBelow(root.resolve(PRIVATE), file -> file.toString().endsWith(AtomicFile.UNFINISHED));
    } else {
      deleteBelow(workFolder(), file -> true);
      if (!written.isEmpty()) {
        written.forEach(name -> AtomicFile.delete(root.resolve(name)));
        written.clear();
        writeManifest();
      }
    }
  }

  /**
   * A crash has damaged the manifest. A resume takes the files of fields as its own, since it
   * checks them. Any other file that may be a result may also be a user's, so it is moved aside.
   */
  private void recover(Mode mode, List<String> planned) throws IOException {
    List<String> unlisted = new ArrayList<>(planned);
    unlisted.add(SERIES);
    for (String folder : List.of("figures/", FIELDS)) {
      Stream.ofNullable(root.resolve(folder).toFile().list())
          .flatMap(Stream::of)
          .forEach(name -> unlisted.add(folder + name));
    }
    Path aside = null;
    for (String name :
        unlisted.stream()
            .distinct()
            .filter(name -> isOwnable(name) && !written.contains(name))
            .toList()) {
      if (mode == Mode.FRESH || (mode == Mode.RESUME && name.endsWith(".nc"))) {
        written.add(name);
      } else {
        aside = aside != null ? aside : Files.createTempDirectory(root, "unlisted-");
        Files.move(root.resolve(name), aside.resolve(name.replace('/', '-')));
      }
    }
    if (aside != null) {
      Log.warn(
          manifest() + " is damaged, so the files that it may have listed were moved to " + aside);
    }
    if (mode != Mode.FRESH) {
      writeManifest();
    }
  }

  /** The files that no command plans, since a user's own of the same name may take their place. */
  public static boolean isExtra(String name) {
    return name.startsWith("figures/") || name.equals(SERIES) || name.equals("edges.csv");
  }

  /** Removes a part of the work folder. */
  public static void deleteAll(Path folder) {
    try {
      deleteBelow(folder, file -> true);
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
  }

  private static void deleteBelow(Path folder, Predicate<Path> chosen) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        files.filter(chosen).sorted(Comparator.reverseOrder()).forEach(AtomicFile::delete);
      }
    }
  }

  /** A manifest may have been edited, so it counts only for plain files inside the folder. */
  private boolean isOwnable(String name) {
    return name.matches("(figures/|fields/)?\\w[\\w.-]*")
        && Files.isRegularFile(root.resolve(name))
        && !(name.contains("/") && Files.isSymbolicLink(root.resolve(name).getParent()));
  }

  /** Whether a file of this name is there that Breather did not write. */
  public synchronized boolean isForeign(String name) {
    return !written.contains(name) && Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS);
  }

  private void requireOwn(String name) {
    if (isForeign(name)) {
      throw new InputException(
          root.resolve(name)
              + " exists, and Breather did not write it; move it away, or choose another folder"
              + " with --out");
    }
  }

  private Path manifest() {
    return root.resolve(PRIVATE).resolve("manifest");
  }

  private void writeManifest() {
    Manifest.write(manifest(), written);
  }

  /** Enters a file in the manifest, and returns its path. */
  public synchronized Path claim(String name) {
    requireOwn(name);
    if (written.add(name)) {
      writeManifest();
    }
    return root.resolve(name);
  }

  /** Enters the files of a scan's cells in the manifest at once, and makes their folder. */
  public void claimFields(List<String> names) {
    Path folder = root.resolve(FIELDS);
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)
        && !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          "--fields: "
              + folder
              + " is a file or a link, and must be a folder; move it away, or choose another folder"
              + " with --out");
    }
    names.forEach(this::requireOwn);
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw AtomicFile.failure(folder, e);
    }
    written.addAll(names);
    writeManifest();
  }

  public void write(String name, String text) {
    AtomicFile.write(claim(name), text);
  }

  /** The files that Breather has written here. */
  public List<String> files() {
    return List.copyOf(written);
  }

  /** Removes a file if Breather wrote it. */
  public void remove(String name) {
    if (written.contains(name)) {
      AtomicFile.delete(root.resolve(name));
      written.remove(name);
      writeManifest();
    }
  }

  public Path root() {
    return root;
  }

  @Override
  public void close() {
    lock.close();
  }
}

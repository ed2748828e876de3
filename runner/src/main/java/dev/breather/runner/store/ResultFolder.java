package dev.breather.runner.store;

import dev.breather.runner.error.InputException;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A folder of results, held by one process. Its manifest lists what Breather wrote there, and
 * nothing else is ever replaced or removed.
 */
public final class ResultFolder implements AutoCloseable {
  /** What to do about results that are already there. */
  public enum Mode {
    FRESH,
    OVERWRITE
  }

  private static final String PRIVATE = ".breather";
  private static final String HEADER = "breather results, format 1";

  private final Path root;
  private final FileChannel lock;
  private final Set<String> written = new LinkedHashSet<>();

  private ResultFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /** Opens the folder, after making sure that the files in {@code planned} can be written. */
  public static ResultFolder open(Path root, Mode mode, List<String> planned) {
    ResultFolder folder = new ResultFolder(root, acquire(root));
    try {
      folder.prepare(mode, planned);
      return folder;
    } catch (IOException e) {
      folder.close();
      throw AtomicFile.failure(root, e);
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  private static FileChannel acquire(Path root) {
    try {
      Files.createDirectories(root.resolve(PRIVATE));
      FileChannel channel =
          FileChannel.open(
              root.resolve(PRIVATE).resolve("lock"),
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE);
      if (!tryLock(channel)) {
        channel.close();
        throw new InputException(
            root
                + " is in use by another Breather process; wait for it, or choose another folder"
                + " with --out");
      }
      return channel;
    } catch (IOException e) {
      throw new InputException(
          "--out: cannot write to " + root + ": " + Words.reason(e) + "; choose another folder");
    }
  }

  private static boolean tryLock(FileChannel channel) throws IOException {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private void prepare(Mode mode, List<String> planned) throws IOException {
    if (Files.exists(manifest())) {
      new String(Files.readAllBytes(manifest()), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .filter(this::isOwnable)
          .forEach(written::add);
    }
    planned.forEach(this::requireOwn);
    if (mode == Mode.FRESH && !written.isEmpty()) {
      throw new InputException(
          root
              + " already holds results; add --overwrite to replace them, or choose another folder"
              + " with --out");
    }
    if (mode == Mode.OVERWRITE) {
      for (String name : written) {
        Files.deleteIfExists(root.resolve(name));
      }
      written.clear();
    }
  }

  /** A manifest may have been edited, so it counts only for plain files inside the folder. */
  private boolean isOwnable(String name) {
    return name.matches("(figures/)?\\w[\\w.-]*")
        && !Files.isSymbolicLink(root.resolve("figures"))
        && Files.isRegularFile(root.resolve(name));
  }

  private void requireOwn(String name) {
    if (!written.contains(name) && Files.exists(root.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
      throw new InputException(
          root.resolve(name)
              + " exists, and Breather did not write it; move it away, or choose another folder"
              + " with --out");
    }
  }

  private Path manifest() {
    return root.resolve(PRIVATE).resolve("manifest");
  }

  /** Enters a file in the manifest, and returns its path. */
  public Path claim(String name) {
    requireOwn(name);
    if (written.add(name)) {
      AtomicFile.write(manifest(), HEADER + "\n" + String.join("\n", written) + "\n");
    }
    return root.resolve(name);
  }

  public void write(String name, String text) {
    AtomicFile.write(claim(name), text);
  }

  /** Removes a file if Breather wrote it. */
  public void remove(String name) {
    try {
      if (written.contains(name)) {
        Files.deleteIfExists(root.resolve(name));
      }
    } catch (IOException e) {
      throw AtomicFile.failure(root.resolve(name), e);
    }
  }

  public Path root() {
    return root;
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw AtomicFile.failure(root, e);
    }
  }
}

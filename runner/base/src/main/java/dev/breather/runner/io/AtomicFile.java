package dev.breather.runner.io;

import dev.breather.runner.error.RunException;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces a file in one move, so that a crash or a full disk leaves the old one whole. */
public final class AtomicFile {
  /** Breather's own folder among some results. Syncing ends at the folder that holds it. */
  public static final String PRIVATE = ".breather";

  public static final String UNFINISHED = ".part";

  /** Writes a file's content. */
  public interface Content {
    void writeTo(FileChannel channel) throws IOException;
  }

  private AtomicFile() {}

  public static void write(Path file, String text) {
    write(
        file,
        channel -> Channels.newOutputStream(channel).write(text.getBytes(StandardCharsets.UTF_8)),
        Optional.empty());
  }

  public static void write(Path file, Content content) {
    write(file, content, Optional.empty());
  }

  /** If {@code backup} is given, the old file moves there once the new one is whole. */
  public static void write(Path file, Content content, Optional<Path> backup) {
    // Cluster tasks may write the same file at once, so each has a name of its own.
    Path temporary =
        file.resolveSibling(
            "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + UNFINISHED);
    try {
      Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
      // Asked first, here and below, since Files finds out by an exception, which is slow.
      if (!folder.toFile().isDirectory()) {
        Files.createDirectories(folder);
      }
      try {
        try (FileChannel channel =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          content.writeTo(channel);
        }
        if (backup.isPresent() && Files.exists(file)) {
          Files.move(file, backup.get(), StandardCopyOption.ATOMIC_MOVE);
        }
        Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        if (temporary.toFile().exists()) {
          Files.delete(temporary);
        }
      }
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  /** Makes a file survive a power cut, with the folders that lead to it from the result folder. */
  public static void sync(Path file) {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    } catch (IOException e) {
      throw failure(file, e);
    }
    Path folder = file.toAbsolutePath().getParent();
    while (folder != null && syncFolder(folder) && !Files.isDirectory(folder.resolve(PRIVATE))) {
      folder = folder.getParent();
    }
  }

  /** Windows and some network file systems cannot, and then there is nothing more to be done. */
  private static boolean syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
      return true;
    } catch (IOException unsupported) {
      return false;
    }
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw failure(file, e);
    }
  }

  public static RunException failure(Path file, IOException cause) {
    return new RunException(
        "cannot write "
            + file
            + ": "
            + Words.reason(cause)
            + ". Earlier results are whole; free some space or mend the permissions, then run again"
            + " with --resume",
        cause);
  }
}

package dev.breather.runner.store;

import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.log.Log;
import dev.breather.runner.text.Words;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The operating system's lock on a result folder. It ends with the process, however that ends. */
final class FolderLock implements AutoCloseable {
  /** Closing a second channel to a file would release this process's lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Empty if another process, or another task of this one, is in the way. */
  static Optional<FolderLock> acquire(Path folder, boolean shared) throws IOException {
    Path file = Files.createDirectories(folder).toRealPath().resolve("lock");
    if (!HELD.add(file)) {
      return Optional.empty();
    }
    FolderLock lock;
    try {
      lock =
          new FolderLock(
              file,
              FileChannel.open(
                  file,
                  StandardOpenOption.CREATE,
                  StandardOpenOption.READ,
                  StandardOpenOption.WRITE));
    } catch (IOException e) {
      HELD.remove(file);
      throw e;
    }
    try {
      if (lock.channel.tryLock(0, Long.MAX_VALUE, shared) == null) {
        lock.close();
        return Optional.empty();
      }
    } catch (IOException e) {
      Log.warn(
          "this file system has no locks ("
              + Words.reason(e)
              + "); take care that no other Breather writes to "
              + folder.getParent());
    }
    return Optional.of(lock);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw AtomicFile.failure(file, e);
    } finally {
      HELD.remove(file);
    }
  }
}

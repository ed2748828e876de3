package dev.breather.runner.store;

import dev.breather.runner.error.RunException;
import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.io.Checksums;
import dev.breather.runner.io.Decoder;
import dev.breather.runner.io.Encoder;
import dev.breather.runner.log.Log;
import dev.breather.runner.text.Words;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;

/**
 * A file of Breather's own: its kind, its format version, its content, and a CRC-32C of all that.
 *
 * @param version the format that is written; every earlier one is read too
 */
public record StoredFile(Path path, String kind, long version) {
  private static final long MAGIC = 0x4252454154484552L;

  /** A file of a kind that has had only one format. */
  public StoredFile(Path path, String kind) {
    this(path, kind, 1);
  }

  /** Writes content. */
  public interface Writing {
    void write(Encoder out) throws IOException;
  }

  /** Reads content. */
  public interface Reading<T> {
    T read(Decoder in) throws IOException;
  }

  /** Asked without an exception, which would cost more than a small cell does. */
  private boolean isAbsent() {
    return !path.toFile().exists()
        && Objects.requireNonNull(path.toAbsolutePath().getParent()).toFile().canExecute();
  }

  public boolean exists() {
    return path.toFile().exists();
  }

  public void write(Writing content) {
    AtomicFile.write(path, channel -> encode(channel, content), Optional.empty());
  }

  /** Also makes sure that it survives a power cut, and keeps the file that it replaces. */
  void writeDurably(Writing content, StoredFile backup) {
    AtomicFile.write(
        path,
        channel -> {
          encode(channel, content);
          channel.force(false);
        },
        Optional.of(backup.path));
    AtomicFile.sync(path);
  }

  private void encode(FileChannel channel, Writing content) throws IOException {
    CRC32C checksum = new CRC32C();
    OutputStream stream =
        new CheckedOutputStream(
            new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 13), checksum);
    Encoder out = new Encoder(stream);
    out.whole(MAGIC);
    out.text(kind);
    out.whole(version);
    content.write(out);
    out.whole(checksum.getValue());
    stream.flush();
  }

  /**
   * Empty if the file is absent, or is damaged, which is logged. Nothing is read before it is
   * checked.
   */
  public <T> Optional<T> read(Reading<T> content) {
    if (isAbsent()) {
      return Optional.empty();
    }
    try {
      verify();
      try (InputStream stream = new BufferedInputStream(Files.newInputStream(path))) {
        Decoder in = new Decoder(stream, Files.size(path));
        if (in.whole() != MAGIC || !in.text().equals(kind)) {
          throw new IOException("it is not a " + kind);
        }
        if (in.readVersion() > version) {
          throw Decoder.laterFormat(path.toString(), in.version(), version);
        }
        return Optional.of(content.read(in));
      }
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    } catch (AccessDeniedException e) {
      throw new RunException("cannot read " + path + ": " + Words.reason(e), e);
    } catch (IOException e) {
      Log.warn(path + " is damaged (" + Words.reason(e) + "); going on from the last good state");
      return Optional.empty();
    }
  }

  private void verify() throws IOException {
    try (FileChannel channel = FileChannel.open(path)) {
      long length = channel.size() - Long.BYTES;
      CRC32C checksum = new CRC32C();
      Checksums.update(checksum, channel, 0, length);
      ByteBuffer stored = ByteBuffer.allocate(Long.BYTES);
      if (length < 0
          || channel.read(stored, length) != Long.BYTES
          || stored.getLong(0) != checksum.getValue()) {
        throw new IOException("its checksum is wrong");
      }
    }
  }

  void setAside() {
    try {
      if (exists()) {
        Files.move(
            path,
            path.resolveSibling(path.getFileName() + ".unused"),
            StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw AtomicFile.failure(path, e);
    }
  }

  public void delete() {
    if (exists()) {
      AtomicFile.delete(path);
    }
  }
}

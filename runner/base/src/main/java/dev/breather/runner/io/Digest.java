package dev.breather.runner.io;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 fingerprint of a sequence of parts. */
public final class Digest {
  private final MessageDigest digest;

  public Digest() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  public Digest add(String part) {
    return add(part.getBytes(StandardCharsets.UTF_8));
  }

  public Digest add(byte[] part) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
    digest.update(part);
    return this;
  }

  public Digest add(double[] part) {
    ByteBuffer bytes = ByteBuffer.allocate(1 << 13);
    for (double value : part) {
      if (!bytes.putDouble(value).hasRemaining()) {
        digest.update(bytes.flip());
        bytes.clear();
      }
    }
    digest.update(bytes.flip());
    return add(Integer.toString(part.length));
  }

  /** The first 128 bits, in hexadecimal. */
  public String hex() {
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }
}

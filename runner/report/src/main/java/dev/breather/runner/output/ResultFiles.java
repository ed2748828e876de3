package dev.breather.runner.output;

import dev.breather.runner.io.AtomicFile;
import dev.breather.runner.log.Warning;
import dev.breather.runner.log.Warnings;
import dev.breather.runner.store.ResultFolder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;

/** The folder that writers write to, and the warnings that have been given. */
public record ResultFiles(ResultFolder folder, Warnings warnings) {
  /** Writes a file that was planned before the work began. */
  public void write(String name, String text) {
    folder.write(name, text);
  }

  /** Writes any other, unless a user has drawn or exported something under the same name. */
  public void offer(String name, AtomicFile.Content content) {
    if (folder.isForeign(name)) {
      warnings.add(
          new Warning(
              Warning.Kind.FILE,
              name
                  + " is left as it is, since Breather did not write it; to get Breather's, move it"
                  + " away and run again with --resume"));
    } else {
      AtomicFile.write(folder.claim(name), content);
    }
  }

  public void offer(String name, byte[] content) {
    offer(name, channel -> Channels.newOutputStream(channel).write(content));
  }

  public void offer(String name, String text) {
    offer(name, text.getBytes(StandardCharsets.UTF_8));
  }
}

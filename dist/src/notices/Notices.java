import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Properties;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the licences and notices of the libraries in the package. Its arguments are the folder of
 * libraries.properties, the file to write, and the class path, with the jars in Maven's layout.
 */
final class Notices {
  private Notices() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Properties supplied = new Properties();
    try (Reader in = Files.newBufferedReader(folder.resolve("libraries.properties"))) {
      supplied.load(in);
    }
    StringBuilder out =
        new StringBuilder(
"""
The folder lib holds these libraries, each under its own licence. Where a jar's
module-info.class did not list its packages, Breather's build has added that list.
""");
    for (String entry : args[2].split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (!entry.endsWith(".jar") || jar.getFileName().toString().startsWith("breather-")) {
        continue;
      }
      Path version = jar.getParent();
      String name = version.getParent().getFileName().toString();
      out.append("\n" + "=".repeat(100) + "\n");
      out.append(name + ".jar, version " + version.getFileName() + "\n");
      if (supplied.containsKey(name)) {
        String[] fileAndRemark = supplied.getProperty(name).split(" ", 2);
        out.append(fileAndRemark.length > 1 ? fileAndRemark[1] + "\n\n" : "\n");
        out.append(Files.readString(folder.resolve(fileAndRemark[0])));
      }
      appendOwnTexts(jar, out);
    }
    Path file = Path.of(args[1]);
    Files.createDirectories(file.getParent());
    Files.writeString(file, out);
  }

  private static void appendOwnTexts(Path jar, StringBuilder out) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (entry.getName().matches("(?i)(META-INF/)?[^/]*(licen[cs]e|notice)[^/]*")) {
          out.append("\n--- " + entry.getName() + "\n\n");
          out.append(new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
        }
      }
    }
  }
}

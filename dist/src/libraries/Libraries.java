import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Fills the package's folder lib. Its arguments are that folder, and the class path, with the
 * libraries in Maven's layout.
 */
final class Libraries {
  /** Off the module path, whose jars Java opens at every start. Hdf5Loader finds them. */
  private static final Set<String> HDF5 = Set.of("jhdf", "compress-lzf", "lz4-java");

  private static final String PACKAGE_LIST = "ModulePackages";
  private static final int POOL_COUNT_AT = 8;
  private static final int UTF8 = 1;
  private static final int CLASS = 7;
  private static final int MODULE = 19;
  private static final int PACKAGE = 20;

  private Libraries() {}

  public static void main(String[] args) throws IOException {
    Path lib = Path.of(args[0]);
    delete(lib);
    Files.createDirectories(lib.resolve("hdf5"));
    List<String> ours = new ArrayList<>();
    for (String entry : args[1].split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (!entry.endsWith(".jar")) {
        continue;
      }
      if (jar.getFileName().toString().startsWith("breather-")) {
        String name = jar.getFileName().toString().replaceFirst("-[0-9].*", ".jar");
        Files.copy(jar, lib.resolve(name));
        ours.add(name);
        continue;
      }
      String name = jar.getParent().getParent().getFileName().toString();
      if (HDF5.contains(name)) {
        Files.copy(jar, lib.resolve("hdf5/" + name + ".jar"));
      } else {
        listPackages(Files.copy(jar, lib.resolve(name + ".jar")));
      }
    }
    ours.remove("breather-runner.jar");
    extendClassPath(lib.resolve("breather-runner.jar"), ours);
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  /**
   * A plugin's project names each jar of the installation that it was made with, and in 0.1.0 the
   * runner was one jar.
   */
  private static void extendClassPath(Path jar, List<String> others) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      Path file = zip.getPath("META-INF/MANIFEST.MF");
      Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
      manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", others));
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      manifest.write(bytes);
      replace(file, bytes.toByteArray());
    }
  }

  /**
   * Where a module's descriptor does not list its packages, Java finds them at every start from the
   * names of all the jar's files. The jar tool could add the list, but refuses a jar that also has
   * classes for a newer Java.
   */
  private static void listPackages(Path jar) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar);
        Stream<Path> files = Files.walk(zip.getPath("/"))) {
      List<String> names = files.map(Path::toString).toList();
      List<String> packages =
          names.stream()
              .map(name -> name.replaceFirst("^/(META-INF/versions/[0-9]+/)?", ""))
              .filter(name -> name.endsWith(".class") && name.contains("/"))
              .map(name -> name.substring(0, name.lastIndexOf('/')))
              .distinct()
              .sorted()
              .toList();
      for (String name : names) {
        if (name.endsWith("/module-info.class")) {
          byte[] descriptor = Files.readAllBytes(zip.getPath(name));
          if (!new String(descriptor, StandardCharsets.ISO_8859_1).contains(PACKAGE_LIST)) {
            replace(zip.getPath(name), withPackages(descriptor, packages));
          }
        }
      }
    }
  }

  /** Appends the attribute of section 4.7.26 of the JVM's specification, and its constants. */
  private static byte[] withPackages(byte[] descriptor, List<String> packages) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(descriptor).position(POOL_COUNT_AT);
    int next = in.getChar();
    int poolStart = in.position();
    for (int i = 1; i < next; i++) {
      int length =
          switch (in.get()) {
            case UTF8 -> in.getChar();
            case CLASS, MODULE, PACKAGE -> Short.BYTES;
            default -> throw new IOException("a module's descriptor has an unusual constant");
          };
      in.position(in.position() + length);
    }
    int poolEnd = in.position();
    // The flags, this class, its superclass, and three counts that are zero come in between.
    int attributeCountAt = poolEnd + 6 * Short.BYTES;
    in.putChar(attributeCountAt, (char) (in.getChar(attributeCountAt) + 1));

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.write(descriptor, 0, POOL_COUNT_AT);
    out.writeShort(next + 1 + 2 * packages.size());
    out.write(descriptor, poolStart, poolEnd - poolStart);
    out.writeByte(UTF8);
    out.writeUTF(PACKAGE_LIST);
    for (int i = 0; i < packages.size(); i++) {
      out.writeByte(UTF8);
      out.writeUTF(packages.get(i));
      out.writeByte(PACKAGE);
      out.writeShort(next + 1 + 2 * i);
    }
    out.write(descriptor, poolEnd, descriptor.length - poolEnd);
    out.writeShort(next);
    out.writeInt(Short.BYTES * (1 + packages.size()));
    out.writeShort(packages.size());
    for (int i = 0; i < packages.size(); i++) {
      out.writeShort(next + 2 + 2 * i);
    }
    // Fails the build, and not a user's start, if Java cannot read the result.
    ModuleDescriptor.read(ByteBuffer.wrap(bytes.toByteArray()));
    return bytes.toByteArray();
  }

  /** Keeps the date, so that equal sources give equal jars. */
  private static void replace(Path file, byte[] content) throws IOException {
    FileTime date = Files.getLastModifiedTime(file);
    Files.write(file, content);
    Files.setLastModifiedTime(file, date);
  }
}

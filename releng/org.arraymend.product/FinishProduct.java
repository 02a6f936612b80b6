import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** Adds what p2 cannot to each product under the folder given. */
public final class FinishProduct {
  /** Core, the built-in algorithms, their host, and what those need on a plain class path. */
  private static final String LIBRARY =
      "org.arraymend.(core|numerics|engine|tapers|objectives|optimizers\\..*)"
          + "|org.eclipse.(osgi|equinox.common|equinox.registry)"
          + "|org.hipparchus.core|org.jspecify.jspecify|wrapped.(JTransforms|JLargeArrays)";

  private FinishProduct() {}

  public static void main(String[] arguments) throws IOException {
    List<Path> libs;
    try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      libs = files.filter(file -> file.endsWith("lib/java.options")).map(Path::getParent).toList();
    }
    for (Path lib : libs) {
      copyBundle("org.arraymend.launcher", lib.resolve("launcher.jar"));
      copyBundle("org.eclipse.osgi", lib.resolve("equinox.jar"));
      removeSignature(lib.resolve("equinox.jar"));
      writeClassPath(
          lib.resolve("arraymend.jar"),
          bundles(lib, LIBRARY).stream().map(name -> "../plugins/" + name).toList());
      writeCommandJar(lib);
      if (lib.endsWith("Contents/Eclipse/lib")) {
        makeMacApplication(lib.getParent().getParent());
      }
    }
  }

  private static void copyBundle(String name, Path target) throws IOException {
    Path plugins = target.getParent().resolveSibling("plugins");
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, name + "_*.jar")) {
      Files.copy(jars.iterator().next(), target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

  /**
   * The JVM would check a signature at every start, and keeps no class of a signed jar in its
   * start-up cache. The signed jar stays in the plugins folder.
   */
  private static void removeSignature(Path jar) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      try (var signatures = Files.newDirectoryStream(zip.getPath("META-INF"), "*.{SF,RSA}")) {
        for (Path signature : signatures) {
          Files.delete(signature);
        }
      }
      Path file = zip.getPath("META-INF/MANIFEST.MF");
      var manifest = new Manifest();
      try (InputStream in = Files.newInputStream(file)) {
        manifest.read(in);
      }
      manifest.getEntries().clear();
      try (OutputStream out = Files.newOutputStream(file)) {
        manifest.write(out);
      }
    }
  }

  /** The class path of a command that starts no Equinox. */
  private static void writeCommandJar(Path lib) throws IOException {
    List<String> entries = new ArrayList<>();
    for (String name : bundles(lib, headlessBundles(lib))) {
      Path jar = lib.resolveSibling("plugins").resolve(name);
      // AddStackMaps works on the copy of picocli.
      if (isSigned(jar) || name.startsWith("picocli_")) {
        Path copy = Files.createDirectories(lib.resolve("copies")).resolve(name);
        removeSignature(Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING));
        entries.add("copies/" + name);
      } else {
        entries.add("../plugins/" + name);
      }
    }
    entries.add("equinox.jar");
    writeClassPath(lib.resolve("command.jar"), entries);
  }

  private static String headlessBundles(Path lib) throws IOException {
    try (FileSystem launcher = FileSystems.newFileSystem(lib.resolve("launcher.jar"))) {
      return Files.readAllLines(launcher.getPath("org/arraymend/launcher/headless-bundles.txt"))
          .stream()
          .filter(line -> !line.startsWith("#"))
          .collect(Collectors.joining("|"));
    }
  }

  private static boolean isSigned(Path jar) throws IOException {
    try (var zip = new ZipFile(jar.toFile())) {
      return zip.stream().anyMatch(entry -> entry.getName().matches("META-INF/[^/]*\\.SF"));
    }
  }

  /** The files in the plugins folder whose bundles' names match the pattern. */
  private static List<String> bundles(Path lib, String pattern) throws IOException {
    try (Stream<Path> plugins = Files.list(lib.resolveSibling("plugins"))) {
      return plugins
          .map(plugin -> plugin.getFileName().toString())
          .filter(name -> name.split("_")[0].matches(pattern))
          .sorted()
          .toList();
    }
  }

  /** A jar that only names others, so that a class path needs one entry that no release renames. */
  private static void writeClassPath(Path jar, List<String> entries) throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", entries));
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  /** What the Finder needs to open the workbench. */
  private static void makeMacApplication(Path contents) throws IOException {
    Path program = Files.createDirectories(contents.resolve("MacOS")).resolve("ArrayMend");
    Files.write(program, Files.readAllBytes(Path.of("macos/ArrayMend")));
    program.toFile().setExecutable(true, false);
    Files.write(contents.resolve("Info.plist"), Files.readAllBytes(Path.of("macos/Info.plist")));
  }
}

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Puts the launcher's class path into the lib folder of each product under the folder given.
 * Equinox goes there without its signature: the JVM would check that at every start, and keeps no
 * class of a signed jar in its start-up cache. The signed jar stays in the plugins folder.
 */
public final class FinishProduct {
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
    }
  }

  private static void copyBundle(String name, Path target) throws IOException {
    Path plugins = target.getParent().resolveSibling("plugins");
    try (DirectoryStream<Path> jars = Files.newDirectoryStream(plugins, name + "_*.jar")) {
      Files.copy(jars.iterator().next(), target, StandardCopyOption.REPLACE_EXISTING);
    }
  }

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
}

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassFileVersion;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.ClassTransform;
import java.lang.classfile.CodeTransform;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Gives the products' copies of picocli the stack maps that its Java 5 classes lack. Java verifies
 * such classes anew at every start, and keeps them out of its start-up cache. Needs a JDK 24.
 */
public final class AddStackMaps {
  private AddStackMaps() {}

  public static void main(String[] arguments) throws IOException {
    for (Path jar : find(Path.of(arguments[0]), "**/lib/copies/picocli_*.jar")) {
      try (FileSystem zip = FileSystems.newFileSystem(jar);
          var loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
        ClassFile files =
            ClassFile.of(
                ClassFile.StackMapsOption.GENERATE_STACK_MAPS,
                ClassFile.ClassHierarchyResolverOption.of(
                    ClassHierarchyResolver.ofResourceParsing(loader).cached()));
        for (Path file : find(zip.getPath("/"), "/picocli/**.class")) {
          Files.write(file, upgraded(files, files.parse(file)));
        }
      }
    }
  }

  private static byte[] upgraded(ClassFile files, ClassModel old) {
    ClassTransform version =
        (builder, element) ->
            builder.with(
                element instanceof ClassFileVersion
                    ? ClassFileVersion.of(ClassFile.JAVA_7_VERSION, 0)
                    : element);
    return files.transformClass(
        old, version.andThen(ClassTransform.transformingMethodBodies(CodeTransform.ACCEPT_ALL)));
  }

  private static List<Path> find(Path folder, String glob) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(folder.getFileSystem().getPathMatcher("glob:" + glob)::matches).toList();
    }
  }
}

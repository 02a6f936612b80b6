package org.arraymend.acceptance.api;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.arraymend.acceptance.Folders;

/** The packages that are exported and not internal, and the library's entry point. */
final class JavaApi {
  private static final Path BUNDLES = Folders.ROOT.resolve("bundles");

  private JavaApi() {}

  static Stream<String> facts() throws IOException {
    List<String> facts = new ArrayList<>();
    addPackage(BUNDLES.resolve("org.arraymend.engine"), "org.arraymend.engine.library", facts);
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      for (Path bundle : folders.filter(f -> Files.exists(f.resolve("META-INF"))).toList()) {
        for (String export : exportsOf(bundle)) {
          facts.add(bundle.getFileName() + " exports " + export.split(";")[0]);
          addPackage(bundle, export.split(";")[0], facts);
        }
      }
    }
    return facts.stream();
  }

  private static List<String> exportsOf(Path bundle) throws IOException {
    try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
      String header = new Manifest(in).getMainAttributes().getValue("Export-Package");
      return Stream.ofNullable(header)
          .flatMap(list -> Stream.of(list.replaceAll("\"[^\"]*\"", "").split(",")))
          .filter(export -> !export.matches(".*;\\s*x-(internal|friends).*"))
          .map(String::strip)
          .toList();
    }
  }

  private static void addPackage(Path bundle, String name, List<String> facts) throws IOException {
    try (Stream<Path> files = Files.list(bundle.resolve("src").resolve(name.replace('.', '/')))) {
      for (String file : files.map(path -> path.getFileName().toString()).toList()) {
        if (file.matches("\\w+\\.java")) {
          addType(Class.forName(name + "." + file.replace(".java", "")), facts);
        }
      }
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static void addType(Class<?> type, List<String> facts) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    List<String> own = new ArrayList<>(List.of(type.toGenericString()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> own.add("is a " + parent.getTypeName()));
    visible(type.getDeclaredFields()).map(Field::toGenericString).forEach(own::add);
    Stream.<Executable>concat(
            visible(type.getDeclaredConstructors()), visible(type.getDeclaredMethods()))
        .filter(member -> !member.getName().matches("equals|hashCode|toString"))
        .map(Executable::toGenericString)
        .forEach(own::add);
    own.forEach(text -> facts.add(type.getName() + ": " + shortened(text, type)));
    Stream.of(type.getDeclaredClasses()).forEach(nested -> addType(nested, facts));
  }

  /** A type that moves to another package shows in its own lines, so names do without theirs. */
  private static String shortened(String signature, Class<?> owner) {
    return signature
        .replace(owner.getName() + ".", "")
        .replaceAll("\\b(java|org)(\\.[a-z]+)+\\.", "")
        .replaceAll("\\b(public|synchronized) ", "");
  }

  private static <T extends Member> Stream<T> visible(T[] members) {
    return Stream.of(members).filter(m -> isVisible(m.getModifiers()) && !m.isSynthetic());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }
}

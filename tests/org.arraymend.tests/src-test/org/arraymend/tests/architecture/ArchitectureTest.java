package org.arraymend.tests.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A bundle may require only those before it. */
  private static final List<String> ORDER =
      List.of(
          "launcher",
          "numerics",
          "core",
          "tapers",
          "objectives",
          "optimizers",
          "engine",
          "store",
          "formats",
          "model",
          "model.edit",
          "report",
          "diagnosis",
          "sweep",
          "compare",
          "plots",
          "report.html",
          "study",
          "cli",
          "ui",
          "ui.standalone",
          "design");

  private static final Path BUNDLES = Path.of(System.getProperty("arraymend.root"), "bundles");
  private static final JavaClasses PRODUCT = product();

  /** The rules need only the names of other people's classes, so those are not read. */
  private static JavaClasses product() {
    ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
    return new ClassFileImporter()
        .withImportOption(location -> !location.contains("/org/arraymend/tests/"))
        .importPackages("org.arraymend");
  }

  private static int rank(String bundle) {
    int rank =
        ORDER.indexOf(
            bundle.replace("org.arraymend.", "").replaceFirst("^optimizers\\..*", "optimizers"));
    assertThat(rank).as("the place of %s in the order", bundle).isNotNegative();
    return rank;
  }

  @Test
  void bundlesDependTowardCore() throws IOException {
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      for (Path folder : folders.filter(f -> Files.exists(f.resolve("META-INF"))).toList()) {
        try (InputStream in = Files.newInputStream(folder.resolve("META-INF/MANIFEST.MF"))) {
          String required =
              String.valueOf(new Manifest(in).getMainAttributes().getValue("Require-Bundle"));
          int own = rank(folder.getFileName().toString());
          assertThat(
                  Pattern.compile("org\\.arraymend[\\w.]+")
                      .matcher(required)
                      .results()
                      .map(r -> r.group()))
              .as("what %s requires", folder.getFileName())
              .allMatch(other -> rank(other) < own);
        }
      }
    }
  }

  @Test
  void everyPackageDeclaresItsNullness() throws IOException {
    try (Stream<Path> files = Files.walk(BUNDLES)) {
      List<Path> packages =
          files
              .filter(file -> file.toString().endsWith(".java"))
              .filter(file -> BUNDLES.relativize(file).getName(1).toString().equals("src"))
              .map(file -> file.resolveSibling("package-info.java"))
              .distinct()
              .toList();
      assertThat(packages)
          .isNotEmpty()
          .allSatisfy(info -> assertThat(info).content().contains("NullMarked"));
    }
  }

  @Test
  void coreIsPlainJavaWithoutFiles() {
    classes()
        .that()
        .resideInAPackage("org.arraymend.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.arraymend.core..",
            "org.arraymend.numerics..",
            "java.lang..",
            "java.math",
            "java.util..",
            "org.jspecify..")
        .check(PRODUCT);
    slices().matching("org.arraymend.core.(*)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void builtInAlgorithmsKnowNothingOfTheHost() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.arraymend.optimizers..", "org.arraymend.tapers..", "org.arraymend.objectives..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.arraymend.engine..", "org.eclipse..", "org.osgi..")
        .check(PRODUCT);
  }

  @Test
  void theCommandLineNeverOpensADisplay() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.arraymend.ui..", "org.arraymend.design..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.swt..", "org.eclipse.ui..", "org.eclipse.jface..", "java.awt..")
        .check(PRODUCT);
  }
}

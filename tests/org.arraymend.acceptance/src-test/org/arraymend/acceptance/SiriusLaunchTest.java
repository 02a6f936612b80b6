package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code ide --sirius} in a copy of the checkout's scripts, with stand-ins for Maven and Java. */
class SiriusLaunchTest {
  private static final String PRODUCT =
      "releng/sirius/org.arraymend.sirius.product/target/products/linux/macosx/arraymend";

  private final Path folder;
  private final Terminal checkout;

  SiriusLaunchTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    checkout =
        new Terminal(folder)
            .launcher("sh", "arraymend")
            .with("JAVA_HOME", folder.resolve("jdk").toString());
    for (String script :
        List.of(
            "arraymend",
            "releng/checkout.sh",
            "features/org.arraymend.standalone.feature/rootfiles/posix/lib/launch.sh")) {
      checkout.write(script, Files.readString(Folders.ROOT.resolve(script)));
    }
    checkout.write("jdk/release", "JAVA_VERSION=\"21\"\n");
    program("jdk/bin/javac", "");
    program("jdk/bin/java", "echo \"$*\"");
  }

  @Test
  void theProductIsBuiltOnceAndOpened() throws IOException {
    program(PRODUCT + "/make-startup-cache", "");
    maven("case $* in *package*) echo \"$*\" >>builds ;; esac");
    checkout.run("ide --sirius").expect(0);
    assertThat(checkout.run("ide a.aird --sirius b.study").expect(0).out())
        .containsPattern("-Darraymend.home=\\S*/product-sirius-")
        .containsPattern(" workbench --workspace .*/ArrayMend-Sirius a.aird b.study\n");
    assertThat(checkout.read("builds")).hasLineCount(1).contains("-Psirius");
    assertThat(folder.resolve(".build/product")).doesNotExist();

    checkout.write("releng/sirius/pom.xml", "changed");
    checkout.run("ide --sirius").expect(0);
    assertThat(checkout.read("builds")).hasLineCount(2);
  }

  /** The line is Tycho's. */
  @Test
  void aRepositoryOutOfReachIsNamedWithTheWayToAMirror() throws IOException {
    maven(
        "echo \"[ERROR] Failed to load p2 repository with ID 'gef' from location file:/gone:"
            + " No repository found at file:/gone.\"; exit 1");
    assertThat(checkout.run("ide --sirius").expect(1).err())
        .contains("p2.gef at file:/gone cannot be reached", "MAVEN_ARGS=-Dp2.all=URL");
  }

  @Test
  void anInstallationWithoutSiriusSaysWhereToGetIt() {
    assertThat(new Terminal(folder).call("ide --sirius").expect(2).err())
        .contains("has no Sirius", "./arraymend ide --sirius");
  }

  private void maven(String script) throws IOException {
    String version =
        checkout.read("releng/checkout.sh").replaceAll("(?s).*\nmaven_version=(\\S+).*", "$1");
    program(".build/apache-maven-" + version + "/bin/mvn", script);
  }

  private void program(String name, String script) throws IOException {
    checkout.write(name, "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(
        folder.resolve(name), PosixFilePermissions.fromString("rwx------"));
  }
}

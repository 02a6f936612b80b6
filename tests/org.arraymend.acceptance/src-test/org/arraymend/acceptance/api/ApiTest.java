package org.arraymend.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arraymend.acceptance.Folders;
import org.arraymend.acceptance.Terminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
  @Test
  void javaSignatures() throws IOException {
    holdTo("java.txt", JavaApi.facts());
  }

  @Test
  void extensionPointsAndBuiltInIds() throws Exception {
    holdTo(
        "extensions.txt", Stream.concat(Declarations.extensionPoints(), Declarations.builtIns()));
  }

  @Test
  void commandsFlagsAndExitStatuses() throws IOException {
    holdTo("commands.txt", Declarations.commandLine());
  }

  @Test
  void studyModel() throws IOException {
    holdTo("model.txt", Declarations.model());
  }

  @Test
  void jsonFieldsFilesAndColumns(@TempDir Path folder) throws IOException {
    holdTo("outputs.txt", new Outputs(folder, new Terminal(folder)).facts());
  }

  private static void holdTo(String name, Stream<String> facts) throws IOException {
    Path file = Folders.ROOT.resolve("releng/api").resolve(name);
    List<String> now = facts.distinct().sorted().toList();
    assertThat(now).isNotEmpty();
    if (Boolean.getBoolean("api.record")) {
      Files.write(file, now);
    }
    List<String> recorded = Files.readAllLines(file);
    assertThat(recorded.stream().filter(fact -> !now.contains(fact)))
        .as("promised in releng/api/%s, but removed or changed: this breaks users", name)
        .isEmpty();
    assertThat(now.stream().filter(fact -> !recorded.contains(fact)))
        .as("new to releng/api/%s: hide it, or promise it for good with releng/record-api", name)
        .isEmpty();
  }
}

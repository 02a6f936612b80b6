package org.arraymend.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.arraymend.model.Task;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RunTest {
  @RegisterExtension final Example example = new Example();

  @Test
  void aStudyEditedInDiagramsKeepsItsCommentsAndRunsFromTheCommandLine() throws Exception {
    List<String> comments = comments();
    var aperture = new OpenDiagram(example, Example.APERTURE);
    example.edit(aperture.doubleClick(aperture.node(example.study().getElements().get(54))));
    var study = new OpenDiagram(example, Example.STUDY);
    example.edit(study.delete(study.node(example.study().getTasks().getLast())));
    example.saveAndReopen();

    assertEquals("[1,2,9,10,55]", runFromCommandLine("mend-corner").get("failed").toString());
    assertFalse(comments.isEmpty());
    assertEquals(comments, comments());
  }

  @Test
  void runFeedsTheViewsWithTheCommandLinesFigures() throws Exception {
    var study = new OpenDiagram(example, Example.STUDY);
    Task task = example.study().getTasks().getLast();
    example.edit(study.type(study.row(task.getScenario(), "Dead"), "14,35"));
    example.execute(study.act("Run and chart", task));
    Screen.await("the corrected figures", () -> !correctedLevels().isEmpty());
    List<String> shown = correctedLevels();

    example.saveAndReopen();
    JsonObject corrected = runFromCommandLine("mend-scattered").getAsJsonObject("corrected");
    assertEquals(List.of("%.2f".formatted(corrected.get("maskDb").getAsDouble())), shown);
  }

  private static List<String> correctedLevels() {
    return Screen.all(Screen.window(), Table.class).stream()
        .flatMap(table -> Stream.of(table.getItems()))
        .filter(row -> row.getText(0).startsWith("Mask level"))
        .map(row -> row.getText(3))
        .filter(level -> !level.isEmpty())
        .toList();
  }

  private JsonObject runFromCommandLine(String task) throws IOException, InterruptedException {
    Path launcher = Path.of(System.getProperty("arraymend.sirius.home"), "arraymend");
    Process process =
        new ProcessBuilder(
                launcher.toString(), "run", example.file().toString(), "--task", task, "--json")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor());
    return JsonParser.parseString(json).getAsJsonObject();
  }

  private List<String> comments() throws IOException {
    return Files.readAllLines(example.file()).stream().filter(l -> l.contains("<!--")).toList();
  }
}

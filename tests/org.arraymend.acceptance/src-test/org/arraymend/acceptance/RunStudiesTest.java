package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** The run and validate commands. */
class RunStudiesTest {
  private static final String LINE =
      "<array shape='linear' elements='8'/><scenario name='a' failed='2'/><goal beamwidth='28'/>\n";

  private final Path folder;
  private final Terminal terminal;

  RunStudiesTest(@TempDir Path folder) {
    this.folder = folder;
    terminal = new Terminal(folder);
  }

  @Test
  void aBatchGoesOnPastEveryKindOfFailure() throws Exception {
    terminal.write("lab/a-broken.study", "<study version='1'>\n<array\n");
    write("lab/b-invalid.study", LINE + "<run optimizer='convx'/>\n<null at='91'/>");
    write("lab/c-missed.study", LINE + "<run><expect figure='maskDb' atMost='-20'/></run>");
    write("lab/d-unreachable.study", LINE + "<run><goal beamwidth='28' targetSll='-20'/></run>");
    write("lab/deep/e.study", LINE + "<run><expect figure='maskDb' atMost='-13.5'/></run>");
    write("lab/.hidden/f.study", "");

    Outcome outcome = terminal.call("run lab --json --out out --junit junit.xml").expect(2);

    assertThat(tasks(outcome.json()))
        .extracting(
            task -> task.get("study").getAsString() + " " + task.get("status").getAsString())
        .containsExactly(
            "a-broken invalid",
            "b-invalid invalid",
            "c-missed missed",
            "d-unreachable missed",
            "deep-e passed");
    JsonObject last = tasks(outcome.json()).getLast().getAsJsonObject("result");
    assertThat(last).isEqualTo(JsonParser.parseString(terminal.read("out/deep-e/run/result.json")));
    assertThat(outcome.err())
        .contains("b-invalid.study:3: error: ", "b-invalid.study:4: error: ")
        .contains("Expected maskDb at most -20, found -13.");
    assertThat(folder.resolve("out/d-unreachable/run/weights.csv")).exists();
    assertThat(terminal.read("out/summary.json")).contains("\"status\": \"invalid\"");
    assertThat(junit("concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors)")).isEqualTo("7 2 2");
    assertThat(junit("//testcase[@classname='c-missed'][failure]/@name"))
        .isEqualTo("run: maskDb at most -20");
  }

  @Test
  void aMissedExpectationFailsTheRealProcessAndKeepsTheResult() {
    write("a.study", LINE + "<run><expect figure='maskDb' atMost='-20'/></run>");
    Outcome outcome = terminal.run("run a.study --out out").expect(3);
    assertThat(outcome.out()).contains("MISSED");
    assertThat(folder.resolve("out/weights.csv")).exists();
  }

  @Test
  void aResultHoldsWhatRepeatsIt() {
    terminal.write("w.csv", "amplitude\n1\n1\n1\n1\n");
    write(
        "a.study",
        "<array shape='linear' elements='4'/><excitation weights='w.csv'/><goal beamwidth='70'/>"
            + "<run optimizer='de' seed='42' evaluations='400'/>");
    JsonObject result = terminal.call("run a.study --json").expect(0).json();
    JsonObject study = result.getAsJsonObject("study");
    assertThat(result.get("seed").getAsLong()).isEqualTo(42);
    assertThat(terminal.call("--version").out()).contains(result.get("version").getAsString());
    assertThat(result.getAsJsonObject("plugins").keySet())
        .contains("org.arraymend.optimizers.evolutionary", "org.arraymend.objectives");
    assertThat(
            study
                .getAsJsonObject("inputsSha256")
                .get(folder.resolve("w.csv").toString())
                .getAsString())
        .isEqualTo("6b95a9d4f5e324099afcd1689e58541a116c9b93b13fcd97c1b0658bf42f0286");

    terminal.write("again.study", study.get("text").getAsString());
    assertThat(terminal.call("run again.study --json").expect(0).json().get("corrected"))
        .isEqualTo(result.get("corrected"));
  }

  @Test
  void namesStayTextAndNeverLeaveTheFolder() throws Exception {
    write(
        "a.study",
        LINE + "<analysis name='../../x'/><analysis name='X'/><analysis name=']]>&lt;&amp;\"'/>");
    terminal.call("run a.study --out out --junit junit.xml").expect(0);
    assertThat(folder.resolve("out/a").toFile().list())
        .containsExactlyInAnyOrder("x", "X-2", "unnamed");
    assertThat(junit("//testcase[3]/@name")).isEqualTo("]]><&\"");
  }

  @Test
  void aBatchOfNothingDoesNotPass() {
    terminal.write("empty/notes.txt", "");
    assertThat(terminal.call("run empty").expect(2).err()).contains("no .study file");
    assertThat(terminal.call("run gone.study").expect(2).err()).contains("no such file");
  }

  @Test
  void shardsOfOneTaskMergeToItsWholeRun() {
    write(
        "a.study",
        LINE
            + "<run/><sweep name='singles' failures='1'><expect figure='maskDb' atMost='-40'/></sweep>");
    assertThat(terminal.call("run a.study --shard 1/2 --out x").expect(2).err()).contains("--task");
    assertThat(terminal.call("run a.study --task single").expect(2).err())
        .contains("did you mean 'singles'?");
    terminal.call("run a.study --task singles --out whole").expect(3);
    terminal.call("run a.study --task singles --shard 1/2 --out one").expect(0);
    terminal.call("run a.study --task singles --shard 2/2 --out two").expect(0);
    terminal.call("merge one two --out both").expect(3);
    assertThat(terminal.read("both/results.csv"))
        .hasLineCount(8)
        .isEqualTo(terminal.read("whole/results.csv"));
    JsonObject judged =
        terminal.call("run a.study --task singles --out both --json").expect(3).json();
    assertThat(judged.get("resumed").getAsInt()).isEqualTo(7);
  }

  @Test
  void validateListsEveryProblemAtItsLine() {
    write(
        "a.study",
        """
        <array shape='linear' elements='8' colour='red'/>
        <scenario name='a'
                  failed='9'/>
        <null at='88'/>
        <run name='x' optimizer='convx'/>
        <run name='y' optimizer='pso'>
          <setting name='populaton' value='9'/>
        </run>""");
    write("b.study", "<array shape='layout' file='gone.csv'/>");
    write("c.study", LINE);
    Outcome outcome = terminal.call("validate a.study b.study c.study").expect(2);
    assertThat(outcome.err().replace(folder + "/", "").lines().toList())
        .zipSatisfy(
            List.of(
                "a.study:2: error: .*'colour'.*",
                "a.study:4: error: .*no element 9.*",
                "a.study:5: error: .*inside the main lobe.*",
                "a.study:6: error: .*did you mean 'convex'.*",
                "a.study:8: error: .*did you mean 'population'.*",
                "b.study:2: error: .*no file 'gone.csv'.*"),
            (line, form) -> assertThat(line).matches(form));
    assertThat(outcome.out()).contains("a.study: 5 errors", "c.study: valid");
  }

  @Test
  void aFileThatAnEntityNamesIsNeverRead() {
    terminal.write("private.txt", "kept to itself");
    terminal.write(
        "a.study",
        "<!DOCTYPE study [<!ENTITY e SYSTEM 'private.txt'>]>\n<study version='1' name='&e;'/>");
    Outcome outcome = terminal.call("validate a.study --json").expect(2);
    assertThat(outcome.out()).contains("DTDs").doesNotContain("kept to itself");
  }

  @Test
  void theKeptSamplesOfVersion1AreValid() {
    Path samples =
        Folders.ROOT.resolve("bundles/org.arraymend.study/src-test/org/arraymend/study/version-1");
    assertThat(terminal.call("validate", samples).expect(0).out()).hasLineCount(11);
  }

  private void write(String name, String body) {
    terminal.write(name, "<study version='1'>\n" + body + "\n</study>\n");
  }

  private static List<JsonObject> tasks(JsonObject batch) {
    return batch.getAsJsonArray("tasks").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  private String junit(String path) throws Exception {
    Document xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("junit.xml").toFile());
    return XPathFactory.newDefaultInstance().newXPath().evaluate(path, xml);
  }
}

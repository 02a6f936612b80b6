package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: Equinox, the streams, signals and the exit status. */
class LauncherTest {
  private static final String ENDLESS =
      "correct --linear 32 --failed 4 --beamwidth 10 --optimizer bsa --evaluations 1e10 --json";

  /** Only a command that may load plug-ins starts Equinox. */
  private static final String IN_EQUINOX = " --plugins .";

  private final Path folder;
  private final Terminal terminal;

  LauncherTest(@TempDir Path folder) {
    this.folder = folder;
    terminal = new Terminal(folder);
  }

  @Test
  void theMainJobRunsInAnyLocaleAndLeavesOnlyItsResult() throws IOException {
    Path scratch = Files.createDirectory(folder.resolve("scratch"));
    Outcome outcome =
        terminal
            .with("LC_ALL", "C")
            .with("ARRAYMEND_OPTS", "-Duser.language=de")
            .with("HOME", scratch.toString())
            .with("TMPDIR", scratch.toString())
            .run(CorrectTest.MAIN_JOB + " --quiet --out", "my $fix")
            .expect(0);
    assertThat(outcome.out())
        .containsPattern("Sidelobe level \\(dB\\) +-30.00 +-20.53 +-30.0")
        .containsPattern("First-null beamwidth \\(°\\) +10.42 .* 16.(79|8\\d)\n")
        .containsPattern("Cost +beamwidth \\+6.\\d\\d°, directivity -.* dB, EIRP -.* dB")
        .contains("optimal");
    assertThat(outcome.err()).isEmpty();
    assertThat(folder.resolve("my $fix").toFile().list())
        .contains("weights.csv", "pattern.csv", "result.json", "report.html");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void equinoxFindsTheSamePluginsAsThePlainClassPath() {
    Outcome listed = terminal.run("list --json" + IN_EQUINOX).expect(0);
    assertThat(listed.err()).isEmpty();
    assertThat(listed.json().keySet()).contains("optimizers", "tapers", "objectives");
    assertThat(ids(listed))
        .contains("convex", "kaiser", "mask")
        .isEqualTo(ids(terminal.call("list --json")));
  }

  @Test
  void aCommandWithoutPluginsSparesEquinoxAndGivesTheSameResult() {
    Terminal logging = terminal.with("ARRAYMEND_OPTS", "-Xlog:class+init:file=classes.log");
    String job = CorrectTest.MAIN_JOB + " --json";
    var plain = logging.run(job).expect(0).json().get("corrected");
    assertThat(terminal.read("classes.log")).doesNotContain("EclipseStarter");
    assertThat(logging.run(job + IN_EQUINOX).expect(0).json().get("corrected")).isEqualTo(plain);
    assertThat(terminal.read("classes.log")).contains("EclipseStarter");
  }

  /** Each option changes what Equinox itself offers, as another kernel or another Java does. */
  @ParameterizedTest
  @ValueSource(strings = {"-Dos.version=99.1", "--add-modules=jdk.incubator.vector"})
  void aStartupCacheFromAnotherSystemLosesNoPlugin(String option) {
    assertThat(Path.of(Folders.HOME + "/lib")).isDirectoryContaining("glob:**/state-*");
    Terminal elsewhere = terminal.with("ARRAYMEND_OPTS", option);
    assertThat(ids(elsewhere.run("list --json" + IN_EQUINOX).expect(0)))
        .isEqualTo(ids(terminal.call("list --json")));
    assertThat(elsewhere.run(CorrectTest.MAIN_JOB).expect(0).out()).contains("optimal");
  }

  @Test
  void equinoxTakesNoneOfTheUsersArguments() {
    Outcome outcome = terminal.run("correct --linear 8 -console -data x" + IN_EQUINOX).expect(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).matches("error: correct has no flag -console.*\n");
  }

  @Test
  void emfValidatesAStudyWithoutThePlatform() {
    terminal.write("empty.study", "<study version=\"1\"/>");
    Outcome outcome =
        terminal.run("validate empty.study", Folders.ROOT.resolve("examples/first.study"));
    assertThat(outcome.expect(2).err()).matches("empty.study:1: error: .*<array>.*\n");
  }

  @Test
  void aMissedGoalIsStatus3() {
    Outcome outcome =
        terminal.run("correct --linear 8 --beamwidth 20 --target-sll -40 --json --quiet");
    assertThat(outcome.expect(3).json().get("goalMet").getAsBoolean()).isFalse();
    assertThat(outcome.err()).matches("goal not met: .*\n");
  }

  @Test
  void lostOutputIsAFailure() {
    Outcome outcome =
        terminal
            .launcher("sh", "-c", "exec \"$0\" --version >/dev/full", Folders.HOME + "/arraymend")
            .run("");
    assertThat(outcome.expect(1).err()).contains("could not be written");
  }

  @Test
  void longWorkShowsTheGapAndCtrlCHandsBackTheBestSoFar() {
    // A background job inherits an ignored SIGINT, which a terminal's does not.
    Terminal foreground =
        terminal.launcher(
            "perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", Folders.HOME + "/arraymend");
    try (Running running = foreground.start(ENDLESS + " --time-limit 60 --out fix")) {
      running.awaitErr("bsa.*best -?\\d+.\\d\\d dB, gap to the bound \\d+.\\d\\d dB");
      running.signal("INT");
      var result = new Printed(running.finish().expect(0).json());
      assertThat(result.at("stoppedEarly").getAsBoolean()).isTrue();
      assertThat(result.number("corrected.maskDb"))
          .isGreaterThanOrEqualTo(result.number("boundDb"));
      assertThat(terminal.read("fix/weights.csv")).hasLineCount(33);
    }
  }

  @Test
  void aTimeLimitHandsBackTheBestSoFarAndMarksIt() {
    Outcome outcome = terminal.call(ENDLESS.replace("--json", "--time-limit 0.3")).expect(0);
    assertThat(outcome.out()).containsPattern("Stopped +early: these are the best weights so far");
  }

  private static Iterable<String> ids(Outcome listed) {
    return listed
        .out()
        .lines()
        .filter(line -> line.contains("\"id\""))
        .map(line -> line.split("\"")[3])
        .sorted()
        .toList();
  }
}

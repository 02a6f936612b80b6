package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.arraymend.cli.commands.Commands;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import picocli.CommandLine.Model.OptionSpec;

/** A command with --save-study, and then run on that study, give the same result. */
class SavedStudyTest {
  static final List<String> LINES =
      List.of(
          "correct --linear 12 --spacing 0.45 --taper taylor:25:3 --steer 100 --failed 2,9"
              + " --target-sll -20 --null 40,140..150@-35 --max-efficiency-loss none",
          "correct --linear 12 --angles broadside --steer -10 --null 40@-70 --failed 3 --symmetric"
              + " --control amplitude --beamwidth 26 --max-eirp-loss 9 --max-efficiency-loss 2",
          "correct --linear 10 --stuck 1=0.1@30 --stuck-phase 3=10 --stuck-amplitude 5=0.7"
              + " --reduced-gain 8=-2 --beamwidth 30",
          "correct --linear 8 --failed 2 --beamwidth 36 --phase-bits 4 --attenuator 1:15"
              + " --amplitude-error 0.4 --phase-error 3 --trials 20 --seed 5 --time-limit 1h",
          "correct --linear 8 --failed 2 --beamwidth healthy --optimizer pso --objective template"
              + " --set population=10 --set template.level=-18 --evaluations 300 --seed 9",
          "correct --planar 5x4 --spacing 0.5x0.55 --failed-rows 1 --failed-columns 5"
              + " --beamwidth 70x80 --element cosine:1 --steer 5:30",
          "correct --planar 4x4 --subarray 2x1 --failed-subarrays 1 --beamwidth 70",
          "correct --triangular 4x3 --failed 1 --beamwidth 90",
          "correct --circular 8 --failed 1 --beamwidth 80",
          "correct --l-shaped 4x4 --failed 2 --beamwidth 90",
          "correct --layout data/line.csv --frequency 1GHz --weights data/weights.csv --failed 1"
              + " --coupling data/line.s6p --coupling-model voltage --beamwidth 50",
          "correct --linear 6 --element data/element.ffd --polarisation phi --beamwidth 50",
          "correct --linear 6 --embedded-patterns data/embedded.csv --failed 6 --beamwidth 50",
          "correct --linear 12 --failed 2 --mask data/mask.csv --calibration data/channels.csv",
          "correct --linear 12 --failed 1 --mask healthy:3",
          "correct --linear 12 --failed 2 --beamwidth healthy --minimize level  --keep-nulls 1 --max-eirp-loss none",
          "correct --linear 8 --failed 2 --beamwidth 36 --amplitude-bits 5",
          "correct --linear 12 --spacing 40 --unit mm --frequency 4kHz --wave-speed 343 --band 3.9kHz..4.1kHz --steer 95 --steer-by delay --beam difference --failed 2 --beamwidth 44",
          "correct --linear 12 --subarray 2 --feed hybrid --failed 2 --beamwidth 30 --beams 80,90",
          "correct --linear 12 --subarray 2 --feed shared --failed 2 --beamwidth 30 --beams data/beams.csv",
          "analyze --linear 9 --taper kaiser:3 --failed 4 --null 30",
          "tradeoff --linear 8 --failed 2 --beamwidths 30,40",
          "compare --linear 8 --failed 2 --beamwidth 36 --optimizer de,gwo --runs 2"
              + " --set de.scale=0.7 --evaluations 200",
          "sweep --linear 6 --beamwidth 50 --failures 1 --spec-sll -12 --spec-beamwidth 55"
              + " --spec-eirp-loss 4 --no-lookup",
          "sweep --linear 6 --beamwidth 50 --random 3 --rate 10%,0.2 --seed 4");

  /** They say where and how work is done, and not what it is. */
  private static final Set<String> OUTSIDE_THE_STUDY =
      Set.of(
          "--save-study",
          "--plugins",
          "--threads",
          "--quiet",
          "--json",
          "--out",
          "--export",
          "--help",
          "--shard",
          "--slurm",
          "--print-script",
          "--partition",
          "--account",
          "--time",
          "--sbatch");

  @ParameterizedTest
  @FieldSource("LINES")
  void runRepeatsTheCommandAfterTheFolderHasMoved(String line, @TempDir Path root)
      throws IOException {
    var lab = new Terminal(Files.createDirectory(root.resolve("lab")));
    writeData(lab);
    JsonObject first = lab.call(line + " --json --save-study kept/a.study").expect(0).json();
    Files.move(root.resolve("lab"), root.resolve("moved"));
    JsonObject again = new Terminal(root).call("run moved/kept/a.study --json").expect(0).json();
    assertThat(essence(again)).isEqualTo(essence(first));
  }

  @Test
  void everyFlagIsTried() {
    Stream<String> flags =
        Stream.of("correct", "analyze", "tradeoff", "compare", "sweep")
            .flatMap(name -> Commands.parser(name, Path.of("")).getCommandSpec().options().stream())
            .map(OptionSpec::longestName)
            .filter(flag -> !OUTSIDE_THE_STUDY.contains(flag));
    assertThat(flags).isNotEmpty().isSubsetOf(String.join(" ", LINES).split(" "));
  }

  /** Without times, and what names the place or the command that the result came from. */
  private static JsonElement essence(JsonElement json) {
    if (json instanceof JsonObject object) {
      object.keySet().removeIf(key -> key.matches("study|command|warnings|.*[sS]econds"));
      object.asMap().values().forEach(SavedStudyTest::essence);
    } else if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(SavedStudyTest::essence);
    }
    return json;
  }

  private static void writeData(Terminal lab) {
    lab.write("data/line.csv", "x,y,z\n0,0,0\n0,0,0.15\n0,0,0.31\n0,0,0.45\n0,0,0.6\n0,0,0.76\n");
    lab.write("data/weights.csv", "amplitude,phase_deg\n.5,0\n.8,0\n1,0\n1,0\n.8,0\n.5,0\n");
    lab.write("data/mask.csv", "off_axis_deg,upper_db\n15,-12\n90,-16\n");
    lab.write("data/beams.csv", "theta_deg\n88\n92\n");
    var channels = new StringBuilder("element,gain_db,phase_deg\n");
    for (int n = 1; n <= 12; n++) {
      channels.append(n + "," + -(n % 2) + "," + 25 * n + "\n");
    }
    lab.write("data/channels.csv", channels.toString());
    var touchstone = new StringBuilder("# GHz S RI R 50\n1");
    var embedded = new StringBuilder("element,theta_deg,phi_deg,re,im\n");
    for (int n = 0; n < 6; n++) {
      for (int m = 0; m < 6; m++) {
        touchstone
            .append(Math.abs(n - m) == 1 ? " 0.1 0.05" : " 0 0")
            .append(m % 3 == 2 ? "\n" : "");
      }
      for (int theta = 0; theta <= 180; theta += 5) {
        double phase = Math.PI * (n - 2.5) * Math.cos(Math.toRadians(theta));
        double gain = 1 - 0.05 * n;
        embedded.append(
            String.format(
                Locale.ROOT,
                "%d,%d,0,%f,%f%n",
                n + 1,
                theta,
                gain * Math.cos(phase),
                gain * Math.sin(phase)));
      }
    }
    lab.write("data/line.s6p", touchstone.toString());
    lab.write("data/embedded.csv", embedded.toString());
    var pattern = new StringBuilder("0 180 19\n0 360 5\n");
    for (int theta = 0; theta <= 180; theta += 10) {
      pattern.append(("1 0 " + Math.sin(Math.toRadians(theta)) + " 0\n").repeat(5));
    }
    lab.write("data/element.ffd", pattern.toString());
  }
}

package org.arraymend.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnoseTest {
  private static final String ARRAY = " --linear 24 --taper hamming --steer 100 --element cosine";

  private final Terminal terminal;

  DiagnoseTest(@TempDir Path folder) {
    terminal = new Terminal(folder);
  }

  /** Writes the field of the array with these faults at 36 angles, as an instrument rounds it. */
  private void measure(String faults, boolean withPhase, DoubleUnaryOperator angle) {
    double[][] weights =
        Printed.by(terminal, "analyze" + ARRAY + faults).field("damaged").weights();
    var text = new StringBuilder("theta_deg,magnitude_db" + (withPhase ? ",phase_deg\n" : "\n"));
    for (double theta : new Random(1).doubles(36, 20, 160).toArray()) {
      double re = 0;
      double im = 0;
      for (int n = 0; n < weights.length; n++) {
        double turn = Math.PI * (n - 11.5) * Math.cos(Math.toRadians(theta)) + 2;
        re += weights[n][0] * Math.cos(turn) - weights[n][1] * Math.sin(turn);
        im += weights[n][0] * Math.sin(turn) + weights[n][1] * Math.cos(turn);
      }
      double db = 20 * Math.log10(Math.hypot(re, im) * Math.sin(Math.toRadians(theta))) - 57;
      text.append(angle.applyAsDouble(theta) + "," + Math.rint(10 * db) / 10);
      text.append(withPhase ? "," + Math.rint(Math.toDegrees(Math.atan2(im, re))) + "\n" : "\n");
    }
    terminal.write("range.csv", text.toString());
  }

  @Test
  void theAnswerIsSavedAsAStudyThatRuns() {
    measure(" --failed 4,5 --stuck 17=0.5@90", true, theta -> theta);
    Printed found =
        Printed.by(
            terminal, "diagnose --measured range.csv --save-study found.study --out fix" + ARRAY);
    assertThat(found.failed()).containsExactly(4, 5, 17);
    assertThat(found.at("conclusive").getAsBoolean()).isTrue();
    assertThat(found.number("residualDb")).isLessThan(-40);
    assertThat(terminal.read("fix/result.json")).contains("\"failed\": [4,5,17]");

    Printed run = Printed.by(terminal, "analyze --failed 4,5 --stuck 17=0.5@90" + ARRAY);
    var corrected = new Printed(terminal.call("run found.study --json").json());
    assertThat(corrected.failed()).containsExactly(4, 5);
    assertThat(corrected.number("faults.0.amplitude")).isCloseTo(0.5, within(0.01));
    assertThat(corrected.number("faults.0.phaseDeg")).isCloseTo(90, within(1.0));
    assertThat(corrected.number("damaged.sllDb"))
        .isCloseTo(run.number("damaged.sllDb"), within(0.1));
    assertThat(corrected.number("corrected.maskDb")).isLessThan(run.number("damaged.sllDb") - 10);
  }

  @Test
  void itSaysWhenTheDataCannotDecide() {
    measure(" --failed 6", false, theta -> theta);
    Outcome outcome = terminal.call("diagnose --measured range.csv" + ARRAY).expect(0);
    assertThat(outcome.out()).contains("in doubt", "the data cannot decide", " 6\n", " 19\n");
    assertThat(outcome.err()).contains("mirror image");
  }

  @Test
  void anglesMayBeFromBroadside() {
    measure(" --failed 6", true, theta -> 90 - theta);
    String array = ARRAY.replace("--steer 100", "--steer -10 --angles broadside");
    assertThat(Printed.by(terminal, "diagnose --measured range.csv" + array).failed())
        .containsExactly(6);
  }

  @Test
  void aBadFileIsRefusedWithItsFlagAndLine() {
    terminal.write("range.csv", "theta_deg,re,im\n10,1,0\n20,one,0\n");
    assertThat(terminal.call("diagnose --linear 8 --measured range.csv").expect(2).err())
        .contains("--measured", "range.csv, line 3");
    assertThat(terminal.call("diagnose --linear 8").expect(2).err()).contains("--measured");
  }
}

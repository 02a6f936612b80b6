package org.arraymend.acceptance.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.arraymend.acceptance.Outcome;
import org.junit.jupiter.api.Test;

class BeamTableTest extends InFolder {
  private static final String LINE = "correct --linear 12 --taper chebyshev:25 --failed 3 --json";

  @Test
  void eachBeamIsWhatItsOwnCorrectionGives() {
    JsonArray beams =
        terminal
            .call(LINE + " --beams 100,70,85 --threads 2 --export hfss --out t")
            .expect(0)
            .json()
            .getAsJsonArray("beams");
    List<String> directions = List.of("100", "70", "85");
    assertThat(beams).hasSize(3);
    for (int k = 0; k < 3; k++) {
      JsonObject alone = terminal.call(LINE + " --steer " + directions.get(k)).expect(0).json();
      assertThat(beams.get(k).getAsJsonObject().get("corrected")).isEqualTo(alone.get("corrected"));
      assertThat(rows("t/beams.csv").get(k).text("theta_deg")).isEqualTo(directions.get(k));
    }
    assertThat(folder.resolve("t/beam-3/weights-hfss.csv")).isNotEmptyFile();
  }

  @Test
  void aMissedBeamIsMarkedAndIsTheWorst() {
    // The element is weak toward the second beam, which lifts its sidelobes.
    terminal.write("dip.csv", "theta_deg,gain_db\n0,-30\n30,-20\n60,0\n180,0\n");
    Outcome table =
        terminal
            .call(LINE + " --element dip.csv --beams 90,40 --beamwidth 36 --target-sll -9 --out t")
            .expect(3);
    assertThat(table.json().get("worstBeam").getAsInt()).isEqualTo(2);
    assertThat(table.err()).contains("In beam 2");
    assertThat(rows("t/beams.csv").stream().map(row -> row.text("status")))
        .containsExactly("ok", "missed");
  }

  @Test
  void theCodesOfEachChannelGiveTheWeights() {
    String panel =
        "--linear 8 --taper chebyshev:20 --subarray 2 --feed shared --beamwidth 50 --phase-bits 4 --amplitude-bits 5";
    terminal.call("correct --failed 3 --steer 85 --out one " + panel).expect(0);
    terminal.call("correct --failed 3 --beams 90,85 --out table " + panel).expect(0);
    terminal.call("sweep --failures 1 --steer 85 --out all " + panel).expect(0);
    List<Row> channels = rows("one/channels.csv");
    assertThat(channels.stream().map(row -> row.text("elements")))
        .containsExactly("1 2", "3 4", "5 6", "7 8");
    for (int c = 1; c <= 4; c++) {
      Row channel = channels.get(c - 1);
      Row element = rows("one/weights.csv").get(2 * c - 1);
      assertThat(channel.number("gain_code") / 31)
          .isCloseTo(element.number("amplitude"), within(1e-9));
      assertThat(
              Math.IEEEremainder(
                  channel.number("phase_code") * 22.5 - element.number("phase_deg"), 360))
          .isCloseTo(0, within(1e-6));
      for (Row row : List.of(rows("table/beams.csv").get(1), rows("all/lookup.csv").get(2))) {
        assertThat(row.text("channel_gain_code_" + c)).isEqualTo(channel.text("gain_code"));
        assertThat(row.text("channel_phase_code_" + c)).isEqualTo(channel.text("phase_code"));
      }
    }
  }

  @Test
  void aSweepSaysWhyItTakesNoBeams() {
    assertThat(terminal.call("sweep --linear 8 --failures 1 --beams 60,90").expect(2).err())
        .contains("--beams", "--steer");
  }
}

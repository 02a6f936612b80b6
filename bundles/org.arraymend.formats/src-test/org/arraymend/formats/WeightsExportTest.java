package org.arraymend.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Quantization;
import org.junit.jupiter.api.Test;

class WeightsExportTest extends Desk {
  private static final double HALF_A_METRE_HZ = 599_584_916;
  private static final Weights THREE =
      Weights.of(new double[] {0, 1, 0}, new double[] {-0.5, 0, 0});

  @Test
  void cstGetsTabsMetresAmplitudesAndDegrees() {
    assertThat(WeightsExport.cst(THREE, Layout.linear(3, 0.5), HALF_A_METRE_HZ))
        .endsWith(
            """
            # unit: meters
            # design frequency: 599584916 Hz
            # Element\tX\tY\tZ\tMagnitude\tPhase\tPhi\tTheta\tGamma
            1\t0\t0\t-0.25\t0.5\t-90\t0\t0\t0
            2\t0\t0\t0\t1\t0\t0\t0\t0
            3\t0\t0\t0.25\t0\t0\t0\t0\t0
            """);
  }

  @Test
  void hfssGetsPowersUnderTheNamesOfItsSources() {
    assertThat(WeightsExport.hfss(THREE, List.of("A[1,1]p:1", "=2+2", "B")))
        .isEqualTo(
            """
            Source,Magnitude,Phase
            "A[1,1]p:1",0.25W,-90deg
            '=2+2,1W,0deg
            B,0W,0deg
            """);
  }

  @Test
  void codesCountStepsOfPhaseAndOfAttenuation() {
    var weights = Weights.of(3, n -> Complex.polar(n == 2 ? 0 : Math.pow(10, -0.15 * n), -45 * n));
    List<String> lines =
        WeightsExport.csv(weights, new Quantization(3, 0.5, 31.5)).lines().toList();
    assertThat(lines.getFirst()).endsWith("phase_deg,phase_code,attenuator_code");
    assertThat(lines.get(1)).isEqualTo("1,1,0,0,0");
    assertThat(lines.get(2)).endsWith(",-45,7,6");
    assertThat(lines.get(3)).isEqualTo("3,0,0,,");
  }

  @Test
  void everyFormLoadsBackToTheLastDigits() {
    var random = new Random(1);
    // Phases this small would pass for radians in a table that did not say what it is.
    var weights = Weights.of(12, n -> Complex.polar(random.nextDouble(), random.nextGaussian()));
    Layout layout = Layout.rectangular(4, 3, 0.5, 0.7);
    Path cst = write("cst.tsv", WeightsExport.cst(weights, layout, 3.5e9));
    Path hfss = write("hfss.csv", WeightsExport.hfss(weights, List.of()));
    Path own = write("own.csv", WeightsExport.csv(weights, Quantization.NONE));
    Layout again = LayoutFile.read(cst, NO_FREQUENCY, notes::add).layout();
    for (int n = 0; n < 12; n++) {
      for (Path file : List.of(cst, hfss, own)) {
        assertClose(weights(file, 12).get(n), weights.get(n), 1e-14);
      }
      assertThat(again.positions().get(n).minus(layout.positions().get(n)).length())
          .isLessThan(1e-14);
    }
  }

  @Test
  void hfssSourcesAreFoundByNameAndBareMagnitudesAreWatts() {
    Path file = lines("s.csv", "Source,Magnitude,Phase¶South:1,0.25,0¶North:1,0.25V,0");
    Weights weights = WeightsFile.read(file, 2, List.of("North:1", "South:1"), notes::add);
    assertThat(weights.re()).containsExactly(0.25, 0.5);
    assertNoted("read as watts");
  }

  @Test
  void portsThatAreSortedAsTextGoByTheirNumbers() {
    var text = new StringBuilder("Source,Magnitude,Phase");
    List.of(1, 10, 2, 3, 4, 5, 6, 7, 8, 9)
        .forEach(n -> text.append("¶P" + n + ":1," + n + "V,0deg"));
    assertThat(weights(lines("s.csv", text.toString()), 10).re())
        .containsExactly(1, 2, 3, 4, 5, 6, 7, 8, 9, 10);
  }

  @Test
  void aTableWithBothFormsOfEachWeightIsRead() {
    String header = "element,x,y,weight_real,weight_imag,weight_mag,weight_phase_deg";
    Weights weights = weights(lines("w.csv", header + "¶0,0,0,0,-0.5,0.5,-90¶1,0.5,0,1,0,1,0"), 2);
    assertThat(weights.im()).containsExactly(-0.5, 0);
  }
}

package org.arraymend.formats;

import static org.arraymend.formats.Csv.number;

import java.util.ArrayList;
import java.util.List;
import org.arraymend.core.Complex;
import org.arraymend.core.Vector3;
import org.arraymend.core.Weights;
import org.arraymend.core.array.Layout;
import org.arraymend.core.problem.Quantization;
import org.jspecify.annotations.Nullable;

/** Weights as the text of a file, with every digit. {@link WeightsFile} reads each form back. */
public final class WeightsExport {
  private static final double ON_GRID = 1e-6;

  private WeightsExport() {}

  /**
   * The table {@code element,amplitude,phase_deg}, with {@code phase_code} and {@code
   * attenuator_code} where the hardware has steps. An element that is off, or stuck between two
   * steps, has no code.
   */
  public static String csv(Weights weights, Quantization grid) {
    List<String> header = new ArrayList<>(List.of("element", "amplitude", "phase_deg"));
    if (grid.hasPhaseSteps()) {
      header.add("phase_code");
    }
    if (grid.hasAmplitudeSteps()) {
      header.add("attenuator_code");
    }
    var text = new StringBuilder(Csv.lineOf(header));
    for (int n = 0; n < weights.size(); n++) {
      double amplitude = amplitude(weights.get(n));
      double phase = phaseDeg(weights.get(n));
      List<@Nullable Object> cells = new ArrayList<>(List.of(n + 1, amplitude, phase));
      if (grid.hasPhaseSteps()) {
        double miss = Math.IEEEremainder(phase, grid.phaseStepDeg());
        cells.add(amplitude > 0 && Math.abs(miss) < ON_GRID ? grid.phaseCode(phase) : null);
      }
      if (grid.hasAmplitudeSteps()) {
        double miss = amplitude / grid.roundAmplitude(amplitude) - 1;
        cells.add(Math.abs(miss) < ON_GRID ? grid.attenuatorCode(amplitude) : null);
      }
      text.append(Csv.lineOf(cells));
    }
    return text.toString();
  }

  /** CST's tab-separated array definition: positions in metres, amplitudes and degrees. */
  public static String cst(Weights weights, Layout layout, double frequencyHz) {
    var text = new StringBuilder("# Created by ArrayMend\n# unit: meters\n");
    text.append("# design frequency: ").append(number(frequencyHz)).append(" Hz\n");
    text.append("# Element\tX\tY\tZ\tMagnitude\tPhase\tPhi\tTheta\tGamma\n");
    for (int n = 0; n < weights.size(); n++) {
      Vector3 metres = layout.positions().get(n).times(Frequency.wavelengthMetres(frequencyHz));
      Complex weight = weights.get(n);
      String row =
          Csv.line(
              n + 1,
              metres.x(),
              metres.y(),
              metres.z(),
              amplitude(weight),
              phaseDeg(weight),
              0,
              0,
              0);
      text.append(row.replace(',', '\t'));
    }
    return text.toString();
  }

  /**
   * The sources of a driven-modal HFSS design, whose magnitudes are powers: amplitude² in watts.
   *
   * @param names the sources' names, or none for HFSS's own 1:1, 2:1 and so on
   */
  public static String hfss(Weights weights, List<String> names) {
    var text = new StringBuilder(Csv.line("Source", "Magnitude", "Phase"));
    for (int n = 0; n < weights.size(); n++) {
      double amplitude = amplitude(weights.get(n));
      // A number with its unit is no text of the user's, and must not be guarded as a formula.
      text.append(Csv.line(names.isEmpty() ? n + 1 + ":1" : names.get(n)).stripTrailing())
          .append(',')
          .append(number(amplitude * amplitude))
          .append("W,")
          .append(number(phaseDeg(weights.get(n))))
          .append("deg\n");
    }
    return text.toString();
  }

  private static double amplitude(Complex weight) {
    return withoutNoise(Math.hypot(weight.re(), weight.im()), 1e-15);
  }

  private static double phaseDeg(Complex weight) {
    return withoutNoise(weight.phaseDeg(), 1e-13);
  }

  /** Writes 1 and 11.25 where going through re and im left 0.9999999999999999 and 11.249999…. */
  private static double withoutNoise(double value, double noise) {
    double round = Math.rint(value * 1024) / 1024;
    return Math.abs(value - round) < noise ? round : value;
  }
}

package org.arraymend.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.arraymend.core.Complex;
import org.arraymend.core.Weights;
import org.arraymend.core.problem.AmplitudeGrid;
import org.arraymend.core.problem.Channels;
import org.arraymend.core.problem.Problem;
import org.arraymend.core.problem.Quantization;

/**
 * The cells in which a table with one row for each case or beam holds what the hardware loads: each
 * element's weight, each subarray channel's setting, and the codes of whichever of the two is set.
 *
 * @param elements how many there are
 * @param channels of a subarray feed; 0 where each element has its own
 * @param grid the steps of phase and attenuation
 * @param amplitudeBits of a linear gain code; 0 for none
 */
public record SettingColumns(int elements, int channels, Quantization grid, int amplitudeBits) {
  public static SettingColumns of(Problem problem) {
    Channels channels = problem.channels();
    int bits =
        problem
            .amplitudeGrid()
            .filter(AmplitudeGrid::isLinear)
            .map(steps -> Integer.bitCount(steps.lastCode()))
            .orElse(0);
    return new SettingColumns(
        problem.size(),
        channels.isByElement() ? 0 : channels.size(),
        problem.limits().quantization(),
        bits);
  }

  /** A row's values: the weights, and after them the settings of a subarray feed's channels. */
  public static Weights valuesOf(Problem problem, Weights weights) {
    if (problem.channels().isByElement()) {
      return weights;
    }
    Weights settings = problem.channels().settingsOf(weights);
    int size = weights.size();
    return Weights.of(
        size + settings.size(), n -> n < size ? weights.get(n) : settings.get(n - size));
  }

  /** Such as {@code amplitude_1}, or {@code channel_phase_code_4}. */
  public List<String> headings() {
    List<String> headings = new ArrayList<>();
    for (int n = 0; n < elements + channels; n++) {
      List<String> names = new ArrayList<>(List.of("amplitude", "phase_deg"));
      if (hasCodes(n)) {
        names.addAll(codeNames());
      }
      String form = n < elements ? "%s_" + (n + 1) : "channel_%s_" + (n - elements + 1);
      names.forEach(name -> headings.add(form.formatted(name)));
    }
    return headings;
  }

  /** For what {@link #valuesOf} gave; all empty where there are no weights. */
  public List<Object> cells(Optional<Weights> values) {
    if (values.isEmpty()) {
      int coded = channels > 0 ? channels : elements;
      return Collections.nCopies(2 * (elements + channels) + coded * codeNames().size(), "");
    }
    List<Object> cells = new ArrayList<>();
    for (int n = 0; n < elements + channels; n++) {
      cells.addAll(polar(values.get().get(n)));
      if (hasCodes(n)) {
        cells.addAll(codes(values.get().get(n)));
      }
    }
    return cells;
  }

  /** The amplitude and the phase in degrees, without the noise of their last digits. */
  static List<Object> polar(Complex value) {
    return List.of(
        Math.rint(value.abs() * 1e12) / 1e12 + 0.0,
        Math.rint(value.phaseDeg() * 1e10) / 1e10 + 0.0);
  }

  List<String> codeNames() {
    List<String> names = new ArrayList<>();
    if (grid.hasAmplitudeSteps()) {
      names.add("attenuator_code");
    }
    if (amplitudeBits > 0) {
      names.add("gain_code");
    }
    if (grid.hasPhaseSteps()) {
      names.add("phase_code");
    }
    return names;
  }

  /**
   * What is off has gain code 0, and no other code: the deepest attenuation would still radiate.
   */
  List<Object> codes(Complex setting) {
    boolean off = setting.power() == 0;
    List<Object> codes = new ArrayList<>();
    if (grid.hasAmplitudeSteps()) {
      codes.add(off ? "" : grid.attenuatorCode(setting.abs()));
    }
    if (amplitudeBits > 0) {
      codes.add(gainCode(setting));
    }
    if (grid.hasPhaseSteps()) {
      codes.add(off ? "" : grid.phaseCode(setting.phaseDeg()));
    }
    return codes;
  }

  long gainCode(Complex setting) {
    return Math.round(Math.min(1, setting.abs()) * ((1 << amplitudeBits) - 1));
  }

  private boolean hasCodes(int column) {
    return channels == 0 || column >= elements;
  }
}
